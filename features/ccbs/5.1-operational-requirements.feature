@ccbs
Feature: EN 300 392-12-13 clause 5.1, the general procedures of part 9 applied to CCBS

  PDU type 4 is reserved for every service, so it is no CCBS action under any coding.

  Clause 5.1 does not bind equipment without CCBS, and asks the served user's side only for the call related rules.
  The cases that go beyond it cite part 9 itself.

  @swmi @id:CCBS-SW-GEN-01 @req:CCBS-5.1.3-2 @pics:ccbs @pics:isi.isiss
  Scenario: An unknown CCBS action from another SwMI is reported as such
    When neighbour N1 sends OTHER SS PDU:
      | SS type     | CCBS |
      | SS PDU type | 4    |
      | Contents    | 0    |
    Then neighbour N1 gets ReturnError:
      | Error               | requestNotSupported |
      | Unsupported actions | CCBS 4              |

  @swmi @id:CCBS-SW-GEN-02 @req:CCBS-5.1.5-1 @pics:ccbs @pics:group
  Scenario: The controlling SwMI rejects an unknown CCBS action of its own user, and sets up the group call
    Given user A has the profile "CCBS"
    And group G has the profile "group"
    When user A calls group G with OTHER SS PDU:
      | SS type     | CCBS |
      | SS PDU type | 4    |
      | Contents    | 0    |
    Then user A is connected
    And user A gets ACTION NOT SUPPORTED:
      | Call identifier | the call of A |
    And its bits are "001101 00001 00100 0 or 001101 00001 0"
    And group G gets D-SETUP:
      | Calling party | A or absent |

  @swmi @id:CCBS-SW-GEN-03 @req:CCBS-5.1.5-2 @req:CCBS-5.1.3-3 @pics:ccbs @pics:isi.group @pics:isi.isiss
  Scenario: The group's SwMI reports an unknown CCBS action in a call from another SwMI
    Given group G has the profile "group spanning N1"
    And user R belongs to neighbour N1
    When neighbour N1 sends ISI-ORIGINATING SETUP:
      | Called party  | G |
      | Calling party | R |
    Then neighbour N1 gets ISI-SETUP INITIATE:
      | Connected party | G |
      | Calling party   | R |
    When neighbour N1 sends ISI-SETUP ACKNOWLEDGE
    Then neighbour N1 gets ISI-CONNECT
    And group G is connected
    When neighbour N1 sends CALL RELATED ANF-ISISS with OTHER SS PDU:
      | SS type     | CCBS |
      | SS PDU type | 4    |
      | Contents    | 0    |
    Then neighbour N1 gets ReturnError:
      | Error               | requestNotSupported |
      | Unsupported actions | CCBS 4              |

  # Table 26 also has "not supported" among the causes of a MONITOR ACK.
  @swmi @id:CCBS-SW-GEN-04 @req:GEN-11.1.2-1 @pics:!ccbs @pics:isi.isiss
  Scenario: A SwMI without CCBS turns down MONITOR
    Given user R belongs to neighbour N1
    And user B has the profile "ordinary"
    When neighbour N1 sends CCBS MONITOR:
      | CCBSI                     | 1                 |
      | Calling party             | R                 |
      | Called party              | B                 |
      | Call priority             | 0                 |
      | Basic service information | Speech individual |
      | Retain capability         | Retain            |
    Then neighbour N1 gets ReturnError or CCBS MONITOR ACK:
      | Error                | requestNotSupported |
      | Unsupported services | CCBS                |
      | Accept/Reject        | Unsuccessful        |

  # Clause 4.3 also has "not provided locally" among the causes of a refused request.
  @swmi @id:CCBS-SW-GEN-05 @req:GEN-11.2.1-1 @pics:!ccbs
  Scenario: A SwMI without CCBS offers nothing for a busy user, and turns down a request
    Given users A, B and C have the profile "ordinary"
    And user B is in a call with user C
    When user A calls user B
    Then user A gets D-RELEASE or D-DISCONNECT:
      | Call identifier | $call |
    And user A gets no CCBS CALL-INFORMATION-RETENTION
    When user A sends CCBS REQUEST:
      | TETRA call identifier | $call |
    Then user A gets SS NOT SUPPORTED or CCBS REQUEST ACK:
      | SS type             | CCBS         |
      | CCBS request result | Unsuccessful |

  @swmi @id:CCBS-SW-GEN-06 @req:GEN-11.2.1-1 @req:GEN-8.2-3 @pics:ccbs @pics:!ccbs.cancel
  Scenario: A SwMI without cancellation by the user rejects CANCEL as an action
    Given user A has the profile "CCBS"
    When user A sends CCBS CANCEL:
      | CCBSI | 1 |
    Then user A gets ACTION NOT SUPPORTED
    And its bits are "001101 00001 {type of CCBS CANCEL} 0 or 001101 00001 0"

  @swmi @id:CCBS-SW-GEN-07 @req:GEN-11.2.1-1 @req:GEN-8.2-3 @pics:ccbs @pics:!ccbs.list
  Scenario: A SwMI without the list rejects LIST as an action
    Given user A has the profile "CCBS"
    When user A sends CCBS LIST:
      | List request | Number of requests |
    Then user A gets ACTION NOT SUPPORTED
    And its bits are "001101 00001 {type of CCBS LIST} 0 or 001101 00001 0"

  @terminal @id:CCBS-MS-GEN-01 @req:GEN-8.2-6 @pics:!ccbs @edition:2018
  Scenario: A terminal without CCBS rejects one of its PDUs as a service
    When the network sends OTHER SS PDU:
      | SS type     | 13   |
      | SS PDU type | 9    |
      | Contents    | 0010 |
    Then the terminal sends U-FACILITY with SS NOT SUPPORTED
    And its bits are "001101 00000 0"

  @terminal @id:CCBS-MS-GEN-02 @req:GEN-8.2-8 @pics:ccbs @pics:!ccbs.recall @edition:2018
  Scenario: A terminal with CCBS but no recall rejects it as an action
    When the network sends CCBS RECALL:
      | CCBSI | 1 |
    Then the terminal sends U-FACILITY with ACTION NOT SUPPORTED
    And its bits are "001101 00001 {type of CCBS RECALL} 0"

  @swmi @id:CCBS-SW-GEN-08 @req:CCBS-5.1.3-3 @req:CCBS-5.2.1.7-2 @pics:ccbs.recall @pics:ccbs.group @pics:isi.isiss
  Scenario: The group's SwMI takes a call that another SwMI marks with a CCBS identifier
    Given group G has the profile "group spanning N1"
    And user R belongs to neighbour N1
    And neighbour N1 sends CCBS MONITOR:
      | CCBSI                     | 5            |
      | Calling party             | R            |
      | Called party              | G            |
      | Call priority             | 0            |
      | Basic service information | Speech group |
      | Retain capability         | Retain       |
    And neighbour N1 gets CCBS MONITOR ACK
    And neighbour N1 may get CCBS FREE-NOTIFICATION:
      | CCBSI         | 5 |
      | Calling party | R |
      | Called party  | G |
    And neighbour N1 sends ISI-ORIGINATING SETUP:
      | Called party  | G |
      | Calling party | R |
    And neighbour N1 gets ISI-SETUP INITIATE
    When neighbour N1 sends CALL RELATED ANF-ISISS with CCBS CCBSI:
      | CCBSI | 5 |
    Then neighbour N1 gets no ReturnError
    When neighbour N1 sends ISI-SETUP ACKNOWLEDGE
    Then neighbour N1 gets ISI-CONNECT
    And group G is connected
