@ccbs @swmi @pics:ccbs.cancel @pics:ccbs.recall @pics:ccbs.several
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

  @id:CCBS-SW-CANCEL-06 @req:CCBS-5.2.1.3-2 @req:CCBS-5.2.1.4-1
  Scenario: The newer request is cancelled from within a call, by way of the home SwMI
    Given user F has the profile "ordinary"
    And user A is in a call with user F
    When user A sends CCBS CANCEL:
      | Routeing | Home SwMI of sender |
      | CCBSI    | $newer              |
    Then user A gets CCBS CANCEL ACK:
      | CCBSI               | $newer     |
      | Cancellation result | Successful |
    When user A hangs up
    And user D hangs up
    Then user A gets no CCBS RECALL
    When user B hangs up
    Then user A gets CCBS RECALL:
      | CCBSI | $older |

  # A SwMI that reuses the lowest free identifier now has the latest request under the lowest one.
  @id:CCBS-SW-CANCEL-07 @req:CCBS-5.2.1.3-2
  Scenario: The value 6 goes by time, whatever the identifiers
    Given user A sends CCBS CANCEL:
      | CCBSI | $older |
    And user A gets CCBS CANCEL ACK:
      | Cancellation result | Successful |
    And user A calls user B
    And user A gets D-RELEASE or D-DISCONNECT
    And user A gets CCBS CALL-INFORMATION-RETENTION:
      | TETRA call identifier | $callLatest |
    And user A sends CCBS REQUEST:
      | TETRA call identifier | $callLatest |
    And user A gets CCBS REQUEST ACK:
      | CCBS request result | Successful |
      | CCBSI               | $latest    |
    When user A sends CCBS CANCEL:
      | CCBSI | Last |
    Then user A gets CCBS CANCEL ACK:
      | CCBSI               | Last or $latest |
      | Cancellation result | Successful      |
    When user B hangs up
    Then user A gets no CCBS RECALL
    When user D hangs up
    Then user A gets CCBS RECALL:
      | CCBSI | $newer |

  @id:CCBS-SW-CANCEL-08 @req:CCBS-5.2.1.3-2
  Scenario: The value 6 cancels the latest of those that are left, also as the second PDU of a message
    When user A sends CCBS CANCEL and CCBS CANCEL:
      | 1: CCBSI | $newer |
      | 2: CCBSI | Last   |
    Then user A gets CCBS CANCEL ACK:
      | CCBSI               | $newer     |
      | Cancellation result | Successful |
    And user A gets CCBS CANCEL ACK:
      | CCBSI               | Last or $older |
      | Cancellation result | Successful     |
    When user B hangs up
    And user D hangs up
    Then user A gets no CCBS RECALL

  @id:CCBS-SW-CANCEL-09 @req:CCBS-5.2.1.3-2 @req:CCBS-5.2.1.4-1
  Scenario: The dummy identifier cancels nothing
    When user A sends CCBS CANCEL:
      | CCBSI | Dummy |
    Then user A gets CCBS CANCEL ACK:
      | CCBSI               | Dummy                                                                                                                                                                                    |
      | Cancellation result | Unsuccessful                                                                                                                                                                             |
      | Reject cause        | Rejected for any reason or Invalid CCBSI reference or Invalid PDU contents or Failure to match or No invoked SS-CCBS requests exist or Other short term denial or Other long term denial |
    When user D hangs up
    Then user A gets CCBS RECALL:
      | CCBSI | $newer |

  @id:CCBS-SW-CANCEL-10 @req:CCBS-5.2.1.3-2 @req:CCBS-5.2.1.14-1
  Scenario Outline: A request is cancelled during its recall (<row>), and the other is recalled in its turn
    Given user D hangs up
    And user A gets CCBS RECALL:
      | CCBSI | $newer |
    When user A sends CCBS CANCEL:
      | CCBSI | <ccbsi> |
    Then user A gets CCBS CANCEL ACK:
      | CCBSI               | <ccbsi> or $newer |
      | Cancellation result | Successful        |
    And user A gets no CCBS RECALL
    When user B hangs up
    Then user A gets CCBS RECALL:
      | CCBSI | $older |

    Examples:
      | row        | ccbsi  |
      | identifier | $newer |
      | last       | Last   |

  @id:CCBS-SW-CANCEL-11 @req:CCBS-5.2.1.3-2
  Scenario: The value 7 also cancels a request that is being recalled
    Given user B hangs up
    And user A gets CCBS RECALL:
      | CCBSI | $older |
    When user A sends CCBS CANCEL:
      | CCBSI | All |
    Then user A gets CCBS CANCEL ACK:
      | Cancellation result | Successful    |
      | CCBSI               | All or $older |
    And user A may get CCBS CANCEL ACK:
      | Cancellation result | Successful |
      | CCBSI               | $newer     |
    When user A sends CCBS CANCEL:
      | CCBSI | $older |
    Then user A gets CCBS CANCEL ACK:
      | CCBSI               | $older                                                                                                                                                           |
      | Cancellation result | Unsuccessful                                                                                                                                                     |
      | Reject cause        | Rejected for any reason or Invalid CCBSI reference or Failure to match or No invoked SS-CCBS requests exist or Other short term denial or Other long term denial |
