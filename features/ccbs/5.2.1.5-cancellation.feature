@ccbs @swmi @pics:ccbs @pics:isi.isiss
Feature: EN 300 392-12-13 clause 5.2.1.5, cancellation at the terminating SwMI

  Background: Neighbour N1 has user B monitored for its user R
    Given user R belongs to neighbour N1
    And users B and C have the profile "ordinary"
    And user B is in a call with user C
    And neighbour N1 sends CCBS MONITOR:
      | CCBSI                     | 4                 |
      | Calling party             | R                 |
      | Called party              | B                 |
      | Call priority             | 0                 |
      | Basic service information | Speech individual |
      | Retain capability         | Retain            |
    And neighbour N1 gets CCBS MONITOR ACK:
      | Accept/Reject | Successful |

  # An identifier means something only with its calling user, so user S may have the same one.
  @id:CCBS-SW-CANCELLATION-01 @req:CCBS-5.2.1.5-1
  Scenario Outline: Cancelling <row> of user R's requests leaves user S's alone
    Given user S belongs to neighbour N1
    And neighbour N1 sends CCBS MONITOR:
      | CCBSI                     | 4                 |
      | Calling party             | S                 |
      | Called party              | C                 |
      | Call priority             | 0                 |
      | Basic service information | Speech individual |
      | Retain capability         | Retain            |
    And neighbour N1 gets CCBS MONITOR ACK:
      | Accept/Reject | Successful |
    When neighbour N1 sends CCBS CANCELLATION:
      | CCBSI              | <ccbsi>           |
      | Calling party      | R                 |
      | Called party       | B                 |
      | Cancellation cause | Cancelled by user |
    And 1 silence period passes
    And user B hangs up
    Then neighbour N1 gets CCBS FREE-NOTIFICATION:
      | CCBSI         | 4 |
      | Calling party | S |
      | Called party  | C |
    And neighbour N1 gets no CCBS FREE-NOTIFICATION

    Examples:
      | row | ccbsi |
      | one | 4     |
      | all | All   |

  @id:CCBS-SW-CANCELLATION-02 @req:CCBS-5.2.1.5-1
  Scenario Outline: Cancelling the <row> of user R's two requests leaves the other
    Given neighbour N1 sends CCBS MONITOR:
      | CCBSI                     | 5                 |
      | Calling party             | R                 |
      | Called party              | C                 |
      | Call priority             | 0                 |
      | Basic service information | Speech individual |
      | Retain capability         | Retain            |
    And neighbour N1 gets CCBS MONITOR ACK:
      | Accept/Reject | Successful |
    When neighbour N1 sends CCBS CANCELLATION:
      | CCBSI              | <cancelled> |
      | Calling party      | R           |
      | Called party       | <its user>  |
      | Cancellation cause | <cause>     |
    And 1 silence period passes
    And user B hangs up
    Then neighbour N1 gets CCBS FREE-NOTIFICATION:
      | CCBSI         | <left>       |
      | Calling party | R            |
      | Called party  | <other user> |
    And neighbour N1 gets no CCBS FREE-NOTIFICATION

    Examples:
      | row   | cancelled | its user | cause                          | left | other user |
      | older | 4         | B        | Service duration timer expired | 5    | C          |
      | newer | 5         | C        | Recall timer expired           | 4    | B          |

  @id:CCBS-SW-CANCELLATION-03 @req:CCBS-5.2.1.5-1
  Scenario: The value 7 cancels each of user R's requests
    Given neighbour N1 sends CCBS MONITOR:
      | CCBSI                     | 1                 |
      | Calling party             | R                 |
      | Called party              | C                 |
      | Call priority             | 0                 |
      | Basic service information | Speech individual |
      | Retain capability         | Retain            |
    And neighbour N1 gets CCBS MONITOR ACK:
      | Accept/Reject | Successful |
    When neighbour N1 sends CCBS CANCELLATION:
      | CCBSI              | All         |
      | Calling party      | R           |
      | Called party       | B           |
      | Cancellation cause | Unspecified |
    And 1 silence period passes
    And user B hangs up
    Then neighbour N1 gets no CCBS FREE-NOTIFICATION

  @id:CCBS-SW-CANCELLATION-04 @req:CCBS-5.2.1.5-1
  Scenario Outline: A cancellation for <what> leaves user R's request
    Given user Y belongs to another country, with the SSI of user R
    When neighbour N1 sends CCBS CANCELLATION:
      | CCBSI              | <ccbsi>     |
      | Calling party      | <user>      |
      | Called party       | B           |
      | Cancellation cause | Unspecified |
    And 1 silence period passes
    And user B hangs up
    Then neighbour N1 gets CCBS FREE-NOTIFICATION:
      | CCBSI         | 4 |
      | Calling party | R |
      | Called party  | B |

    Examples:
      | row        | what                                    | ccbsi | user |
      | identifier | another identifier                      | 2     | R    |
      | network    | a user of another country with that SSI | All   | Y    |
