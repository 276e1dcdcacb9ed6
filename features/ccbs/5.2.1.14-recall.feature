# Needs ccbs.cancel, since the harness takes back each request with CANCEL after the case.
@ccbs @swmi @pics:ccbs.recall @pics:ccbs.cancel
Feature: EN 300 392-12-13 clause 5.2.1.14, recall and completion within one SwMI

  Background: User A's call with priority 5 found user B busy
    Given user A has the profile "CCBS"
    And users B and C have the profile "ordinary"
    And user B is in a call with user C
    And user A calls user B:
      | Call priority | 5 |
    And user A gets D-RELEASE or D-DISCONNECT
    And user A gets CCBS CALL-INFORMATION-RETENTION:
      | TETRA call identifier | $call |

  @id:CCBS-SW-RECALL-01 @req:CCBS-5.2.1.14-1 @req:CCBS-5.2.1.14-2
  Scenario Outline: User A is recalled once user B is free, and not before (<row> hangs up)
    Given user A sends CCBS REQUEST:
      | TETRA call identifier | $call |
    And user A gets CCBS REQUEST ACK:
      | CCBS request result | Successful |
      | CCBSI               | $id        |
    Then user A gets no CCBS RECALL
    When user <row> hangs up
    Then user A gets CCBS RECALL
    And its bits are "001101 xxxxx {$id:3} 0"
    And user B gets no D-SETUP

    Examples:
      | row |
      | B   |
      | C   |

  @id:CCBS-SW-RECALL-02 @req:CCBS-5.2.1.14-1
  Scenario: Without a request there is no recall
    When user B hangs up
    Then user A gets no CCBS RECALL

  @id:CCBS-SW-RECALL-03 @req:CCBS-5.2.1.15-2 @req:CCBS-5.2.1.7-2 @req:CCBS-4.3-1 @req:CCBS-5.1.2-1 @req:CCBS-5.1.3-1
  Scenario: The accepted recall becomes a call of the original priority, which ends the request
    Given user A sends CCBS REQUEST:
      | TETRA call identifier | $call |
    And user A gets CCBS REQUEST ACK:
      | CCBS request result | Successful |
      | CCBSI               | $id        |
    And user B hangs up
    And user A gets CCBS RECALL
    When user A calls user B with CCBS CCBSI:
      | CCBSI         | $id |
      | Call priority | 5   |
    Then user B gets D-SETUP:
      | Calling party             | A or absent       |
      | Call priority             | 5                 |
      | Basic service information | Speech individual |
    And user B may get CCBS CCBSI
    When user B answers
    Then user B gets D-CONNECT ACKNOWLEDGE:
      | Call identifier | the call of B |
    And user A is connected
    When user A hangs up
    Then user B gets D-RELEASE or D-DISCONNECT
    And user A may get CCBS CANCELLED:
      | CCBSI | $id |
    And user A gets no CCBS RECALL
