# Needs ccbs.cancel, since the harness takes back each request with CANCEL after the case.
@ccbs @swmi @pics:ccbs.cancel
Feature: EN 300 392-12-13 clause 5.2.1.14, the ways in which user B becomes free

  Background:
    Given user A has the profile "CCBS"
    And users B and C have the profile "ordinary"

  @id:CCBS-SW-RECALL-04 @req:CCBS-5.2.1.14-1 @pics:ccbs.recall
  Scenario Outline: A call of user B's that was never answered is <row>
    Given user <caller> calls user <called>
    And user <called> gets D-SETUP
    And user <called> sends U-ALERT
    And user A calls user B
    And user A gets D-RELEASE or D-DISCONNECT
    And user A gets CCBS CALL-INFORMATION-RETENTION:
      | TETRA call identifier | $callId |
    And user A sends CCBS REQUEST:
      | TETRA call identifier | $callId |
    And user A gets CCBS REQUEST ACK:
      | CCBS request result | Successful |
      | CCBSI               | $id        |
    Then user A gets no CCBS RECALL
    When user <who> sends U-DISCONNECT:
      | Disconnect cause | <cause> |
    Then user A gets CCBS RECALL:
      | CCBSI | $id |

    Examples:
      | row       | caller | called | who | cause                             |
      | abandoned | C      | B      | C   | User requested                    |
      | rejected  | B      | C      | C   | Call rejected by the called party |

  # A SwMI need not count a group call as busy. It then hears "busy" from user B, and may recall at any time.
  @id:CCBS-SW-RECALL-05 @req:CCBS-5.2.1.14-1 @pics:ccbs.recall @pics:group
  Scenario: User B's own group call ends
    Given group G has the profile "group"
    And user B calls group G
    And user B is connected
    And user A calls user B
    And user A gets D-RELEASE or D-DISCONNECT
    And user A gets CCBS CALL-INFORMATION-RETENTION:
      | TETRA call identifier | $callId |
    And user A sends CCBS REQUEST:
      | TETRA call identifier | $callId |
    And user A gets CCBS REQUEST ACK:
      | CCBS request result | Successful |
      | CCBSI               | $id        |
    When user B hangs up
    Then user A has got CCBS RECALL:
      | CCBSI | $id |

  @id:CCBS-SW-RECALL-06 @req:CCBS-5.2.1.14-1 @pics:ccbs.recall
  Scenario: User B is free again before the request
    Given user B is in a call with user C
    And user A calls user B
    And user A gets D-RELEASE or D-DISCONNECT
    And user A gets CCBS CALL-INFORMATION-RETENTION:
      | TETRA call identifier | $call |
    And user B hangs up
    And user C gets D-RELEASE or D-DISCONNECT
    When user A sends CCBS REQUEST:
      | TETRA call identifier | $call |
    And user A gets CCBS REQUEST ACK:
      | CCBS request result | Successful |
      | CCBSI               | $id        |
    Then user A gets CCBS RECALL:
      | CCBSI | $id |

  @id:CCBS-SW-RECALL-07 @req:CCBS-5.2.1.14-1 @pics:ccbs.recall
  Scenario: User B's call outlasts the retention of user A's
    Given user B is in a call with user C
    And user A calls user B
    And user A gets D-RELEASE or D-DISCONNECT
    And user A gets CCBS CALL-INFORMATION-RETENTION:
      | TETRA call identifier | $callId |
    And user A sends CCBS REQUEST:
      | TETRA call identifier | $callId |
    And user A gets CCBS REQUEST ACK:
      | CCBS request result | Successful |
      | CCBSI               | $id        |
    When the CCBS retention timer runs out
    And user B hangs up
    Then user A gets CCBS RECALL:
      | CCBSI | $id |

  # Clause 5.2.1.14 leaves a SwMI with CCBS no choice, whatever its PICS says.
  @id:CCBS-SW-RECALL-08 @req:CCBS-5.2.1.14-1 @pics:!ccbs.recall
  Scenario: A SwMI that accepts a request recalls its user
    Given user B is in a call with user C
    And user A calls user B
    And user A gets D-RELEASE or D-DISCONNECT
    And user A gets CCBS CALL-INFORMATION-RETENTION:
      | TETRA call identifier | $callId |
    And user A sends CCBS REQUEST:
      | TETRA call identifier | $callId |
    And user A gets CCBS REQUEST ACK:
      | CCBS request result | Successful |
      | CCBSI               | $id        |
    When user B hangs up
    Then user A gets CCBS RECALL:
      | CCBSI | $id |
