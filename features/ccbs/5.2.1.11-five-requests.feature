# Needs ccbs.cancel, since the harness takes back each request with CANCEL after the case.
@ccbs @swmi @pics:ccbs.five @pics:ccbs.cancel
Feature: EN 300 392-12-13 clauses 4.2.11, 5.2.1.3 and 5.2.1.11, with every identifier in use

  Background: User A has five requests
    Given user A has the profile "CCBS"
    And users B1, B2, B3, B4, B5 and B6 have the profile "ordinary"
    And user B1 is in a call with user B2
    And user B3 is in a call with user B4
    And user B6 is in a call with user B5
    And user A calls user B1
    And user A gets D-RELEASE or D-DISCONNECT
    And user A gets CCBS CALL-INFORMATION-RETENTION:
      | TETRA call identifier | $callFirst |
    And user A sends CCBS REQUEST:
      | TETRA call identifier | $callFirst |
    And user A gets CCBS REQUEST ACK:
      | CCBS request result | Successful |
      | CCBSI               | $first     |
    And user A calls user B2
    And user A gets D-RELEASE or D-DISCONNECT
    And user A gets CCBS CALL-INFORMATION-RETENTION:
      | TETRA call identifier | $callSecond |
    And user A sends CCBS REQUEST:
      | TETRA call identifier | $callSecond |
    And user A gets CCBS REQUEST ACK:
      | CCBS request result | Successful |
      | CCBSI               | $second    |
    And user A calls user B3
    And user A gets D-RELEASE or D-DISCONNECT
    And user A gets CCBS CALL-INFORMATION-RETENTION:
      | TETRA call identifier | $callThird |
    And user A sends CCBS REQUEST:
      | TETRA call identifier | $callThird |
    And user A gets CCBS REQUEST ACK:
      | CCBS request result | Successful |
      | CCBSI               | $third     |
    And user A calls user B4
    And user A gets D-RELEASE or D-DISCONNECT
    And user A gets CCBS CALL-INFORMATION-RETENTION:
      | TETRA call identifier | $callFourth |
    And user A sends CCBS REQUEST:
      | TETRA call identifier | $callFourth |
    And user A gets CCBS REQUEST ACK:
      | CCBS request result | Successful |
      | CCBSI               | $fourth    |
    And user A calls user B5
    And user A gets D-RELEASE or D-DISCONNECT
    And user A gets CCBS CALL-INFORMATION-RETENTION:
      | TETRA call identifier | $callFifth |
    And user A sends CCBS REQUEST:
      | TETRA call identifier | $callFifth |
    And user A gets CCBS REQUEST ACK:
      | CCBS request result | Successful |
      | CCBSI               | $fifth     |

  @id:CCBS-SW-FIVE-01 @req:CCBS-5.2.1.11-1 @req:CCBS-4.3-4 @pics:ccbs.list
  Scenario: Each format of the list has all five
    When user A sends CCBS LIST:
      | List request | Number of requests |
    Then user A gets CCBS LIST ACK:
      | Number of CCBS requests | 5 |
    When user A sends CCBS LIST:
      | List request | List of CCBSI |
    Then user A gets CCBS LIST ACK:
      | CCBSI | $first, $second, $third, $fourth, $fifth |
    When user A sends CCBS LIST:
      | Routeing     | Home SwMI of sender |
      | List request | Detailed list       |
    Then user A gets CCBS LIST ACK:
      | Detailed list | $first for B1, $second for B2, $third for B3, $fourth for B4, $fifth for B5 |

  @id:CCBS-SW-FIVE-02 @req:CCBS-4.2.11-2
  Scenario: A repeat of the oldest request is accepted all the same
    Given user A calls user B1
    And user A gets D-RELEASE or D-DISCONNECT
    And user A gets CCBS CALL-INFORMATION-RETENTION:
      | TETRA call identifier | $call |
    When user A sends CCBS REQUEST:
      | TETRA call identifier | $call |
    Then user A gets CCBS REQUEST ACK:
      | CCBS request result | Successful            |
      | CCBSI               | 1 or 2 or 3 or 4 or 5 |

  @id:CCBS-SW-FIVE-03 @req:CCBS-5.2.1.3-2
  Scenario: The identifier 5 is cancelled like any other
    When user A sends CCBS CANCEL:
      | CCBSI | 5 |
    Then user A gets CCBS CANCEL ACK:
      | CCBSI               | 5          |
      | Cancellation result | Successful |

  @id:CCBS-SW-FIVE-04 @req:CCBS-5.2.1.14-1 @req:CCBS-5.2.1.14-2 @pics:ccbs.recall
  Scenario: The fifth request is recalled under its own identifier
    When user B5 hangs up
    Then user A gets CCBS RECALL:
      | CCBSI | $fifth |

  # Table 17 leaves open whether one answer covers them all, or each request gets its own.
  @id:CCBS-SW-FIVE-05 @req:CCBS-5.2.1.3-2 @pics:ccbs.recall
  Scenario: The value 7 cancels all five
    When user A sends CCBS CANCEL:
      | CCBSI | All |
    Then user A gets CCBS CANCEL ACK:
      | Cancellation result | Successful    |
      | CCBSI               | All or $first |
    And user A may get CCBS CANCEL ACK:
      | Cancellation result | Successful |
      | CCBSI               | $second    |
    And user A may get CCBS CANCEL ACK:
      | Cancellation result | Successful |
      | CCBSI               | $third     |
    And user A may get CCBS CANCEL ACK:
      | Cancellation result | Successful |
      | CCBSI               | $fourth    |
    And user A may get CCBS CANCEL ACK:
      | Cancellation result | Successful |
      | CCBSI               | $fifth     |
    When user B1 hangs up
    And user B3 hangs up
    And user B5 hangs up
    Then user A gets no CCBS RECALL
