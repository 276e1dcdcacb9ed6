@ccbs @swmi @pics:ccbs @pics:isi.isiss
Feature: EN 300 392-12-13 clause 5.2.1.9, the terminating SwMI reports user B free

  No call came before the first MONITOR, so the SwMI may refuse it (table 26, note 3), which gives INCONC.

  Background: User B is busy, and user R of neighbour N1 wants to reach B
    Given user R belongs to neighbour N1
    And users B and C have the profile "ordinary"
    And user B is in a call with user C

  @id:CCBS-SW-FREE-01 @req:CCBS-5.2.1.9-1 @req:CCBS-5.2.1.9-2
  Scenario: The report comes once user B is free, and not before
    Given neighbour N1 sends CCBS MONITOR:
      | CCBSI                     | 4                 |
      | Calling party             | R                 |
      | Called party              | B                 |
      | Call priority             | 0                 |
      | Basic service information | Speech individual |
      | Retain capability         | Retain            |
    And neighbour N1 gets CCBS MONITOR ACK:
      | Accept/Reject | Successful |
    Then neighbour N1 gets no CCBS FREE-NOTIFICATION
    When user B hangs up
    Then neighbour N1 gets CCBS FREE-NOTIFICATION
    And its bits are "001101 xxxxx 100 {SSI of R} {MNI of R} {SSI of B} {MNI of B} 0"

  @id:CCBS-SW-FREE-02 @req:CCBS-5.2.1.9-1 @req:CCBS-5.2.1.13-1
  Scenario: Monitoring is initiated again after user B has taken another call
    Given neighbour N1 sends CCBS MONITOR:
      | CCBSI                     | 4                 |
      | Calling party             | R                 |
      | Called party              | B                 |
      | Call priority             | 0                 |
      | Basic service information | Speech individual |
      | Retain capability         | Retain            |
    And neighbour N1 gets CCBS MONITOR ACK:
      | Accept/Reject | Successful |
    And user B hangs up
    And user C gets D-RELEASE or D-DISCONNECT
    And neighbour N1 gets CCBS FREE-NOTIFICATION
    And user C is in a call with user B
    When neighbour N1 sends CCBS MONITOR:
      | CCBSI                     | 4                 |
      | Calling party             | R                 |
      | Called party              | B                 |
      | Call priority             | 0                 |
      | Basic service information | Speech individual |
      | Retain capability         | Retain            |
    Then neighbour N1 gets CCBS MONITOR ACK:
      | CCBSI                     | 4                 |
      | Calling party             | R                 |
      | Called party              | B                 |
      | Accept/Reject             | Successful        |
      | Basic service information | Speech individual |
      | Retain capability         | Retain            |
    And neighbour N1 gets no CCBS FREE-NOTIFICATION
    When user C hangs up
    Then neighbour N1 gets CCBS FREE-NOTIFICATION:
      | CCBSI         | 4 |
      | Calling party | R |
      | Called party  | B |

  @id:CCBS-SW-FREE-03 @req:CCBS-5.2.1.9-1 @req:CCBS-5.2.1.9-2
  Scenario Outline: One user waits for two, and the <row> request's user is free first
    Given users D and E have the profile "ordinary"
    And user E is in a call with user D
    And neighbour N1 sends CCBS MONITOR:
      | CCBSI                     | 1                 |
      | Calling party             | R                 |
      | Called party              | B                 |
      | Call priority             | 0                 |
      | Basic service information | Speech individual |
      | Retain capability         | Retain            |
    And neighbour N1 gets CCBS MONITOR ACK:
      | Accept/Reject | Successful |
    And neighbour N1 sends CCBS MONITOR:
      | CCBSI                     | 5                 |
      | Calling party             | R                 |
      | Called party              | D                 |
      | Call priority             | 0                 |
      | Basic service information | Speech individual |
      | Retain capability         | Retain            |
    And neighbour N1 gets CCBS MONITOR ACK:
      | Accept/Reject | Successful |
    When user <first> hangs up
    Then neighbour N1 gets CCBS FREE-NOTIFICATION:
      | CCBSI         | <id>    |
      | Calling party | R       |
      | Called party  | <first> |
    And neighbour N1 gets no CCBS FREE-NOTIFICATION
    When user <second> hangs up
    Then neighbour N1 gets CCBS FREE-NOTIFICATION:
      | CCBSI         | <other id> |
      | Calling party | R          |
      | Called party  | <second>   |

    Examples:
      | row   | first | id | second | other id |
      | older | B     | 1  | D      | 5        |
      | newer | D     | 5  | B      | 1        |

  # The SwMI may report to both at once, or to one after the other in either order.
  @id:CCBS-SW-FREE-04 @req:CCBS-5.2.1.9-1 @req:CCBS-5.2.1.9-2 @pics:ccbs.several
  Scenario Outline: Two users wait for user B, and user <row> is served at the latest when the other gives up
    Given user S belongs to neighbour N1
    And neighbour N1 sends CCBS MONITOR:
      | CCBSI                     | 2                 |
      | Calling party             | R                 |
      | Called party              | B                 |
      | Call priority             | 0                 |
      | Basic service information | Speech individual |
      | Retain capability         | Retain            |
    And neighbour N1 gets CCBS MONITOR ACK:
      | Accept/Reject | Successful |
    And neighbour N1 sends CCBS MONITOR:
      | CCBSI                     | 2                 |
      | Calling party             | S                 |
      | Called party              | B                 |
      | Call priority             | 0                 |
      | Basic service information | Speech individual |
      | Retain capability         | Retain            |
    And neighbour N1 gets CCBS MONITOR ACK:
      | Accept/Reject | Successful |
    When user B hangs up
    And 1 silence period passes
    And neighbour N1 sends CCBS CANCELLATION:
      | CCBSI              | 2           |
      | Calling party      | <other>     |
      | Called party       | B           |
      | Cancellation cause | Unspecified |
    Then neighbour N1 has got CCBS FREE-NOTIFICATION:
      | CCBSI         | 2     |
      | Calling party | <row> |
      | Called party  | B     |
    And neighbour N1 may get CCBS FREE-NOTIFICATION:
      | CCBSI         | 2       |
      | Calling party | <other> |
      | Called party  | B       |

    Examples:
      | row | other |
      | R   | S     |
      | S   | R     |

  @id:CCBS-SW-FREE-05 @req:CCBS-5.2.1.9-1 @req:CCBS-5.2.1.9-2
  Scenario: Users of two neighbours share an SSI and an identifier, and each report goes to its own neighbour
    Given user S belongs to neighbour N2, with the SSI of user R
    And neighbour N1 sends CCBS MONITOR:
      | CCBSI                     | 3                 |
      | Calling party             | R                 |
      | Called party              | B                 |
      | Call priority             | 0                 |
      | Basic service information | Speech individual |
      | Retain capability         | Retain            |
    And neighbour N1 gets CCBS MONITOR ACK:
      | Accept/Reject | Successful |
    And neighbour N2 sends CCBS MONITOR:
      | CCBSI                     | 3                 |
      | Calling party             | S                 |
      | Called party              | C                 |
      | Call priority             | 0                 |
      | Basic service information | Speech individual |
      | Retain capability         | Retain            |
    And neighbour N2 gets CCBS MONITOR ACK:
      | Accept/Reject | Successful |
    When user B hangs up
    Then neighbour N1 gets CCBS FREE-NOTIFICATION:
      | CCBSI         | 3 |
      | Calling party | R |
      | Called party  | B |
    And neighbour N2 gets CCBS FREE-NOTIFICATION:
      | CCBSI         | 3 |
      | Calling party | S |
      | Called party  | C |

  @id:CCBS-SW-FREE-06 @req:CCBS-5.2.1.9-1 @req:CCBS-5.2.1.9-2 @pics:isi.migration
  Scenario: The report goes to the originating SwMI, though user A is at home in another country
    Given user W has the identity "999-9999-16777214"
    And neighbour N1 sends CCBS MONITOR:
      | CCBSI                     | 1                 |
      | Calling party             | W                 |
      | Called party              | B                 |
      | Call priority             | 0                 |
      | Basic service information | Speech individual |
      | Retain capability         | Retain            |
    And neighbour N1 gets CCBS MONITOR ACK:
      | Accept/Reject | Successful |
    When user C sends U-DISCONNECT:
      | Disconnect cause | Expiry of timer |
    Then neighbour N1 gets CCBS FREE-NOTIFICATION:
      | CCBSI         | 1 |
      | Calling party | W |
      | Called party  | B |

  @id:CCBS-SW-FREE-07 @req:CCBS-5.2.1.9-1
  Scenario: The report comes when a call that user D never answered is abandoned
    Given users D and E have the profile "ordinary"
    And user E calls user D
    And user D gets D-SETUP
    And user D sends U-ALERT
    And neighbour N1 sends CCBS MONITOR:
      | CCBSI                     | 1                 |
      | Calling party             | R                 |
      | Called party              | D                 |
      | Call priority             | 0                 |
      | Basic service information | Speech individual |
      | Retain capability         | Retain            |
    And neighbour N1 gets CCBS MONITOR ACK:
      | Accept/Reject | Successful |
    Then neighbour N1 gets no CCBS FREE-NOTIFICATION
    When user E hangs up
    Then neighbour N1 gets CCBS FREE-NOTIFICATION:
      | CCBSI         | 1 |
      | Calling party | R |
      | Called party  | D |
