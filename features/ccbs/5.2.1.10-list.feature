# Needs ccbs.cancel, since the harness takes back each request with CANCEL after the case.
@ccbs @swmi @pics:ccbs.list @pics:ccbs.cancel @pics:ccbs.several
Feature: EN 300 392-12-13 clauses 5.2.1.10 and 5.2.1.11, the list of requests

  Either order passes here; clause 4.3 has the case for the order.

  Background: User A has requests for users B and C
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
      | CCBSI               | $b         |
    And user A calls user C
    And user A gets D-RELEASE or D-DISCONNECT
    And user A gets CCBS CALL-INFORMATION-RETENTION:
      | TETRA call identifier | $call2 |
    And user A sends CCBS REQUEST:
      | TETRA call identifier | $call2 |
    And user A gets CCBS REQUEST ACK:
      | CCBS request result | Successful |
      | CCBSI               | $c         |

  # In this format the list may be counted as two requests, as one number, or as having no elements.
  @id:CCBS-SW-LIST-01 @req:CCBS-5.2.1.11-1 @req:CCBS-5.2.1.10-1
  Scenario: The number of requests
    When user A sends CCBS LIST:
      | List request | Number of requests |
    Then user A gets CCBS LIST ACK:
      | Accept/Reject       | Successful         |
      | Length of CCBS list | 2 or 1 or 0        |
      | List request        | Number of requests |
    And its bits are "001101 xxxxx x 0xx xx 010 0"

  @id:CCBS-SW-LIST-02 @req:CCBS-5.2.1.11-1 @req:CCBS-5.2.1.10-1
  Scenario: The identifiers
    When user A sends CCBS LIST:
      | List request | List of CCBSI |
    Then user A gets CCBS LIST ACK:
      | Accept/Reject | Successful    |
      | List request  | List of CCBSI |
    And its bits are "001101 xxxxx x 010 xx {$b:3} {$c:3} 0 or 001101 xxxxx x 010 xx {$c:3} {$b:3} 0"

  @id:CCBS-SW-LIST-03 @req:CCBS-5.2.1.11-1 @req:CCBS-5.2.1.10-1
  Scenario: The identifiers, each with its called user
    When user A sends CCBS LIST:
      | List request | Detailed list |
    Then user A gets CCBS LIST ACK:
      | Accept/Reject | Successful    |
      | List request  | Detailed list |
    And its bits are "001101 xxxxx x 010 xx {$b:3} {SSI of B} {MNI of B} {$c:3} {SSI of C} {MNI of C} 0 or 001101 xxxxx x 010 xx {$c:3} {SSI of C} {MNI of C} {$b:3} {SSI of B} {MNI of B} 0"

  @id:CCBS-SW-LIST-04 @req:CCBS-5.2.1.11-1
  Scenario: Another user's list shows none of them
    Given user F has the profile "CCBS"
    When user F sends CCBS LIST:
      | List request | Detailed list |
    Then user F gets CCBS LIST ACK:
      | Length of CCBS list | absent or 0             |
      | List request        | absent or Detailed list |

  @id:CCBS-SW-LIST-05 @req:CCBS-5.2.1.11-1
  Scenario: A cancelled request is not in the list that the same message asks for
    When user A sends CCBS CANCEL and CCBS LIST:
      | CCBSI        | $b            |
      | List request | Detailed list |
    Then user A gets CCBS CANCEL ACK:
      | CCBSI               | $b         |
      | Cancellation result | Successful |
    And user A gets CCBS LIST ACK:
      | Detailed list | $c for C |

  @id:CCBS-SW-LIST-06 @req:CCBS-5.2.1.11-1 @pics:ccbs.recall
  Scenario: A request that is being recalled is still outstanding
    Given user B hangs up
    And user A gets CCBS RECALL:
      | CCBSI | $b or $c |
    And user A may get CCBS RECALL:
      | CCBSI | $b or $c |
    When user A sends CCBS LIST:
      | List request | List of CCBSI |
    Then user A gets CCBS LIST ACK:
      | CCBSI | $b, $c or $c, $b |
