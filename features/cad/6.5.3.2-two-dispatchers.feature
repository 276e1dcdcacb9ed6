@cad @swmi @pics:cad.twoDispatchers
Feature: EN 300 392-12-6 clause 6.5.3.2, a dispatcher for each party

  The clause lets one dispatcher decide for both parties; these cases are for a SwMI that asks each. No text fixes who
  is asked first, so a SwMI that begins with the called user's dispatcher gets INCONC.

  Background:
    Given user A has the profile "CAD outgoing speech"
    And user B has the profile "CAD incoming speech, second dispatcher"
    And user D has the profile "dispatcher"
    And user E has the profile "second dispatcher"
    And user A calls user B
    And user A may get CAD INTERCEPTED
    And user D gets CAD REQUEST:
      | SS-CAD intercepting SwMI call identifier | $first |

  @id:CAD-SW-TWO-01 @req:CAD-6.5.3.2-5 @req:CAD-6.5.3.2-3
  Scenario: The call goes on only when both have accepted
    When user D sends U-FACILITY with CAD ACCEPT:
      | SS-CAD intercepting SwMI call identifier | $first |
    Then user A gets CAD ACCEPTED
    And user E gets D-FACILITY with CAD REQUEST:
      | SS-CAD intercepting SwMI call identifier | $second                                                              |
      | Interception cause                       | including Restricted basic service or Restricted destination address |
      | Circuit mode type                        | Speech                                                               |
      | Calling party                            | A or absent                                                          |
      | Called party                             | B or absent                                                          |
    And user A may get CAD INTERCEPTED:
      | Interception cause | including Restricted basic service or Restricted destination address |
      | Dispatcher         | E or absent                                                          |
    And user B gets nothing
    When user E sends U-FACILITY with CAD ACCEPT:
      | SS-CAD intercepting SwMI call identifier | $second |
    Then user A gets CAD ACCEPTED
    And user B gets D-SETUP:
      | Calling party | A or absent |

  @id:CAD-SW-TWO-02 @req:CAD-6.5.3.2-8
  Scenario: When the first rejects, the second is never asked
    When user D sends U-FACILITY with CAD REJECT:
      | SS-CAD intercepting SwMI call identifier | $first                   |
      | Rejection cause                          | Restricted basic service |
    Then user A gets CAD REJECTED:
      | Rejection cause | Restricted basic service |
      | Dispatcher      | D or absent              |
    And user A gets D-RELEASE or D-DISCONNECT
    And user E gets nothing
    And user B gets nothing

  Rule: The first has accepted

    Background:
      Given user D sends U-FACILITY with CAD ACCEPT:
        | SS-CAD intercepting SwMI call identifier | $first |
      And user A may get CAD ACCEPTED
      And user A may get CAD INTERCEPTED
      And user E gets CAD REQUEST:
        | SS-CAD intercepting SwMI call identifier | $second |

    @id:CAD-SW-TWO-03 @req:CAD-6.5.3.2-5 @req:CAD-6.5.3.2-8
    Scenario: The first cannot accept in the place of the second, who rejects
      When user D sends U-FACILITY with CAD ACCEPT:
        | SS-CAD intercepting SwMI call identifier | $second |
      Then user B gets nothing
      When user E sends U-FACILITY with CAD REJECT:
        | SS-CAD intercepting SwMI call identifier | $second                  |
        | Rejection cause                          | Restricted basic service |
      Then user A gets CAD REJECTED:
        | Rejection cause | Restricted basic service |
        | Dispatcher      | E or absent              |
      And user A gets D-RELEASE or D-DISCONNECT
      And user B gets nothing

    @id:CAD-SW-TWO-04 @req:CAD-6.5.3.2-10
    Scenario: When the caller gives up, CANCEL goes to the one who has yet to answer
      When user A hangs up
      Then user E gets D-FACILITY with CAD CANCEL:
        | SS-CAD intercepting SwMI call identifier | $second |
      And user D may get CAD CANCEL
      And user B gets nothing
