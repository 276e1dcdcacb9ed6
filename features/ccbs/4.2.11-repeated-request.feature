# Needs ccbs.cancel, since the harness takes back each request with CANCEL after the case.
@ccbs @swmi @pics:ccbs.cancel
Feature: EN 300 392-12-13 clause 4.2.11, a repeated request

  # The SwMI may keep the identifier or give a new one.
  @id:CCBS-SW-REPEAT-01 @req:CCBS-4.2.11-2
  Scenario: A second request with the same parameters is accepted
    Given user A has the profile "CCBS"
    And users B and C have the profile "ordinary"
    And user B is in a call with user C
    And user A calls user B
    And user A gets D-RELEASE or D-DISCONNECT
    And user A gets CCBS CALL-INFORMATION-RETENTION:
      | TETRA call identifier | $call1 |
    And user A sends CCBS REQUEST:
      | TETRA call identifier | $call1 |
    And user A gets CCBS REQUEST ACK:
      | CCBS request result | Successful |
    And user A calls user B
    And user A gets D-RELEASE or D-DISCONNECT
    And user A gets CCBS CALL-INFORMATION-RETENTION:
      | TETRA call identifier | $call2 |
    When user A sends CCBS REQUEST:
      | TETRA call identifier | $call2 |
    Then user A gets CCBS REQUEST ACK:
      | CCBS request result | Successful            |
      | CCBSI               | 1 or 2 or 3 or 4 or 5 |

  @id:CCBS-SW-REPEAT-02 @req:CCBS-4.2.11-2 @pics:ccbs.recall
  Scenario Outline: The request for a <row> call is repeated for that very call, and still leads to a recall
    Given user A has the profile "CCBS"
    And users B and C have the profile "ordinary"
    And user B is in a call with user C
    And user A calls user B:
      | Basic service information | <service>  |
      | Call priority             | <priority> |
    And user A gets D-RELEASE or D-DISCONNECT
    And user A gets CCBS CALL-INFORMATION-RETENTION:
      | TETRA call identifier | $call |
    And user A sends CCBS REQUEST:
      | TETRA call identifier | $call |
    And user A gets CCBS REQUEST ACK:
      | CCBS request result | Successful |
      | CCBSI               | $id        |
    And 1 silence period passes
    When user A sends CCBS REQUEST:
      | TETRA call identifier | $call |
    Then user A gets CCBS REQUEST ACK:
      | CCBS request result | Successful |
      | CCBSI               | $again     |
    When user B hangs up
    Then user A gets CCBS RECALL:
      | CCBSI | $id or $again |
    And user A may get CCBS RECALL:
      | CCBSI | $id or $again |

    Examples:
      | row    | service             | priority |
      | speech | Speech individual   | 5        |
      | data   | Data 7.2 individual | 0        |
