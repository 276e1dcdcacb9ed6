@ci @swmi @pics:colp
Feature: EN 300 392-12-1 clause 5.3, when and how the COLP and COLR PDUs are sent

  @colp @id:CI-SW-COLP-01 @req:CI-5.3.2.1.2-2
  Scenario: INFORM4 comes with the connection, and not while the called user is alerted
    Given user A has the profile "COLP"
    And user B has the profile "ordinary"
    And user A calls user B
    And user B gets D-SETUP
    When user B sends U-ALERT
    Then user A gets no CI INFORM4 COLP PRESENTATION
    When user B sends U-CONNECT
    Then user A gets D-CONNECT or D-INFO with CI INFORM4 COLP PRESENTATION:
      | Connected user | B |
    And users A and B are connected

  @colr @id:CI-SW-COLR-01 @req:CI-5.3.3.1.2-1 @pics:colr.override
  Scenario: Nobody hears of an override when there was no restriction
    Given user A has the profile "COLP with override"
    And user B has the profile "ordinary"
    And user A calls user B
    And user B gets D-SETUP
    When user B answers
    Then user A gets CI INFORM4 COLP PRESENTATION:
      | Connected user | B |
    And users A and B are connected
    And user B gets no CI INFORM5 COLR OVERRIDE
    And user A gets no CI INFORM6 COLR OVERRIDE

  @colr @id:CI-SW-COLR-02 @req:CI-5.3.3.1.2-1 @req:CI-5.5.1.2-1 @pics:colr.override @pics:group
  Scenario: Override shows a group that has COLR, and the group is not told
    Unlike that of CLIR, the override of COLR holds in group calls (clauses 5.5.1.2 and 5.5.2.2).

    Given user A has the profile "COLP with override"
    And group G has the profile "group with COLR"
    When user A calls group G
    Then group G gets D-SETUP:
      | Calling party | A or absent |
    And user A is connected
    And user A has got CI INFORM4 COLP PRESENTATION:
      | Connected user | G |
    And user A may get CI INFORM6 COLR OVERRIDE
    And group G gets no CI INFORM5 COLR OVERRIDE

  @colr @id:CI-SW-COLR-03 @req:CI-5.3.3.1.3-2 @pics:colr.inform6
  Scenario: INFORM6 comes in one of the PDUs that can carry INFORM4
    Given user A has the profile "COLP with override"
    And user B has the profile "COLR permanent"
    And user A calls user B
    And user B gets D-SETUP
    When user B answers
    Then user A gets D-CONNECT or D-INFO with CI INFORM6 COLR OVERRIDE
    And user A gets CI INFORM4 COLP PRESENTATION:
      | Connected user | B |
    And user B gets CI INFORM5 COLR OVERRIDE
    And users A and B are connected
