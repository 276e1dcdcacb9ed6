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
