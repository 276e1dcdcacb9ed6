# Needs ccbs.cancel, since the harness takes back each request with CANCEL after the case.
@ccbs @swmi @pics:ccbs.recall @pics:ccbs.cancel
Feature: EN 300 392-12-13 clauses 4.2.13 and 5.2.1.14, user B becomes free while user A is busy

  Clause 4.2.13 binds only the terminal. The SwMI may recall user A at once, or wait until user A is free too.

  @id:CCBS-SW-BUSY-01 @req:CCBS-5.2.1.14-1
  Scenario: A user A who was busy is recalled all the same
    Given user A has the profile "CCBS"
    And users B and C have the profile "ordinary"
    And user B is in a call with user C
    And user D has the profile "ordinary"
    And user A calls user B
    And user A gets D-RELEASE or D-DISCONNECT
    And user A gets CCBS CALL-INFORMATION-RETENTION:
      | TETRA call identifier | $call |
    And user A sends CCBS REQUEST:
      | TETRA call identifier | $call |
    And user A gets CCBS REQUEST ACK:
      | CCBS request result | Successful |
      | CCBSI               | $id        |
    And user A is in a call with user D
    When user B hangs up
    Then user A may get CCBS USER-B-FREE:
      | CCBSI | $id |
    When 1 silence period passes
    And user A hangs up
    Then user A has got CCBS RECALL:
      | CCBSI | $id |

  @id:CCBS-SW-BUSY-02 @req:CCBS-5.2.1.14-1
  Scenario: A user A who was called meanwhile is recalled once the other party hangs up
    Given user A has the profile "CCBS"
    And users B, C and D have the profile "ordinary"
    And user B is in a call with user C
    And user A calls user B
    And user A gets D-RELEASE or D-DISCONNECT
    And user A gets CCBS CALL-INFORMATION-RETENTION:
      | TETRA call identifier | $callId |
    And user A sends CCBS REQUEST:
      | TETRA call identifier | $callId |
    And user A gets CCBS REQUEST ACK:
      | CCBS request result | Successful |
      | CCBSI               | $id        |
    And user D is in a call with user A
    When user C hangs up
    Then user A may get CCBS USER-B-FREE:
      | CCBSI | $id |
    When 1 silence period passes
    And user D hangs up
    Then user A has got CCBS RECALL:
      | CCBSI | $id |

  @id:CCBS-SW-BUSY-03 @req:CCBS-5.2.1.3-2
  Scenario: A request that waits for user A is cancelled like any other
    Given user A has the profile "CCBS"
    And users B, C and D have the profile "ordinary"
    And user B is in a call with user C
    And user A calls user B
    And user A gets D-RELEASE or D-DISCONNECT
    And user A gets CCBS CALL-INFORMATION-RETENTION:
      | TETRA call identifier | $callId |
    And user A sends CCBS REQUEST:
      | TETRA call identifier | $callId |
    And user A gets CCBS REQUEST ACK:
      | CCBS request result | Successful |
      | CCBSI               | $id        |
    And user A is in a call with user D
    And user B hangs up
    And user A may get CCBS USER-B-FREE or CCBS RECALL:
      | CCBSI | $id |
    And 1 silence period passes
    When user A sends CCBS CANCEL:
      | CCBSI | All |
    Then user A gets CCBS CANCEL ACK:
      | CCBSI               | All or $id |
      | Cancellation result | Successful |
    When user A sends CCBS CANCEL:
      | CCBSI | $id |
    Then user A gets CCBS CANCEL ACK:
      | CCBSI               | $id          |
      | Cancellation result | Unsuccessful |
