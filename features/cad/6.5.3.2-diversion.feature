@cad @swmi @pics:cad
Feature: EN 300 392-12-6 clause 6.5.3.2, authorization with diversion to the dispatcher

  Background:
    Given user B has the profile "ordinary"
    And user D has the profile "dispatcher"

  @id:CAD-SW-DIV-01 @req:CAD-6.5.3.2-1 @req:CAD-6.1.11-1 @req:CAD-6.5.1-1
  Scenario: With immediate set-up, the dispatcher gets the call together with the REQUEST
    Given user A has the profile "CAD immediate"
    When user A calls user B
    Then user D gets D-SETUP with CAD REQUEST:
      | Interception cause         | Restricted basic service |
      | Circuit mode type          | Speech                   |
      | CAD REQUEST: Calling party | A or absent              |
      | CAD REQUEST: Called party  | B or absent              |
      | D-SETUP: Calling party     | A or absent              |
    When user D answers
    Then users A and D are connected
    And user A has got D-CALL PROCEEDING, D-INFO, D-ALERT or D-CONNECT with CAD DIVERTED
    And its bits are "000110 10011 00001 0 or 000110 10011 00001 1 1 01 {SSI of D} 0 or 000110 10011 00001 1 1 10 {SSI of D} {MNI of D} 0"
    And user B gets nothing

  @id:CAD-SW-DIV-02 @req:CAD-6.5.3.2-7 @req:CAD-6.1.10-1 @req:CAD-6.5.3.2-4 @req:CAD-6.5.3.2-9
  Scenario: DIVERT brings the call to the dispatcher, whose decision is still awaited
    Given user A has the profile "CAD outgoing speech"
    And user A calls user B
    And user A may get CAD INTERCEPTED
    And user D gets CAD REQUEST:
      | SS-CAD intercepting SwMI call identifier | $call |
    When user D sends U-FACILITY holding the bits "000110 10010 {$call:14} 0"
    Then user D gets D-SETUP:
      | Calling party | A or absent |
    And user D may get D-SETUP with CAD REQUEST
    When user D answers
    Then users A and D are connected
    And user A has got CAD DIVERTED:
      | Interception cause | Restricted basic service |
      | Dispatcher         | D or absent              |
    And user B gets nothing
    When user D sends U-INFO with CAD ACCEPT:
      | SS-CAD intercepting SwMI call identifier | $call |
    Then user A gets CAD ACCEPTED
    And user D gets D-RELEASE or D-DISCONNECT
    And user B gets D-SETUP:
      | Calling party | A or absent |

  @id:CAD-SW-DIV-07 @req:CAD-6.5.3.2-10
  Scenario: The caller gives up before the dispatcher has answered
    Given user A has the profile "CAD immediate"
    And user A calls user B
    And user A may get CAD DIVERTED
    And user D gets D-SETUP with CAD REQUEST:
      | SS-CAD intercepting SwMI call identifier | $call |
    When user A hangs up
    Then user D gets CAD CANCEL:
      | SS-CAD intercepting SwMI call identifier | $call |
    And user D gets D-RELEASE or D-DISCONNECT
    And user B gets nothing

  Rule: The dispatcher has asked for the call, and is speaking to the caller

    Background:
      Given user A has the profile "CAD outgoing speech"
      And user A calls user B
      And user A may get CAD INTERCEPTED
      And user D gets CAD REQUEST:
        | SS-CAD intercepting SwMI call identifier | $call |
      And user D sends U-FACILITY with CAD DIVERT:
        | SS-CAD intercepting SwMI call identifier | $call |
      And user A may get CAD DIVERTED
      And user D gets D-SETUP
      And user D may get D-SETUP with CAD REQUEST
      And user D answers
      And users A and D are connected

    @id:CAD-SW-DIV-08 @req:CAD-6.5.3.2-8
    Scenario Outline: REJECT in <carrier> releases both
      When user D sends <carrier> with CAD REJECT:
        | SS-CAD intercepting SwMI call identifier | $call   |
        | Rejection cause                          | <cause> |
      Then user A gets CAD REJECTED:
        | Rejection cause | <cause>     |
        | Dispatcher      | D or absent |
      And user A gets D-RELEASE or D-DISCONNECT
      And user D gets D-RELEASE or D-DISCONNECT
      And user B gets nothing

      Examples:
        | row      | carrier    | cause                     |
        | info     | U-INFO     | Restricted area           |
        | facility | U-FACILITY | Restricted source address |

    @id:CAD-SW-DIV-09 @req:CAD-6.5.3.2-4 @req:CAD-6.5.3.2-3 @req:CAD-6.1.1-1
    Scenario Outline: ACCEPT counts in <carrier> too
      When user D sends <carrier> with CAD ACCEPT:
        | SS-CAD intercepting SwMI call identifier | $call |
      Then user A gets CAD ACCEPTED
      And user D gets D-RELEASE or D-DISCONNECT
      And user B gets D-SETUP:
        | Calling party | A or absent |

      Examples:
        | row      | carrier     |
        | facility | U-FACILITY  |
        | demand   | U-TX DEMAND |

    @id:CAD-SW-DIV-10 @req:CAD-6.5.3.2-10
    Scenario: The caller gives up, and the request is cancelled all the same
      When user A hangs up
      Then user D gets CAD CANCEL:
        | SS-CAD intercepting SwMI call identifier | $call |
      And user D gets D-RELEASE or D-DISCONNECT
      And user B gets nothing

  Rule: The caller is speaking to the dispatcher

    Background:
      Given user A has the profile "CAD immediate"
      And user A calls user B
      And user A may get CAD DIVERTED
      And user D gets D-SETUP with CAD REQUEST:
        | SS-CAD intercepting SwMI call identifier | $call |
      And user D answers
      And users A and D are connected

    @id:CAD-SW-DIV-03 @req:CAD-6.5.3.2-4 @req:CAD-6.5.3.2-3 @req:CAD-6.5.3.2-9
    Scenario: ACCEPT frees the dispatcher, and the called user gets the set-up that the caller asked for
      When user D sends U-INFO with CAD ACCEPT:
        | SS-CAD intercepting SwMI call identifier | $call |
      Then user A gets CAD ACCEPTED
      And user D gets D-RELEASE or D-DISCONNECT
      And user B gets D-SETUP:
        | Calling party             | A or absent       |
        | Basic service information | Speech individual |
        | Simplex/duplex selection  | Simplex           |
      When user B answers
      Then user B is connected
      And user A may get D-CONNECT
      And user A gets no D-RELEASE or D-DISCONNECT

    @id:CAD-SW-DIV-04 @req:CAD-6.5.3.2-8
    Scenario: REJECT releases both
      When user D sends U-INFO with CAD REJECT:
        | SS-CAD intercepting SwMI call identifier | $call                    |
        | Rejection cause                          | Restricted basic service |
      Then user A gets CAD REJECTED:
        | Rejection cause | Restricted basic service |
        | Dispatcher      | D or absent              |
      And user A gets D-RELEASE or D-DISCONNECT
      And user D gets D-RELEASE or D-DISCONNECT
      And user B gets nothing

    @id:CAD-SW-DIV-05 @req:CAD-6.5.3.2-10
    Scenario: The caller gives up, so the request is cancelled and the dispatcher released
      When user A hangs up
      Then user D gets CAD CANCEL:
        | SS-CAD intercepting SwMI call identifier | $call |
      And user D gets D-RELEASE or D-DISCONNECT
      And user B gets nothing

    @id:CAD-SW-DIV-06 @req:CAD-6.5-1
    Scenario: A dispatcher who hangs up with no answer has not authorized the call
      # Stage 1 leaves open what becomes of the call. The SwMI may end it, or ask again.
      When user D hangs up
      Then user B gets nothing
      And user A gets no CAD ACCEPTED
      And user A may get CAD REJECTED
      And user A may get CAD INTERCEPTED
      And user D may get D-SETUP
      And user D may get CAD REQUEST
      And user D may get CAD CANCEL:
        | SS-CAD intercepting SwMI call identifier | $call |
