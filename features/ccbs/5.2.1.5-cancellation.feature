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
