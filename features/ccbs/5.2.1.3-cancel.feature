@ccbs @swmi @pics:ccbs.cancel @pics:ccbs.recall
Feature: EN 300 392-12-13 clauses 5.2.1.3 and 5.2.1.4, cancellation by the user

  Which requests are left shows in the recalls that follow.

  Background: User A has a request for user B, and a later one for user D
    Given user A has the profile "CCBS"
    And users B, C, D and E have the profile "ordinary"
    And user B is in a call with user C
    And user D is in a call with user E
    And user A calls user B
    And user A gets D-RELEASE or D-DISCONNECT
    And user A gets CCBS CALL-INFORMATION-RETENTION:
      | TETRA call identifier | $call1 |
    And user A sends CCBS REQUEST:
      | TETRA call identifier | $call1 |
    And user A gets CCBS REQUEST ACK:
      | CCBS request result | Successful |
      | CCBSI               | $older     |
    And user A calls user D
    And user A gets D-RELEASE or D-DISCONNECT
    And user A gets CCBS CALL-INFORMATION-RETENTION:
      | TETRA call identifier | $call2 |
    And user A sends CCBS REQUEST:
      | TETRA call identifier | $call2 |
    And user A gets CCBS REQUEST ACK:
      | CCBS request result | Successful |
      | CCBSI               | $newer     |

  @id:CCBS-SW-CANCEL-01 @req:CCBS-5.2.1.3-2 @req:CCBS-5.2.1.3-1 @req:CCBS-5.2.1.4-1
  Scenario: An identifier cancels that request alone
    When user A sends CCBS CANCEL:
      | CCBSI | $older |
    Then user A gets CCBS CANCEL ACK:
      | Cancellation result | Successful |
    And its bits are "001101 xxxxx {$older:3} x 0"
    When user B hangs up
    Then user A gets no CCBS RECALL
    When user D hangs up
    Then user A gets CCBS RECALL:
      | CCBSI | $newer |

  @id:CCBS-SW-CANCEL-02 @req:CCBS-5.2.1.3-2 @req:CCBS-5.2.1.4-1
  Scenario: The value 6 cancels the latest request
    When user A sends CCBS CANCEL:
      | CCBSI | Last |
    Then user A gets CCBS CANCEL ACK:
      | Cancellation result | Successful |
    And its bits are "001101 xxxxx 110 x 0 or 001101 xxxxx {$newer:3} x 0"
    When user D hangs up
    Then user A gets no CCBS RECALL
    When user B hangs up
    Then user A gets CCBS RECALL:
      | CCBSI | $older |

  # Table 17 leaves open whether one answer covers them all, or each request gets its own.
  @id:CCBS-SW-CANCEL-03 @req:CCBS-5.2.1.3-2 @req:CCBS-5.2.1.4-1
  Scenario: The value 7 cancels every request
    When user A sends CCBS CANCEL:
      | CCBSI | All |
    Then user A gets CCBS CANCEL ACK:
      | Cancellation result | Successful    |
      | CCBSI               | All or $older |
    And user A may get CCBS CANCEL ACK:
      | Cancellation result | Successful |
      | CCBSI               | $newer     |
    When user B hangs up
    And user D hangs up
    Then user A gets no CCBS RECALL

  @id:CCBS-SW-CANCEL-04 @req:CCBS-5.2.1.4-1 @req:CCBS-5.2.1.3-2
  Scenario: An identifier that is no longer in use is refused with a cause, and cancels nothing
    Given user A sends CCBS CANCEL:
      | CCBSI | $newer |
    And user A gets CCBS CANCEL ACK:
      | Cancellation result | Successful |
    When user A sends CCBS CANCEL:
      | CCBSI | $newer |
    Then user A gets CCBS CANCEL ACK:
      | Cancellation result | Unsuccessful |
    And its bits are "001101 xxxxx {$newer:3} x xxxxx 0"
    When user B hangs up
    Then user A gets CCBS RECALL:
      | CCBSI | $older |

  @id:CCBS-SW-CANCEL-05 @req:CCBS-5.2.1.3-2
  Scenario: Another user cannot cancel user A's request by its identifier
    Given user F has the profile "CCBS"
    When user F sends CCBS CANCEL:
      | CCBSI | $older |
    Then user F gets CCBS CANCEL ACK:
      | Cancellation result | Unsuccessful |
      | CCBSI               | $older       |
    When user B hangs up
    Then user A gets CCBS RECALL:
      | CCBSI | $older |
