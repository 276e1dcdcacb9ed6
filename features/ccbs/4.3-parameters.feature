@ccbs @swmi @pics:ccbs
Feature: EN 300 392-12-13 clause 4.3, identifiers and the list of requests

  @id:CCBS-SW-PARAM-01 @req:CCBS-4.3-3 @pics:ccbs.cancel @pics:ccbs.five
  Scenario: A sixth request finds no identifier left
    Given user A has the profile "CCBS"
    And users B1, B2, B3, B4, B5 and B6 have the profile "ordinary"
    And user B1 is in a call with user B2
    And user B3 is in a call with user B4
    And user B5 is in a call with user B6
    And user A calls user B1
    And user A gets D-RELEASE or D-DISCONNECT
    And user A gets CCBS CALL-INFORMATION-RETENTION:
      | TETRA call identifier | $call1 |
    And user A sends CCBS REQUEST:
      | TETRA call identifier | $call1 |
    And user A gets CCBS REQUEST ACK:
      | CCBS request result | Successful |
    And user A calls user B2
    And user A gets D-RELEASE or D-DISCONNECT
    And user A gets CCBS CALL-INFORMATION-RETENTION:
      | TETRA call identifier | $call2 |
    And user A sends CCBS REQUEST:
      | TETRA call identifier | $call2 |
    And user A gets CCBS REQUEST ACK:
      | CCBS request result | Successful |
    And user A calls user B3
    And user A gets D-RELEASE or D-DISCONNECT
    And user A gets CCBS CALL-INFORMATION-RETENTION:
      | TETRA call identifier | $call3 |
    And user A sends CCBS REQUEST:
      | TETRA call identifier | $call3 |
    And user A gets CCBS REQUEST ACK:
      | CCBS request result | Successful |
    And user A calls user B4
    And user A gets D-RELEASE or D-DISCONNECT
    And user A gets CCBS CALL-INFORMATION-RETENTION:
      | TETRA call identifier | $call4 |
    And user A sends CCBS REQUEST:
      | TETRA call identifier | $call4 |
    And user A gets CCBS REQUEST ACK:
      | CCBS request result | Successful |
    And user A calls user B5
    And user A gets D-RELEASE or D-DISCONNECT
    And user A gets CCBS CALL-INFORMATION-RETENTION:
      | TETRA call identifier | $call5 |
    And user A sends CCBS REQUEST:
      | TETRA call identifier | $call5 |
    And user A gets CCBS REQUEST ACK:
      | CCBS request result | Successful |
    And user A calls user B6
    And user A gets D-RELEASE or D-DISCONNECT:
      | Call identifier | $call6 |
    When user A sends CCBS REQUEST:
      | TETRA call identifier | $call6 |
      | Called party          | B6     |
    Then user A gets CCBS REQUEST ACK:
      | CCBS request result | Unsuccessful |

  # A SwMI that reuses the lowest free identifier now has the newest request under the lowest one.
  @id:CCBS-SW-PARAM-02 @req:CCBS-4.3-4 @pics:ccbs.list @pics:ccbs.cancel @pics:ccbs.several
  Scenario: The list is in the order of the requests, whatever their identifiers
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
      | CCBSI               | $first     |
    And user A calls user C
    And user A gets D-RELEASE or D-DISCONNECT
    And user A gets CCBS CALL-INFORMATION-RETENTION:
      | TETRA call identifier | $call2 |
    And user A sends CCBS REQUEST:
      | TETRA call identifier | $call2 |
    And user A gets CCBS REQUEST ACK:
      | CCBS request result | Successful |
      | CCBSI               | $second    |
    And user A sends CCBS CANCEL:
      | CCBSI | $first |
    And user A gets CCBS CANCEL ACK:
      | Cancellation result | Successful |
    And user A calls user B
    And user A gets D-RELEASE or D-DISCONNECT
    And user A gets CCBS CALL-INFORMATION-RETENTION:
      | TETRA call identifier | $call3 |
    And user A sends CCBS REQUEST:
      | TETRA call identifier | $call3 |
    And user A gets CCBS REQUEST ACK:
      | CCBS request result | Successful |
      | CCBSI               | $third     |
    When user A sends CCBS LIST:
      | List request | Detailed list |
    Then user A gets CCBS LIST ACK:
      | Detailed list | $second for C, $third for B |

  # The text does not say that an empty list must be refused, so an accepted one of length 0 also passes.
  @id:CCBS-SW-PARAM-03 @req:CCBS-4.3-2 @req:CCBS-5.2.1.11-1 @pics:ccbs.list
  Scenario Outline: A <row> user with no request asks for the list
    Given user A has the profile "<profile>"
    When user A sends CCBS LIST:
      | List request | List of CCBSI |
    Then user A gets CCBS LIST ACK:
      | Reject cause        | absent or Rejected for any reason or <true causes> |
      | Length of CCBS list | absent or 0                                        |
      | List request        | absent or List of CCBSI                            |
    And its bits are "001101 xxxxx x xxxxx 0"

    Examples:
      | row          | profile  | true causes                                           |
      | subscribed   | CCBS     | No outstanding CCBS request                           |
      | unsubscribed | ordinary | No outstanding CCBS request or Not an authorized user |

  @id:CCBS-SW-PARAM-04 @req:CCBS-5.2.1.14-1 @pics:!ccbs.several @pics:ccbs.cancel @pics:ccbs.recall
  Scenario: A SwMI that takes one request at a time keeps it when it refuses a second
    Given user A has the profile "CCBS"
    And users B and C have the profile "ordinary"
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
    And user A calls user C
    And user A gets D-RELEASE or D-DISCONNECT:
      | Call identifier | $call |
    And user A sends CCBS REQUEST:
      | TETRA call identifier | $call |
      | Called party          | C     |
    And user A gets CCBS REQUEST ACK:
      | CCBS request result | Unsuccessful |
    When user B hangs up
    Then user A gets CCBS RECALL:
      | CCBSI | $id |
