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
      | type | PDU type | contents                   | bits   |
      | 26   | 5        | 0                          | 011010 |
      | 46   | 31       | 1111000011110000 0         | 101110 |
      | 31   | 3        | 0                          | 011111 |
      | 32   | 4        | {254 times 10110010} 111 0 | 100000 |

    @edition:2018
    Examples:
      | type | PDU type | contents | bits   |
      | 0    | 16       | 0        | 000000 |
      | 15   | 15       | 0        | 001111 |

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
      | row  | service | PDU type | bits                 |
      | ci   | CI      | 31       | 000001 00001 11111 0 |
      | ci 3 | CI      | 3        | 000001 00001 00011 0 |

    @pics:cad
    Examples:
      | row    | service | PDU type | bits                 |
      | cad    | CAD     | 22       | 000110 00001 10110 0 |
      | cad 4  | CAD     | 4        | 000110 00001 00100 0 |
      | cad 31 | CAD     | 31       | 000110 00001 11111 0 |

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

  # A proprietary PDU has a manufacturer's identifier in the place of the PDU type; the refusal has only the two types.
  @id:GEN-SW-REJ-07 @req:GEN-8.2-2 @req:GEN-11.2.1-1 @edition:2018
  Scenario Outline: The proprietary service <type> of an unknown manufacturer is refused
    When user A sends U-FACILITY with PROPRIETARY SS PDU:
      | SS type                 | <type>    |
      | Manufacturer identifier | 254       |
      | Contents                | 1011001 0 |
    Then user A gets D-FACILITY with SS NOT SUPPORTED
    And its bits are "<bits> 00000 0"

    Examples:
      | type | bits   |
      | 48   | 110000 |
      | 63   | 111111 |

  @id:GEN-SW-REJ-08 @req:GEN-8.2-3 @req:GEN-8.2-5 @pics:cad @pics:!cad.activation @edition:2018
  Scenario Outline: A SwMI with CAD but without its activation refuses <request>
    When user A sends U-FACILITY with CAD <request>:
      | Restricted user | A |
    Then user A gets D-FACILITY with ACTION NOT SUPPORTED
    And its bits are "000110 00001 <PDU type> 0"

    Examples:
      | request    | PDU type |
      | ACTIVATE   | 00101    |
      | DEACTIVATE | 00111    |

  @id:GEN-SW-REJ-09 @req:GEN-8.2-3 @req:GEN-8.2-5 @pics:cad @pics:!cad.definition @edition:2018
  Scenario: A SwMI with CAD but without its definition refuses that action
    When user A sends U-FACILITY with CAD DEFINE:
      | Restricted user                           | A                           |
      | Type of restriction change                | Add specified restrictions  |
      | Activation type                           | Not activated               |
      | Interception type                         | Dispatcher requested set-up |
      | Basic service restriction - called party  | No restrictions             |
      | Basic service restriction - calling party | Speech service              |
    Then user A gets D-FACILITY with ACTION NOT SUPPORTED
    And its bits are "000110 00001 01001 0"

  @id:GEN-SW-REJ-10 @req:GEN-8.2-2 @pics:!clip @pics:!clir @pics:!colp @pics:!colr @edition:2018
  Scenario: A SwMI with none of the identification services refuses their SS type
    When user A sends U-FACILITY with OTHER SS PDU:
      | SS type     | CI |
      | SS PDU type | 31 |
      | Contents    | 0  |
    Then user A gets D-FACILITY with SS NOT SUPPORTED
    And its bits are "000001 00000 0"

  @id:GEN-SW-REJ-11 @req:GEN-11.2.1-1 @req:GEN-8.2-2
  Scenario: A service is refused every time, and to every user who asks for it
    Given user B has the profile "ordinary"
    When user A sends U-FACILITY holding the bits "011110 00101 0"
    And user B sends U-FACILITY holding the bits "011110 00101 0"
    Then user A gets D-FACILITY with SS NOT SUPPORTED:
      | SS type | 30 |
    And user B gets D-FACILITY with SS NOT SUPPORTED:
      | SS type | 30 |
    When user A sends U-FACILITY holding the bits "011110 00110 0"
    Then user A gets D-FACILITY with SS NOT SUPPORTED:
      | SS type | 30 |

  @id:GEN-SW-REJ-12 @req:GEN-11.2.1-1 @req:GEN-8.2-5 @pics:cad @edition:2018
  Scenario: Two actions of one service in one message are each refused
    When user A sends U-FACILITY with OTHER SS PDU and OTHER SS PDU:
      | SS type        | CAD |
      | 1: SS PDU type | 23  |
      | 2: SS PDU type | 28  |
      | Contents       | 0   |
    Then user A gets D-FACILITY with ACTION NOT SUPPORTED:
      | SS type               | CAD |
      | Requested SS PDU type | 23  |
    And user A gets D-FACILITY with ACTION NOT SUPPORTED:
      | SS type               | CAD |
      | Requested SS PDU type | 28  |
