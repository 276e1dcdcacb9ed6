@cad @swmi @pics:cad
Feature: EN 300 392-12-6 clause 6.5.3.2, both parties restricted, with diversion

  Background:
    Given user D has the profile "dispatcher"

  @id:CAD-SW-TWO-05 @req:CAD-6.5.3.1-1 @req:CAD-6.5.3.2-8
  Scenario: Whether one dispatcher decides or two, a call between restricted users waits and can be rejected
    Given user A has the profile "CAD outgoing speech"
    And user B has the profile "CAD incoming speech"
    When user A calls user B
    Then user A gets CAD INTERCEPTED:
      | Interception cause | including Restricted basic service or Restricted destination address |
      | Dispatcher         | D or absent                                                          |
    And user D gets CAD REQUEST:
      | SS-CAD intercepting SwMI call identifier | $call                                                                |
      | Interception cause                       | including Restricted basic service or Restricted destination address |
      | Circuit mode type                        | Speech                                                               |
      | Calling party                            | A or absent                                                          |
      | Called party                             | B or absent                                                          |
    When user D sends U-FACILITY with CAD REJECT:
      | SS-CAD intercepting SwMI call identifier | $call                     |
      | Rejection cause                          | Restricted source address |
    Then user A gets CAD REJECTED:
      | Rejection cause | Restricted source address |
      | Dispatcher      | D or absent               |
    And user A gets D-RELEASE or D-DISCONNECT
    And user B gets nothing

  @pics:cad.twoDispatchers
  Rule: Each party has its own dispatcher

    The second is asked in the manner of the first. After a diversion that can mean a call to the second as well.

    Background:
      Given user B has the profile "CAD incoming speech, second dispatcher"
      And user E has the profile "second dispatcher"

    @id:CAD-SW-TWO-06 @req:CAD-6.5.3.2-5 @req:CAD-6.5.3.2-4
    Scenario: After immediate set-up to the first, the second is still asked
      Given user A has the profile "CAD immediate"
      And user A calls user B
      And user A may get CAD DIVERTED
      And user D gets D-SETUP with CAD REQUEST:
        | SS-CAD intercepting SwMI call identifier | $first |
      And user D answers
      And users A and D are connected
      When user D sends U-INFO with CAD ACCEPT:
        | SS-CAD intercepting SwMI call identifier | $first |
      Then user A gets CAD ACCEPTED
      And user D gets D-RELEASE or D-DISCONNECT
      And user E gets CAD REQUEST:
        | Interception cause         | including Restricted basic service or Restricted destination address |
        | Circuit mode type          | Speech                                                               |
        | CAD REQUEST: Calling party | A or absent                                                          |
        | CAD REQUEST: Called party  | B or absent                                                          |
      And user E may get D-SETUP
      And user A may get CAD INTERCEPTED:
        | Interception cause | including Restricted basic service or Restricted destination address |
        | Dispatcher         | E or absent                                                          |
      And user A may get CAD DIVERTED
      And user B gets nothing

    @id:CAD-SW-TWO-07 @req:CAD-6.5.3.2-5 @req:CAD-6.5.3.2-9
    Scenario: After DIVERT by the first, the call goes on only when the second has accepted too
      Given user A has the profile "CAD outgoing speech"
      And user A calls user B
      And user A may get CAD INTERCEPTED
      And user D gets CAD REQUEST:
        | SS-CAD intercepting SwMI call identifier | $first |
      And user D sends U-FACILITY with CAD DIVERT:
        | SS-CAD intercepting SwMI call identifier | $first |
      And user A may get CAD DIVERTED
      And user D gets D-SETUP
      And user D may get D-SETUP with CAD REQUEST
      And user D answers
      And users A and D are connected
      When user D sends U-INFO with CAD ACCEPT:
        | SS-CAD intercepting SwMI call identifier | $first |
      Then user A gets CAD ACCEPTED
      And user D gets D-RELEASE or D-DISCONNECT
      And user E gets CAD REQUEST:
        | SS-CAD intercepting SwMI call identifier | $second                                                              |
        | Interception cause                       | including Restricted basic service or Restricted destination address |
        | Circuit mode type                        | Speech                                                               |
        | CAD REQUEST: Calling party               | A or absent                                                          |
        | CAD REQUEST: Called party                | B or absent                                                          |
      And user E may get D-SETUP
      And user A may get CAD INTERCEPTED:
        | Interception cause | including Restricted basic service or Restricted destination address |
        | Dispatcher         | E or absent                                                          |
      And user A may get CAD DIVERTED
      And user B gets nothing
      When user E sends U-FACILITY with CAD ACCEPT:
        | SS-CAD intercepting SwMI call identifier | $second |
      Then user A gets CAD ACCEPTED
      And user E may get D-RELEASE or D-DISCONNECT
      And user B gets D-SETUP:
        | Calling party             | A or absent       |
        | Basic service information | Speech individual |
        | Simplex/duplex selection  | Simplex           |

    @id:CAD-SW-TWO-08 @req:CAD-6.5.3.2-7 @req:CAD-6.5.3.2-5
    Scenario: DIVERT by the second brings the call to the second
      Given user A has the profile "CAD outgoing speech"
      And user A calls user B
      And user A may get CAD INTERCEPTED
      And user D gets CAD REQUEST:
        | SS-CAD intercepting SwMI call identifier | $first |
      And user D sends U-FACILITY with CAD ACCEPT:
        | SS-CAD intercepting SwMI call identifier | $first |
      And user A may get CAD ACCEPTED
      And user A may get CAD INTERCEPTED
      And user E gets CAD REQUEST:
        | SS-CAD intercepting SwMI call identifier | $second |
      When user E sends U-FACILITY with CAD DIVERT:
        | SS-CAD intercepting SwMI call identifier | $second |
      Then user E gets D-SETUP:
        | Calling party | A or absent |
      And user E may get D-SETUP with CAD REQUEST
      When user E answers
      Then users A and E are connected
      And user A has got CAD DIVERTED:
        | Interception cause | including Restricted basic service or Restricted destination address |
        | Dispatcher         | E or absent                                                          |
      And user D gets nothing
      And user B gets nothing
