@ccbs @swmi @pics:ccbs @pics:isi.isiss
Feature: EN 300 392-12-13 clause 5.2.1.13, the answer to MONITOR

  Neighbour N1 is the originating SwMI of user R. The called side may lower the priority and change the area (table 26).
  No call came before the MONITOR, so the SwMI may refuse it (note 3), and a case that needs acceptance is then INCONC.

  Background:
    Given user R belongs to neighbour N1

  # The second string is the layout with Basic service information as a type 2 element.
  @id:CCBS-SW-MONITOR-01 @req:CCBS-5.2.1.13-1 @req:CCBS-5.2.1.13-2 @req:CCBS-5.2.1.12-2 @req:CCBS-5.2.1.9-1
  Scenario: Monitoring of a user who has become free meanwhile is acknowledged, and reports that
    Given user B has the profile "ordinary"
    When neighbour N1 sends CCBS MONITOR:
      | CCBSI                     | 5                 |
      | Calling party             | R                 |
      | Called party              | B                 |
      | Call priority             | 3                 |
      | Basic service information | Speech individual |
      | Retain capability         | Retain            |
    And neighbour N1 gets CCBS MONITOR ACK:
      | Accept/Reject     | Successful |
      | Retain capability | Retain     |
    Then its bits are "001101 xxxxx 101 {SSI of R} {MNI of R} {SSI of B} {MNI of B} x xxxx 00000000 xxxx xx 0 or 001101 xxxxx 101 {SSI of R} {MNI of R} {SSI of B} {MNI of B} x xxxx xxxx xx 1 1 00000000 0"
    And neighbour N1 gets CCBS FREE-NOTIFICATION:
      | CCBSI         | 5 |
      | Calling party | R |
      | Called party  | B |

  # The answer says nothing of user B's state, so it may accept. The first two strings have a reject cause.
  @id:CCBS-SW-MONITOR-02 @req:CCBS-5.2.1.13-1 @req:CCBS-5.2.1.13-2
  Scenario: Monitoring of an unknown user is answered, and never reports that user free
    Given user X is unknown to the SwMI
    When neighbour N1 sends CCBS MONITOR:
      | CCBSI                     | 2                 |
      | Calling party             | R                 |
      | Called party              | X                 |
      | Call priority             | 3                 |
      | Basic service information | Speech individual |
      | Retain capability         | Retain            |
    Then neighbour N1 gets CCBS MONITOR ACK:
      | Retain capability | Retain |
    And its bits are "001101 xxxxx 010 {SSI of R} {MNI of R} {SSI of X} {MNI of X} x xxxxx xxxx 00000000 xxxx xx 0 or 001101 xxxxx 010 {SSI of R} {MNI of R} {SSI of X} {MNI of X} x xxxxx xxxx xxxx xx 1 1 00000000 0 or 001101 xxxxx 010 {SSI of R} {MNI of R} {SSI of X} {MNI of X} x xxxx 00000000 xxxx xx 0 or 001101 xxxxx 010 {SSI of R} {MNI of R} {SSI of X} {MNI of X} x xxxx xxxx xx 1 1 00000000 0"
    And neighbour N1 gets no CCBS FREE-NOTIFICATION
