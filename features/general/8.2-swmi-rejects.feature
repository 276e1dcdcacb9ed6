@general @swmi
Feature: EN 300 392-9 clause 8.2, a SwMI's reject PDUs

  No SwMI can support a reserved SS type or a reserved PDU type.

  Background:
    Given user A has the profile "ordinary"

  @id:GEN-SW-REJ-01 @req:GEN-8.2-2 @req:GEN-8.1-1 @req:GEN-8.2-1
  Scenario Outline: Service <type> is refused under its own SS type
    When user A sends U-FACILITY with OTHER SS PDU:
      | SS type     | <type>     |
      | SS PDU type | <PDU type> |
      | Contents    | <contents> |
    Then user A gets D-FACILITY with SS NOT SUPPORTED
    And its bits are "<bits> 00000 0"

    Examples:
      | type | PDU type | contents           | bits   |
      | 26   | 5        | 0                  | 011010 |
      | 46   | 31       | 1111000011110000 0 | 101110 |

  @id:GEN-SW-REJ-02 @req:GEN-8.2-3 @req:GEN-8.2-5 @req:GEN-8.2-1 @edition:2018
  Scenario Outline: <service> PDU type <PDU type> is refused, and named in the answer
    When user A sends U-FACILITY with OTHER SS PDU:
      | SS type     | <service>  |
      | SS PDU type | <PDU type> |
      | Contents    | 0          |
    Then user A gets D-FACILITY with ACTION NOT SUPPORTED
    And its bits are "<bits>"

    @pics:clip
    Examples:
      | row | service | PDU type | bits                 |
      | ci  | CI      | 31       | 000001 00001 11111 0 |

    @pics:cad
    Examples:
      | row | service | PDU type | bits                 |
      | cad | CAD     | 22       | 000110 00001 10110 0 |

    @pics:ccbs
    Examples:
      | row  | service | PDU type | bits                 |
      | ccbs | CCBS    | 3        | 001101 00001 00011 0 |

  @id:GEN-SW-REJ-03 @req:GEN98-8.2-1 @pics:cad @edition:1998
  Scenario: The refusal of an action does not name it
    When user A sends U-FACILITY with OTHER SS PDU:
      | SS type     | CAD |
      | SS PDU type | 22  |
      | Contents    | 0   |
    Then user A gets D-FACILITY with ACTION NOT SUPPORTED
    And its bits are "000110 00001 0"

  @id:GEN-SW-REJ-04 @req:GEN-8.2-2 @pics:!cad
  Scenario: A SwMI without CAD refuses that service
    When user A sends U-FACILITY with CAD INTERROGATE:
      | Restricted user | A |
    Then user A gets D-FACILITY with SS NOT SUPPORTED
    And its bits are "000110 00000 0"

  @id:GEN-SW-REJ-05 @req:GEN-8.2-3 @req:GEN-8.2-5 @pics:cad @pics:!cad.interrogation @edition:2018
  Scenario: A SwMI with CAD but without its interrogation refuses that action
    When user A sends U-FACILITY with CAD INTERROGATE:
      | Restricted user | A |
    Then user A gets D-FACILITY with ACTION NOT SUPPORTED
    And its bits are "000110 00001 01011 0"

  # Unchanged retransmissions are refused as they come, so the last step forbids only a changed one.
  @id:GEN-SW-REJ-06 @req:GEN-8.2-4 @pics:isi.isiss @edition:2018
  Scenario: An SS PDU that the distant SwMI never accepts is reported as an ISI problem
    Given user A sends U-FACILITY with OTHER SS PDU:
      | MNI         | N1 |
      | SS type     | 30 |
      | SS PDU type | 5  |
      | Contents    | 0  |
    And neighbour N1 gets OTHER SS PDU
    When neighbour N1 sends ReturnError:
      | Error   | unspecified  |
      | Answers | every invoke |
    Then user A gets D-FACILITY with ISI PROBLEM
    And its bits are "011110 00010 0"
    And neighbour N1 gets no OTHER SS PDU
