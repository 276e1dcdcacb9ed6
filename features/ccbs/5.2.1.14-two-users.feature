# Needs ccbs.cancel, since the harness takes back each request with CANCEL after the case.
@ccbs @swmi @pics:ccbs.recall @pics:ccbs.cancel
Feature: EN 300 392-12-13 clauses 5.2.1.3 and 5.2.1.14, the requests of two users

  An identifier means something only with its user, so users A and F may have the same one.

  Background: Users B and D are busy
    Given users A and F have the profile "CCBS"
    And users B, C, D and E have the profile "ordinary"
    And user B is in a call with user C
    And user E is in a call with user D

  @id:CCBS-SW-USERS-01 @req:CCBS-5.2.1.14-1 @req:CCBS-5.2.1.15-2
  Scenario Outline: Both calls are retained at once, and user <row> is served first
    Given user A calls user B
    And user A gets D-RELEASE or D-DISCONNECT
    And user A gets CCBS CALL-INFORMATION-RETENTION:
      | TETRA call identifier | $callA |
    And user F calls user D
    And user F gets D-RELEASE or D-DISCONNECT
    And user F gets CCBS CALL-INFORMATION-RETENTION:
      | TETRA call identifier | $callF |
    And user A sends CCBS REQUEST:
      | TETRA call identifier | $callA |
    And user A gets CCBS REQUEST ACK:
      | CCBS request result | Successful |
      | CCBSI               | $idA       |
    And user F sends CCBS REQUEST:
      | TETRA call identifier | $callF |
    And user F gets CCBS REQUEST ACK:
      | CCBS request result | Successful |
      | CCBSI               | $idF       |
    When user <called> hangs up
    Then user <row> gets CCBS RECALL:
      | CCBSI | <id> |
    And user <other> gets no CCBS RECALL
    When user <other called> hangs up
    Then user <other> gets CCBS RECALL:
      | CCBSI | <other id> |
    When user <row> calls user <called> with CCBS CCBSI:
      | CCBSI | <id> |
    Then user <called> gets D-SETUP:
      | Calling party | <row> or absent |
    When user <other> calls user <other called> with CCBS CCBSI:
      | CCBSI | <other id> |
    Then user <other called> gets D-SETUP:
      | Calling party | <other> or absent |
    And user B may get CCBS CCBSI
    And user D may get CCBS CCBSI

    Examples:
      | row | called | id   | other | other called | other id |
      | A   | B      | $idA | F     | D            | $idF     |
      | F   | D      | $idF | A     | B            | $idA     |

  @id:CCBS-SW-USERS-02 @req:CCBS-5.2.1.3-2
  Scenario Outline: User A cancels <row>, and user F's later request stands
    Given user A calls user B
    And user A gets D-RELEASE or D-DISCONNECT
    And user A gets CCBS CALL-INFORMATION-RETENTION:
      | TETRA call identifier | $callIdA |
    And user A sends CCBS REQUEST:
      | TETRA call identifier | $callIdA |
    And user A gets CCBS REQUEST ACK:
      | CCBS request result | Successful |
      | CCBSI               | $idA       |
    And user F calls user D
    And user F gets D-RELEASE or D-DISCONNECT
    And user F gets CCBS CALL-INFORMATION-RETENTION:
      | TETRA call identifier | $callIdF |
    And user F sends CCBS REQUEST:
      | TETRA call identifier | $callIdF |
    And user F gets CCBS REQUEST ACK:
      | CCBS request result | Successful |
      | CCBSI               | $idF       |
    When user A sends CCBS CANCEL:
      | CCBSI | <ccbsi> |
    Then user A gets CCBS CANCEL ACK:
      | CCBSI               | <ccbsi> or $idA |
      | Cancellation result | Successful      |
    When user B hangs up
    And user D hangs up
    Then user F gets CCBS RECALL:
      | CCBSI | $idF |
    And user A gets no CCBS RECALL

    Examples:
      | row  | ccbsi |
      | one  | $idA  |
      | last | Last  |
      | all  | All   |

  # The SwMI may recall both at once, or one after the other in either order.
  @id:CCBS-SW-USERS-03 @req:CCBS-5.2.1.14-1 @pics:ccbs.several
  Scenario Outline: Both wait for user B, and user <row> is recalled at the latest when the other gives up
    Given user A calls user B
    And user A gets D-RELEASE or D-DISCONNECT
    And user A gets CCBS CALL-INFORMATION-RETENTION:
      | TETRA call identifier | $callIdA |
    And user A sends CCBS REQUEST:
      | TETRA call identifier | $callIdA |
    And user A gets CCBS REQUEST ACK:
      | CCBS request result | Successful |
      | CCBSI               | $idA       |
    And user F calls user B
    And user F gets D-RELEASE or D-DISCONNECT
    And user F gets CCBS CALL-INFORMATION-RETENTION:
      | TETRA call identifier | $callIdF |
    And user F sends CCBS REQUEST:
      | TETRA call identifier | $callIdF |
    And user F gets CCBS REQUEST ACK:
      | CCBS request result | Successful |
      | CCBSI               | $idF       |
    When user B hangs up
    And 1 silence period passes
    And user <other> sends CCBS CANCEL:
      | CCBSI | <other id> |
    Then user <other> gets CCBS CANCEL ACK:
      | CCBSI               | <other id> |
      | Cancellation result | Successful |
    And user <row> has got CCBS RECALL:
      | CCBSI | <id> |
    And user <other> may get CCBS RECALL:
      | CCBSI | <other id> |

    Examples:
      | row | id   | other | other id |
      | A   | $idA | F     | $idF     |
      | F   | $idF | A     | $idA     |

  @id:CCBS-SW-USERS-04 @req:CCBS-5.2.1.11-1 @pics:ccbs.list
  Scenario Outline: Each user's list has that user's request alone (<row>)
    Given user A calls user B
    And user A gets D-RELEASE or D-DISCONNECT
    And user A gets CCBS CALL-INFORMATION-RETENTION:
      | TETRA call identifier | $callIdA |
    And user A sends CCBS REQUEST:
      | TETRA call identifier | $callIdA |
    And user A gets CCBS REQUEST ACK:
      | CCBS request result | Successful |
      | CCBSI               | $idA       |
    And user F calls user D
    And user F gets D-RELEASE or D-DISCONNECT
    And user F gets CCBS CALL-INFORMATION-RETENTION:
      | TETRA call identifier | $callIdF |
    And user F sends CCBS REQUEST:
      | TETRA call identifier | $callIdF |
    And user F gets CCBS REQUEST ACK:
      | CCBS request result | Successful |
      | CCBSI               | $idF       |
    When user A sends CCBS LIST:
      | List request | <format> |
    And user F sends CCBS LIST:
      | List request | <format> |
    Then user A gets CCBS LIST ACK:
      | <element> | <of A> |
    And user F gets CCBS LIST ACK:
      | <element> | <of F> |

    Examples:
      | row         | format             | element                 | of A       | of F       |
      | number      | Number of requests | Number of CCBS requests | 1          | 1          |
      | identifiers | List of CCBSI      | CCBSI                   | $idA       | $idF       |
      | details     | Detailed list      | Detailed list           | $idA for B | $idF for D |
