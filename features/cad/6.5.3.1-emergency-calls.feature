@cad
Feature: EN 300 392-12-6 clauses 6.5.2, 6.5.3.1 and 6.5.5.1, emergency calls

  Stage 3 does not say whether a restriction holds for an emergency call, so no case asks a SwMI to hold one back or to
  let one pass. It does say what happens to a call that meets no restriction, and what a terminal tells its user.

  @swmi @id:CAD-SW-EMG-01 @req:CAD-6.5.3.1-3 @pics:cad
  Scenario Outline: An emergency call that meets no restriction of the <row> user goes straight through
    Given user A has the profile "<caller>"
    And user B has the profile "<called>"
    And user D has the profile "dispatcher"
    When user A calls user B:
      | Call priority | 15 |
    Then user B gets D-SETUP:
      | Calling party | A or absent |
    And user D gets no CAD REQUEST

    Examples:
      | row     | caller            | called     |
      | calling | CAD outgoing data | ordinary   |
      | called  | ordinary          | CAD source |

  @terminal @id:CAD-MS-EMG-01 @req:CAD-5.2.12-1 @req:CAD-5.2.2-1 @req:CAD-6.5.2-1 @pics:cad.restricted
  Scenario: The caller is told that its emergency call is intercepted, and then accepted
    Given the user calls user B:
      | Call priority | 15 |
    And the terminal sends U-SETUP
    When the network sends D-CALL PROCEEDING with CAD INTERCEPTED:
      | Interception cause | Restricted basic service |
    Then the user gets TNSS-CAD-INTERCEPTED indication:
      | Interception cause               | Restricted basic service |
      | Intercepting dispatcher identity | absent                   |
    When the network sends D-INFO with CAD ACCEPTED
    Then the user gets TNSS-CAD-ACCEPTED indication
    And the call is connected

  @terminal @id:CAD-MS-EMG-02 @req:CAD-5.2.17-1 @pics:cad.dispatcher @display-suffices
  Scenario: The dispatcher is shown the request that comes with a diverted emergency call
    When the network sends D-SETUP with CAD REQUEST:
      | Call priority                            | 15              |
      | SS-CAD intercepting SwMI call identifier | 4711            |
      | Interception cause                       | Restricted area |
      | Circuit mode type                        | Speech          |
    Then the user gets TNSS-CAD-REQUEST indication:
      | Call identifier    | 4711            |
      | Interception cause | Restricted area |
      | Circuit mode type  | Speech          |
