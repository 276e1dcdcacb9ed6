@ci @swmi
Feature: EN 300 392-12-1 clauses 5.6 and 5.7, COLP and COLR with other services, and without timers

  @colr @id:CI-SW-TPI-04 @req:CI-5.6.2.2-1 @pics:colr
  Scenario: A connected user with COLR who takes the turn is not named
    Given user A has the profile "ordinary"
    And user B has the profile "COLR permanent"
    And user A is in a call with user B
    When user A sends U-TX CEASED
    And user B sends U-TX CEASED
    And user B sends U-TX DEMAND
    And user A gets D-TX GRANTED
    Then the identity of user B appears in nothing sent to user A

  @colp @id:CI-SW-CFU-01 @req:CI-5.6.3.1-1 @req:CI-5.5.1.1.1-5 @pics:colp @pics:other.forwarding
  Scenario: After forwarding, the caller is shown the user who answered
    Given user A has the profile "COLP"
    And user B has the profile "forwarding"
    And user C has the profile "forwarded-to"
    And user A calls user B
    And user C gets D-SETUP
    When user C answers
    Then user A gets CI INFORM4 COLP PRESENTATION:
      | Connected user | C |
    And users A and C are connected
    And user A gets no CI INFORM4 COLP PRESENTATION:
      | Connected user | not C |

  @colr @id:CI-SW-CFU-02 @req:CI-5.6.3.2-1 @pics:colp @pics:colr @pics:other.forwarding
  Scenario: A forwarded-to user with COLR is hidden, from INFORM4 and from any notice of the diversion
    Given user A has the profile "COLP"
    And user B has the profile "forwarding to COLR"
    And user C has the profile "forwarded-to with COLR"
    And user A calls user B
    And user C gets D-SETUP
    When user C answers
    Then user A gets CI INFORM4 COLP PRESENTATION:
      | Connected user | absent |
    And users A and C are connected
    And the identity of user C appears in nothing sent to user A

  @colr @id:CI-SW-CFU-03 @req:CI-5.6.3.2-3 @pics:colr.override @pics:other.forwarding
  Scenario: Override shows a forwarded-to user with COLR, but only on answer
    Given user A has the profile "COLP with override"
    And user B has the profile "forwarding to COLR"
    And user C has the profile "forwarded-to with COLR"
    And user A calls user B
    And user C gets D-SETUP
    Then user A gets no CI INFORM4 COLP PRESENTATION
    When user C answers
    Then user A gets CI INFORM4 COLP PRESENTATION:
      | Connected user | C |
    And user C gets D-CONNECT ACKNOWLEDGE with CI INFORM5 COLR OVERRIDE
    And user A may get CI INFORM6 COLR OVERRIDE
    And user A is connected

  @colr @id:CI-SW-CFU-04 @req:CI-5.6.3.2-3 @pics:colr.override @pics:other.forwarding
  Scenario: Override does not put a forwarded-to user with COLR into a notice of the diversion
    The call is never answered, so nothing that the caller gets may name that user.

    Given user A has the profile "COLP with override"
    And user B has the profile "forwarding to COLR"
    And user C has the profile "forwarded-to with COLR"
    And user A calls user B
    And user C gets D-SETUP
    When user C sends U-ALERT
    Then the identity of user C appears in nothing sent to user A

  @colr @id:CI-SW-CAD-01 @req:CI-5.6.4-1 @pics:colr @pics:cad
  Scenario: COLR does not hide the called user from the dispatcher who must authorize an outgoing call
    CAD REQUEST must name the parties only when the destination or source is restricted, so this case restricts one.

    Given user A has the profile "CAD destination with a COLR party"
    And user B has the profile "listed party with COLR"
    And user D has the profile "dispatcher"
    When user A calls user B
    Then user D gets CAD REQUEST:
      | Interception cause | Restricted destination address or Restricted destination address + Restricted basic service |
      | Circuit mode type  | Speech                                                                                      |
      | Calling party      | A                                                                                           |
      | Called party       | B                                                                                           |
    And user A gets CAD INTERCEPTED:
      | Interception cause | Restricted destination address or Restricted destination address + Restricted basic service |
      | Dispatcher         | D or absent                                                                                 |
    And user D may get CAD CANCEL

  @colr @id:CI-SW-CAD-02 @req:CI-5.6.4-2 @pics:colp @pics:colr @pics:cad
  Scenario: COLR holds in an incoming call that the dispatcher has authorized
    Given user A has the profile "COLP"
    And user B has the profile "CAD incoming with COLR"
    And user D has the profile "dispatcher"
    And user A calls user B
    And user A gets CAD INTERCEPTED
    And user D gets CAD REQUEST:
      | SS-CAD intercepting SwMI call identifier | $call |
    And user D sends U-FACILITY with CAD ACCEPT:
      | SS-CAD intercepting SwMI call identifier | $call |
    And user A may get CAD ACCEPTED
    And user B gets D-SETUP
    When user B answers
    Then user A gets CI INFORM4 COLP PRESENTATION:
      | Connected user | absent |
    And users A and B are connected
    And the identity of user B appears in nothing sent to user A

  @colr @id:CI-SW-COLR-14 @req:CI-5.7-1 @pics:colp @pics:colr.temporary
  Scenario Outline: A late answer is still <outcome>
    Given user A has the profile "COLP"
    And user B has the profile "COLR temporary, default allowed"
    And user A calls user B
    And user B gets D-SETUP
    And user B sends U-ALERT
    When 3 silence periods pass
    And user B sends U-CONNECT with CI INVOKE COLR:
      | SS-COLR requested by connected user | <choice> |
    Then user A gets CI INFORM4 COLP PRESENTATION:
      | Connected user | <shown> |
    And users A and B are connected

    Examples:
      | outcome    | choice         | shown  |
      | presented  | No restriction | B      |
      | restricted | Restriction    | absent |
