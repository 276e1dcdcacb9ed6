@general @swmi @pics:isi.isiss
Feature: EN 300 392-9 clauses 9 and 10.2, a SwMI relays any SS PDU bit for bit

  An SS PDU of 1,029 bits sets the top bit of its length indicator, and fits any PSS1 message. One of 1,600 bits nearly
  fills a Facility element, and its message no longer fits a D-channel frame, so the PICS asks about it. A longer one
  needs segmentation, which the harness does not have.

  Background:
    Given user A has the profile "ordinary"

  @id:GEN-SW-RLY-01 @req:GEN-10.2-1 @req:GEN-9.1-2
  Scenario Outline: An SS PDU of <length> bits goes from a terminal to the neighbour
    When user A sends U-FACILITY with OTHER SS PDU:
      | MNI         | N1         |
      | SS type     | 46         |
      | SS PDU type | 31         |
      | Contents    | <contents> |
    Then neighbour N1 gets ANF-ISISS with OTHER SS PDU:
      | Routeing  | MS to SwMI |
      | Source MS | A          |
    And its bits are "101110 11111 <contents>"

    Examples:
      | length | contents                   |
      | 16     | 0000 0                     |
      | 256    | {30 times 10110010} 1111 0 |
      | 1029   | {127 times 01001101} 1 0   |

    @pics:isi.long
    Examples:
      | length | contents                    |
      | 1600   | {198 times 01001101} 1011 0 |

  @id:GEN-SW-RLY-02 @req:GEN-10.2-1 @req:GEN-9.2.3-2
  Scenario Outline: An SS PDU of <length> bits goes from the neighbour to a terminal
    When neighbour N1 sends OTHER SS PDU:
      | Destination MS | A          |
      | SS type        | 46         |
      | SS PDU type    | 31         |
      | Contents       | <contents> |
    Then user A gets D-FACILITY with OTHER SS PDU
    And its bits are "101110 11111 <contents>"

    Examples:
      | length | contents                   |
      | 16     | 0000 0                     |
      | 256    | {30 times 10110010} 1111 0 |
      | 1029   | {127 times 01001101} 1 0   |

    @pics:isi.long
    Examples:
      | length | contents                    |
      | 1600   | {198 times 01001101} 1011 0 |

  # Fourteen SS PDUs of service 30, then one of service 41.
  @id:GEN-SW-RLY-03 @req:GEN-10.2-1 @req:GEN-8.3.3-1
  Scenario: The last of 15 SS PDUs from a terminal reaches the neighbour
    When user A sends the bits "10000 11 {MNI of N1} 1111 {14 times 00000001100 011110 00101 0} 00000001100 101001 00110 0 0"
    Then neighbour N1 gets ANF-ISISS with OTHER SS PDU:
      | SS type   | 41         |
      | Routeing  | MS to SwMI |
      | Source MS | A          |
    And its bits are "101001 00110 0"
    And neighbour N1 has got OTHER SS PDU:
      | SS type | 30 |
    And its bits are "011110 00101 0"
    And neighbour N1 gets no OTHER SS PDU:
      | SS type | not 30 |
    And neighbour N1 gets no OTHER SS PDU:
      | SS PDU type | not 5 |
    And neighbour N1 gets no OTHER SS PDU:
      | Contents | not 0 |

  @id:GEN-SW-RLY-04 @req:GEN-9.2.3-2 @req:GEN-10.2-1
  Scenario Outline: <reject> from the neighbour is delivered like any SS PDU
    When neighbour N1 sends RAW SS PDU:
      | Destination MS | A      |
      | Bits           | <bits> |
    Then user A gets D-FACILITY with <reject>
    And its bits are "<bits>"

    Examples:
      | row         | reject             | bits                      |
      | service     | SS NOT SUPPORTED   | 011110 00000 0            |
      | proprietary | PROPRIETARY SS PDU | 110000 00000001 1011001 0 |

    @edition:2018
    Examples:
      | row    | reject               | bits                 |
      | action | ACTION NOT SUPPORTED | 011110 00001 10110 0 |

  @id:GEN-SW-RLY-05 @req:GEN-9.1-2 @req:GEN-9.2.3-2
  Scenario Outline: A SwMI without <lacking> still relays that request and its answer
    Given user R belongs to neighbour N1
    When user A sends U-FACILITY with CAD INTERROGATE:
      | MNI             | N1 |
      | Restricted user | R  |
    Then neighbour N1 gets ANF-ISISS with CAD INTERROGATE:
      | Routeing        | MS to SwMI |
      | Source MS       | A          |
      | Restricted user | R          |
    When neighbour N1 sends CAD INTERROGATE ACK:
      | Destination MS               | A                   |
      | Restricted user              | R                   |
      | Interrogation result         | Not accepted        |
      | Interrogation failure reason | User not authorized |
    Then user A gets D-FACILITY with CAD INTERROGATE ACK:
      | Restricted user              | R                   |
      | Interrogation result         | Not accepted        |
      | Interrogation failure reason | User not authorized |

    @pics:!cad
    Examples:
      | row     | lacking |
      | service | CAD     |

    @pics:cad @pics:!cad.interrogation
    Examples:
      | row    | lacking           |
      | action | CAD interrogation |

  @id:GEN-SW-RLY-06 @req:GEN-9.1-2 @pics:cad
  Scenario: An action that the SwMI itself would refuse is relayed all the same
    When user A sends U-FACILITY with OTHER SS PDU:
      | MNI         | N1    |
      | SS type     | CAD   |
      | SS PDU type | 31    |
      | Contents    | 101 0 |
    Then neighbour N1 gets ANF-ISISS with OTHER SS PDU:
      | Routeing  | MS to SwMI |
      | Source MS | A          |
    And its bits are "000110 11111 101 0"
    And user A gets nothing

  @pics:isi.group
  Rule: In a call to a neighbour's group

    Background:
      Given group H has the profile "neighbour's group"
      And user A calls group H
      And neighbour N1 gets ISI-ORIGINATING SETUP
      And neighbour N1 sends ISI-SETUP INITIATE
      And neighbour N1 gets ISI-SETUP ACKNOWLEDGE
      And neighbour N1 sends ISI-CONNECT
      And user A is connected
      And group H is connected

    @id:GEN-SW-RLY-07 @req:GEN-9.1-4 @req:GEN-10.2-1
    Scenario Outline: An SS PDU of <length> bits in <carrier> follows the call
      When user A sends <carrier> with OTHER SS PDU:
        | Routeing    | End SwMI   |
        | SS type     | 46         |
        | SS PDU type | 31         |
        | Contents    | <contents> |
      Then neighbour N1 gets CALL RELATED ANF-ISISS with OTHER SS PDU:
        | Routeing | To the SwMI |
      And its bits are "101110 11111 <contents>"

      Examples:
        | length | carrier     | contents                   |
        | 16     | U-TX CEASED | 0000 0                     |
        | 256    | U-TX DEMAND | {30 times 10110010} 1111 0 |
        | 1029   | U-INFO      | {127 times 01001101} 1 0   |

      @pics:isi.long
      Examples:
        | length | carrier | contents                    |
        | 1600   | U-INFO  | {198 times 01001101} 1011 0 |

    @id:GEN-SW-RLY-08 @req:GEN-9.1-4 @req:GEN-9.1-1
    Scenario Outline: Each Facility element goes by its own routeing, the <row> one to the neighbour
      When user A sends U-INFO with OTHER SS PDU and OTHER SS PDU:
        | <far>: Routeing  | End SwMI  |
        | <far>: SS type   | 30        |
        | <near>: Routeing | Same SwMI |
        | <near>: SS type  | 41        |
        | SS PDU type      | 5         |
        | Contents         | 0         |
      Then neighbour N1 gets CALL RELATED ANF-ISISS with OTHER SS PDU:
        | Routeing | To the SwMI |
      And its bits are "011110 00101 0"
      And user A gets SS NOT SUPPORTED:
        | Call identifier | the call of A |
        | SS type         | 41            |
      And neighbour N1 gets no OTHER SS PDU
      And user A gets no SS NOT SUPPORTED

      Examples:
        | row    | far | near |
        | first  | 1   | 2    |
        | second | 2   | 1    |

    @id:GEN-SW-RLY-09 @req:GEN-9.2.3-1 @req:GEN-10.2-1
    Scenario: A long and a short SS PDU from the controlling SwMI both reach the participants
      When neighbour N1 sends CALL RELATED ANF-ISISS with OTHER SS PDU and OTHER SS PDU:
        | Routeing    | To the MS                |
        | 1: SS type  | 46                       |
        | 1: Contents | {127 times 01001101} 1 0 |
        | 2: SS type  | 30                       |
        | 2: Contents | 0                        |
        | SS PDU type | 31                       |
      Then group H gets D-INFO, D-SETUP, D-TX GRANTED or D-TX CEASED with OTHER SS PDU:
        | Call identifier | the call of H |
        | SS type         | 46            |
      And its bits are "101110 11111 {127 times 01001101} 1 0"
      And group H gets D-INFO, D-SETUP, D-TX GRANTED or D-TX CEASED with OTHER SS PDU:
        | Call identifier | the call of H |
        | SS type         | 30            |
      And its bits are "011110 11111 0"

    @id:GEN-SW-RLY-10 @req:GEN-11.2.2-2 @req:GEN-11.2.2-4 @edition:2018
    Scenario Outline: The neighbour lacks the <row>, and the sender is told, not the group
      Given user A sends U-INFO with OTHER SS PDU:
        | Routeing    | End SwMI |
        | SS type     | 30       |
        | SS PDU type | 22       |
        | Contents    | 0        |
      And neighbour N1 gets OTHER SS PDU
      When neighbour N1 sends ReturnError:
        | Error              | requestNotSupported |
        | Unsupported <row>s | <lacking>           |
        | Answers            | the first invoke    |
      Then user A gets <reject>
      And its bits are "<bits>"
      And group H gets no <reject>

      Examples:
        | row     | lacking | reject               | bits                 |
        | service | 30      | SS NOT SUPPORTED     | 011110 00000 0       |
        | action  | 30 22   | ACTION NOT SUPPORTED | 011110 00001 10110 0 |
