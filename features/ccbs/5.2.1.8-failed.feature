# Needs ccbs.cancel, since the harness takes back each request with CANCEL after the case.
@ccbs @swmi @pics:ccbs.failed @pics:ccbs.cancel
Feature: EN 300 392-12-13 clause 5.2.1.8, failure after a recall

  Background: User B is busy again by the time that user A accepts the recall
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
    And user B hangs up
    And user C gets D-RELEASE or D-DISCONNECT
    And user A gets CCBS RECALL
    And user C is in a call with user B

  # The second string has the 5-bit cause that a bench may select.
  @id:CCBS-SW-FAILED-01 @req:CCBS-5.2.1.8-1
  Scenario: The call is released, and user A is told that CCBS has failed
    When user A calls user B with CCBS CCBSI:
      | CCBSI | $id |
    Then user A gets D-RELEASE or D-DISCONNECT
    And user A has got CCBS FAILED
    And its bits are "001101 xxxxx {$id:3} xxx x 0 or 001101 xxxxx {$id:3} xxxxx x 0"

  @id:CCBS-SW-FAILED-02 @req:CCBS-5.2.1.8-2
  Scenario: The request is maintained, and leads to another recall
    When user A calls user B with CCBS CCBSI:
      | CCBSI | $id |
    Then user A gets D-RELEASE or D-DISCONNECT
    And user A has got CCBS FAILED:
      | CCBSI              | $id        |
      | Request maintained | Maintained |
    When user B hangs up
    Then user A gets CCBS RECALL:
      | CCBSI | $id |

  @id:CCBS-SW-FAILED-03 @req:CCBS-5.2.1.8-1 @req:CCBS-5.2.1.14-1
  Scenario: The failure has no false cause, and no recall follows while user B is busy
    When user A calls user B with CCBS CCBSI:
      | CCBSI | $id |
    And user A gets D-RELEASE or D-DISCONNECT
    Then user A has got CCBS FAILED:
      | CCBSI         | $id                                          |
      | Failure cause | User B busy again or Rejected for any reason |
    And user A gets no CCBS RECALL

  @id:CCBS-SW-FAILED-04 @req:CCBS-5.2.1.14-1 @req:CCBS-5.2.1.15-2
  Scenario: A request that is said to stand is recalled again, and can then be completed
    Given user A calls user B with CCBS CCBSI:
      | CCBSI | $id |
    And user A gets D-RELEASE or D-DISCONNECT
    And user A has got CCBS FAILED:
      | CCBSI              | $id        |
      | Request maintained | Maintained |
    When user C hangs up
    Then user A gets CCBS RECALL:
      | CCBSI | $id |
    When user A calls user B with CCBS CCBSI:
      | CCBSI | $id |
    Then user B gets D-SETUP:
      | Calling party | A or absent |
    And user B may get CCBS CCBSI

  # A SwMI that gives the request up does not list it, and so does not reach the purpose.
  @id:CCBS-SW-FAILED-05 @req:CCBS-5.2.1.8-1 @pics:ccbs.list
  Scenario: A request that is still listed after the failure was said to be maintained
    Given user A calls user B with CCBS CCBSI:
      | CCBSI | $id |
    And user A gets D-RELEASE or D-DISCONNECT
    And 1 silence period passes
    And user A sends CCBS LIST:
      | List request | Detailed list |
    And user A gets CCBS LIST ACK:
      | Detailed list | $id for B |
    Then user A has got CCBS FAILED:
      | CCBSI              | $id        |
      | Request maintained | Maintained |

  @id:CCBS-SW-FAILED-06 @req:CCBS-5.2.1.8-1
  Scenario: A request that is recalled again after the failure was said to be maintained
    Given user A calls user B with CCBS CCBSI:
      | CCBSI | $id |
    And user A gets D-RELEASE or D-DISCONNECT
    And 1 silence period passes
    And user C hangs up
    And user A gets CCBS RECALL:
      | CCBSI | $id |
    Then user A has got CCBS FAILED:
      | CCBSI              | $id        |
      | Request maintained | Maintained |
