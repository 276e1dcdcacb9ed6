# Needs ccbs.cancel, since the harness takes back each request with CANCEL after the case.
@ccbs @swmi @pics:ccbs.cancel
Feature: EN 300 392-12-13 clause 5.2.1.6, cancellation by the network

  Clause 3.1 defines the timers. The text at hand gives neither their values nor any cancellation cause.

  Background: User A has a request for user B
    Given user A has the profile "CCBS"
    And users B and C have the profile "ordinary"
    And user B is in a call with user C
    And user A calls user B
    And user A gets D-RELEASE or D-DISCONNECT
    And user A gets CCBS CALL-INFORMATION-RETENTION:
      | TETRA call identifier | $call |
    And user A sends CCBS REQUEST:
      | TETRA call identifier | $call |
    And user A gets CCBS REQUEST ACK:
      | CCBS request result | Successful |
      | CCBSI               | $id        |

  @id:CCBS-SW-TIMER-01 @req:CCBS-5.2.1.6-1 @pics:ccbs.cancelled
  Scenario: The request ends with the service duration
    When the CCBS service duration timer runs out
    Then user A gets CCBS CANCELLED
    And its bits are "001101 xxxxx {$id:3} xxx 0"
    When user B hangs up
    Then user A gets no CCBS RECALL

  # The text at hand does not say what follows this timer: the SwMI may end the request, or keep it and recall again.
  @id:CCBS-SW-TIMER-02 @req:CCBS-5.2.1.14-1 @pics:ccbs.recall
  Scenario: An unanswered recall starts no call, and whatever user A is told names the request
    When user B hangs up
    Then user A gets CCBS RECALL:
      | CCBSI | $id |
    When the CCBS recall timer runs out
    Then user A may get CCBS CANCELLED:
      | CCBSI | $id |
    And user A may get CCBS FAILED:
      | CCBSI | $id |
    And user A may get CCBS RECALL:
      | CCBSI | $id |
    And user B gets no D-SETUP

  @id:CCBS-SW-TIMER-03 @req:CCBS-5.2.1.6-1 @pics:ccbs.cancelled
  Scenario: Each of two users is told of that user's request, and not with a false cause
    Given user F has the profile "CCBS"
    And user F calls user C
    And user F gets D-RELEASE or D-DISCONNECT
    And user F gets CCBS CALL-INFORMATION-RETENTION:
      | TETRA call identifier | $callIdF |
    And user F sends CCBS REQUEST:
      | TETRA call identifier | $callIdF |
    And user F gets CCBS REQUEST ACK:
      | CCBS request result | Successful |
      | CCBSI               | $idF       |
    When the CCBS service duration timer runs out
    Then user A gets CCBS CANCELLED:
      | CCBSI              | $id                                           |
      | Cancellation cause | Service duration timer expired or Unspecified |
    And user F gets CCBS CANCELLED:
      | CCBSI              | $idF                                          |
      | Cancellation cause | Service duration timer expired or Unspecified |

  @id:CCBS-SW-TIMER-04 @req:CCBS-5.2.1.6-1 @pics:ccbs.recall @pics:ccbs.cancelled
  Scenario: An unanswered recall is not ended with a false cause
    Given user B hangs up
    And user A gets CCBS RECALL:
      | CCBSI | $id |
    When the CCBS recall timer runs out
    Then user A may get CCBS CANCELLED:
      | CCBSI              | $id                                 |
      | Cancellation cause | Recall timer expired or Unspecified |
    And user A may get CCBS FAILED:
      | CCBSI | $id |
    And user A may get CCBS RECALL:
      | CCBSI | $id |
    And user B gets no D-SETUP
