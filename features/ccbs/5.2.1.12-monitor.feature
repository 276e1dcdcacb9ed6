# Needs ccbs.cancel, since the harness takes back each request with CANCEL after the case.
@ccbs @swmi @pics:ccbs.group @pics:isi.isiss @pics:ccbs.cancel
Feature: EN 300 392-12-13 clause 5.2.1.12, the originating SwMI has another SwMI monitor

  Individual calls over the ISI are not at hand, so the busy party is a group of neighbour N1. The SwMI may answer
  user A before or after N1 has answered, and may use another identifier towards N1 than on the air.

  Background: User A's call to group H was released as busy
    Given user A has the profile "CCBS"
    And group H has the profile "neighbour's group"
    And user A calls group H:
      | Call priority | 5 |
    And neighbour N1 gets ISI-ORIGINATING SETUP
    And neighbour N1 sends ISI-RELEASE:
      | Disconnect cause | Called party busy |
    And user A gets D-RELEASE or D-DISCONNECT
    And user A gets CCBS CALL-INFORMATION-RETENTION:
      | TETRA call identifier | $call |

  # The second string is the layout with Basic service information as a type 2 element.
  @id:CCBS-SW-ORIGIN-01 @req:CCBS-5.2.1.12-1 @req:CCBS-5.2.1.12-2 @req:CCBS-5.2.1.13-2
  Scenario: A request starts monitoring in the group's SwMI
    When user A sends CCBS REQUEST:
      | TETRA call identifier | $call |
    Then neighbour N1 gets CCBS MONITOR:
      | CCBSI             | 1 or 2 or 3 or 4 or 5 |
      | CCBSI             | $remote               |
      | Retain capability | Retain                |
    And its bits are "001101 xxxxx xxx {SSI of A} {MNI of A} {SSI of H} {MNI of H} 0101 00000100 xx 0 or 001101 xxxxx xxx {SSI of A} {MNI of A} {SSI of H} {MNI of H} 0101 xx 1 1 00000100 0"
    When neighbour N1 sends CCBS MONITOR ACK:
      | CCBSI                     | $remote      |
      | Calling party             | A            |
      | Called party              | H            |
      | Accept/Reject             | Successful   |
      | Call priority             | 5            |
      | Basic service information | Speech group |
      | Area selection            | 0            |
      | Retain capability         | Retain       |
    Then user A has got CCBS REQUEST ACK:
      | CCBS request result | Successful            |
      | CCBSI               | 1 or 2 or 3 or 4 or 5 |
    And user A gets no CCBS RECALL

  @id:CCBS-SW-ORIGIN-02 @req:CCBS-5.2.1.14-1 @req:CCBS-5.2.1.9-2 @req:CCBS-5.2.1.7-2 @req:CCBS-5.1.2-2 @req:CCBS-4.3-1
  @pics:ccbs.recall
  Scenario: The free notification leads to a recall, and to a set-up that names the request
    Given user A sends CCBS REQUEST:
      | TETRA call identifier | $call |
    And neighbour N1 gets CCBS MONITOR:
      | CCBSI | $remote |
    And neighbour N1 sends CCBS MONITOR ACK:
      | CCBSI                     | $remote      |
      | Calling party             | A            |
      | Called party              | H            |
      | Accept/Reject             | Successful   |
      | Call priority             | 5            |
      | Basic service information | Speech group |
      | Area selection            | 0            |
      | Retain capability         | Retain       |
    And user A has got CCBS REQUEST ACK:
      | CCBS request result | Successful |
      | CCBSI               | $id        |
    When neighbour N1 sends CCBS FREE-NOTIFICATION:
      | CCBSI         | $remote |
      | Calling party | A       |
      | Called party  | H       |
    Then user A gets CCBS RECALL:
      | CCBSI | $id |
    When user A calls group H with CCBS CCBSI:
      | CCBSI         | $id |
      | Call priority | 5   |
    Then neighbour N1 gets ISI-ORIGINATING SETUP:
      | Calling party | A |
      | Called party  | H |
      | Call priority | 5 |
    And neighbour N1 gets CALL RELATED ANF-ISISS with CCBS CCBSI:
      | Routeing | To the SwMI |
    And its bits are "001101 xxxxx {$remote:3} 0"

  # The text at hand does not say which SwMI resumes the monitoring, so a second MONITOR is optional.
  @id:CCBS-SW-ORIGIN-03 @req:CCBS-5.2.1.8-1 @req:CCBS-5.2.1.12-2 @pics:ccbs.failed
  Scenario: A recall fails in the group's SwMI, and any further monitoring is for the same request
    Given user A sends CCBS REQUEST:
      | TETRA call identifier | $call |
    And neighbour N1 gets CCBS MONITOR:
      | CCBSI | $remote |
    And neighbour N1 sends CCBS MONITOR ACK:
      | CCBSI                     | $remote      |
      | Calling party             | A            |
      | Called party              | H            |
      | Accept/Reject             | Successful   |
      | Call priority             | 5            |
      | Basic service information | Speech group |
      | Area selection            | 0            |
      | Retain capability         | Retain       |
    And user A has got CCBS REQUEST ACK:
      | CCBS request result | Successful |
      | CCBSI               | $id        |
    And neighbour N1 sends CCBS FREE-NOTIFICATION:
      | CCBSI         | $remote |
      | Calling party | A       |
      | Called party  | H       |
    And user A gets CCBS RECALL
    And user A calls group H with CCBS CCBSI:
      | CCBSI         | $id |
      | Call priority | 5   |
    And neighbour N1 gets ISI-ORIGINATING SETUP
    And neighbour N1 gets CCBS CCBSI
    When neighbour N1 sends ISI-RELEASE:
      | Disconnect cause | Called party busy |
    And user A gets D-RELEASE or D-DISCONNECT
    Then user A gets CCBS FAILED:
      | CCBSI | $id |
    And neighbour N1 may get CCBS MONITOR:
      | CCBSI                     | $remote      |
      | Calling party             | A            |
      | Called party              | H            |
      | Call priority             | 5            |
      | Basic service information | Speech group |
      | Retain capability         | Retain       |
    And neighbour N1 may get CCBS CANCELLATION:
      | CCBSI         | $remote |
      | Calling party | A       |
      | Called party  | H       |
    And user A gets no CCBS RECALL

  @id:CCBS-SW-ORIGIN-04 @req:CCBS-5.2.1.5-1 @pics:ccbs.cancellation
  Scenario: The user's cancellation is passed on
    Given user A sends CCBS REQUEST:
      | TETRA call identifier | $call |
    And neighbour N1 gets CCBS MONITOR:
      | CCBSI | $remote |
    And neighbour N1 sends CCBS MONITOR ACK:
      | CCBSI                     | $remote      |
      | Calling party             | A            |
      | Called party              | H            |
      | Accept/Reject             | Successful   |
      | Call priority             | 5            |
      | Basic service information | Speech group |
      | Area selection            | 0            |
      | Retain capability         | Retain       |
    And user A has got CCBS REQUEST ACK:
      | CCBS request result | Successful |
      | CCBSI               | $id        |
    When user A sends CCBS CANCEL:
      | CCBSI | $id |
    Then neighbour N1 gets CCBS CANCELLATION
    And its bits are "001101 xxxxx {$remote:3} {SSI of A} {MNI of A} {SSI of H} {MNI of H} xxx 0"
    And user A gets CCBS CANCEL ACK:
      | CCBSI               | $id        |
      | Cancellation result | Successful |

  # A SwMI that accepted the request before it asked N1 can take that back only with CANCELLED.
  @id:CCBS-SW-ORIGIN-05 @req:CCBS-4.3-5 @req:CCBS-5.2.1.16-4 @pics:ccbs.cancelled
  Scenario: User A learns that the group's SwMI refuses to monitor
    Given user A sends CCBS REQUEST:
      | TETRA call identifier | $call |
    And neighbour N1 gets CCBS MONITOR:
      | CCBSI | $remote |
    When neighbour N1 sends CCBS MONITOR ACK:
      | CCBSI                     | $remote                                         |
      | Calling party             | A                                               |
      | Called party              | H                                               |
      | Accept/Reject             | Unsuccessful                                    |
      | Reject cause              | Maximum number of invocations exceeded remotely |
      | Call priority             | 5                                               |
      | Basic service information | Speech group                                    |
      | Area selection            | 0                                               |
      | Retain capability         | Retain                                          |
    Then user A gets CCBS REQUEST ACK or CCBS CANCELLED:
      | CCBS request result | Unsuccessful |
    And user A may get CCBS REQUEST ACK:
      | CCBS request result | Successful |
