# Needs ccbs.cancel, since the harness takes back each request with CANCEL after the case.
@ccbs @swmi @pics:ccbs.cancel
Feature: EN 300 392-12-13 clause 4.2.13, user B becomes free while user A is busy

  @id:CCBS-SW-BUSY-01 @req:CCBS-4.2.13-2
  Scenario: A busy user A is told that user B is free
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
    Then user A gets CCBS USER-B-FREE:
      | CCBSI | $id |
