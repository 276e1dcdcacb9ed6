@general @swmi @pics:other.barring
Feature: EN 300 392-9 clause 6, order of invocation

  @id:GEN-SW-ORD-01 @req:GEN-6-1 @pics:cad
  Scenario Outline: CAD intercepts an <direction> call before barring can refuse it
    Given user A has the profile "<caller>"
    And user B has the profile "<called>"
    And user D has the profile "dispatcher"
    When user A calls user B
    Then user D gets D-FACILITY with CAD REQUEST:
      | SS-CAD intercepting SwMI call identifier | $call   |
      | Interception cause                       | <cause> |
      | Circuit mode type                        | Speech  |
    And user A gets CAD INTERCEPTED:
      | Interception cause | <cause>     |
      | Dispatcher         | D or absent |
    And user A gets no D-RELEASE or D-DISCONNECT
    And user B gets nothing
    When user A hangs up
    Then user D gets CAD CANCEL:
      | SS-CAD intercepting SwMI call identifier | $call |

    Examples:
      | direction | caller                  | called                  | cause                                                                |
      | outgoing  | CAD outgoing and barred | ordinary                | including Restricted basic service                                   |
      | incoming  | ordinary                | CAD incoming and barred | including Restricted basic service or Restricted destination address |

  @id:GEN-SW-ORD-02 @req:GEN-6-1 @pics:other.forwarding
  Scenario: A call that the called user bars is not forwarded
    Given user A has the profile "ordinary"
    And user B has the profile "barred incoming and forwarding"
    And user C has the profile "forwarded-to"
    When user A calls user B
    Then user A gets D-RELEASE or D-DISCONNECT:
      | Notification indicator | Call barred by SS-BIC or absent |
    And user B gets nothing
    And user C gets nothing
