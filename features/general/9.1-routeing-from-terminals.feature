@general @swmi
Feature: EN 300 392-9 clause 9.1, routeing of a terminal's SS PDUs

  A SwMI routes by the routeing element alone, so the SS PDUs here are of a reserved service. It refuses those that
  stay with it, which shows where they went.

  @id:GEN-SW-RTE-01 @req:GEN-9.1-1
  Scenario Outline: In a call within the SwMI, an SS PDU for the <row> SwMI stays there
    Given users A and B have the profile "ordinary"
    And user A is in a call with user B
    When user A sends U-INFO with OTHER SS PDU:
      | Routeing    | <routeing> |
      | SS type     | 30         |
      | SS PDU type | 5          |
      | Contents    | 0          |
    Then user A gets SS NOT SUPPORTED:
      | Call identifier | the call of A |
      | SS type         | 30            |
    And user B gets no OTHER SS PDU:
      | SS type | 30 |

    Examples:
      | row | routeing |
      | end | End SwMI |

    @edition:2018
    Examples:
      | row         | routeing                  |
      | called home | Home SwMI of called party |

  @id:GEN-SW-RTE-02 @req:GEN-9.1-1 @pics:isi.migration
  Scenario: A visitor's SS PDU for the same SwMI is not sent home
    Given user V has the profile "visitor"
    When user V sends U-FACILITY with OTHER SS PDU:
      | Routeing    | Same SwMI |
      | SS type     | 30        |
      | SS PDU type | 5         |
      | Contents    | 0         |
    Then user V gets D-FACILITY with SS NOT SUPPORTED:
      | SS type | 30 |
    And neighbour N1 gets no OTHER SS PDU

  @id:GEN-SW-RTE-03 @req:GEN-9.1-2 @req:GEN-10.2-1 @pics:isi.isiss
  Scenario Outline: An SS PDU for the MNI of <neighbour> goes there unchanged, with its sender's identity
    Given user A has the profile "ordinary"
    When user A sends U-FACILITY with OTHER SS PDU:
      | MNI         | <neighbour> |
      | SS type     | 30          |
      | SS PDU type | 5           |
      | Contents    | 1011001 0   |
    Then neighbour <neighbour> gets ANF-ISISS with OTHER SS PDU:
      | Routeing  | MS to SwMI |
      | Source MS | TSI of A   |
    And its bits are "011110 00101 1011001 0"
    And user A gets nothing

    Examples:
      | neighbour |
      | N1        |
      | N2        |

  @id:GEN-SW-RTE-04 @req:GEN-9.1-3 @pics:isi.migration
  Scenario: A visitor's SS PDU for the home SwMI goes to the network in the visitor's ITSI
    Given user V has the profile "visitor"
    When user V sends U-FACILITY with OTHER SS PDU:
      | Routeing    | Home SwMI of sender |
      | SS type     | 30                  |
      | SS PDU type | 5                   |
      | Contents    | 0                   |
    Then neighbour N1 gets ANF-ISISS with OTHER SS PDU:
      | Routeing  | MS to SwMI |
      | Source MS | V          |
    And its bits are "011110 00101 0"
    And user V gets nothing

  @pics:isi.isiss @pics:isi.group
  Rule: In a call to a neighbour's group

    Background:
      Given group H has the profile "neighbour's group"
      And user A has the profile "ordinary"
      And user A calls group H
      And neighbour N1 gets ISI-ORIGINATING SETUP
      And neighbour N1 sends ISI-SETUP INITIATE
      And neighbour N1 gets ISI-SETUP ACKNOWLEDGE
      And neighbour N1 sends ISI-CONNECT
      And user A is connected
      And group H is connected

    @id:GEN-SW-RTE-05 @req:GEN-9.1-4 @req:GEN-10.3.1-2
    Scenario Outline: An SS PDU for the <row> SwMI follows the call
      When user A sends U-INFO with OTHER SS PDU:
        | Routeing    | <routeing> |
        | MNI         | <MNI>      |
        | SS type     | 30         |
        | SS PDU type | 5          |
        | Contents    | 0          |
      Then neighbour N1 gets CALL RELATED ANF-ISISS with OTHER SS PDU:
        | Routeing | To the SwMI |
      And its bits are "011110 00101 0"
      And user A gets nothing

      Examples:
        | row   | routeing   | MNI    |
        | end   | End SwMI   | absent |
        | named | Other SwMI | N1     |

      @edition:2018
      Examples:
        | row         | routeing                  | MNI    |
        | called home | Home SwMI of called party | absent |

    @id:GEN-SW-RTE-06 @req:GEN-9.1-1 @req:GEN-11.2.2-1
    Scenario: An SS PDU for the same SwMI is refused there, and stays off the ISI
      When user A sends U-INFO with OTHER SS PDU:
        | Routeing    | Same SwMI |
        | SS type     | 30        |
        | SS PDU type | 5         |
        | Contents    | 0         |
      Then user A gets SS NOT SUPPORTED:
        | Call identifier | the call of A |
        | SS type         | 30            |
      And neighbour N1 gets no OTHER SS PDU
