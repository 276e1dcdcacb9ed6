@ci @colp @swmi
Feature: EN 300 392-12-1 clause 5.5.1, COLP in the SwMI

  @id:CI-SW-COLP-02 @req:CI-5.5.1.1.1-1 @req:CI-5.5.1.1.1-5 @req:CI-5.5.1.3.1-1 @req:CI-5.3.2.1.2-1 @req:CI-5.3.2.2.1-1
  @req:CI-5.3.2.3-1 @req:CI-5.3.2.3-2 @req:CI-5.2.1.2-1 @req:CI-5.2.1.3-1 @req:CI-5.2.1.3-4 @req:CI-A.2-2 @pics:colp
  Scenario Outline: The caller is shown who answered a <method> call, although that user has no COLP
    Given user A has the profile "COLP"
    And user B has the profile "ordinary"
    And user A calls user B:
      | Hook method selection | <method> |
    And user B gets D-SETUP
    When user B answers
    Then user A gets D-CONNECT or D-INFO with CI INFORM4 COLP PRESENTATION:
      | Connected user | B |
    And its bits are "000001 01000 1 1 01 {SSI of B} 0 0 or 000001 01000 1 1 10 {SSI of B} {MNI of B} 0 0"
    And users A and B are connected
    And user A gets no CI EXTERNAL NUMBER PARAMETERS COLP

    Examples:
      | method |
      | Hook   |
      | Direct |

  @id:CI-SW-COLP-03 @req:CI-5.5.1.1.1-2 @req:CI-5.3.2.3-1 @pics:colp
  Scenario: A caller without COLP is told nothing, although the connected user has it
    Given user A has the profile "ordinary"
    And user B has the profile "COLP"
    And user A calls user B
    And user B gets D-SETUP
    When user B answers
    Then users A and B are connected
    And user A gets no CI INFORM4 COLP PRESENTATION
    And user B gets no CI INFORM4 COLP PRESENTATION

  @colr @id:CI-SW-COLP-04 @req:CI-5.5.1.1.1-2 @pics:colr
  Scenario: A caller without COLP is not told of a restriction either
    Given user A has the profile "ordinary"
    And user B has the profile "COLR permanent"
    And user A calls user B
    And user B gets D-SETUP
    When user B answers
    Then user A gets D-CONNECT:
      | Notification indicator | not 8 or 9 |
    And user B is connected
    And user A gets no CI INFORM4 COLP PRESENTATION

  @id:CI-SW-COLP-05 @req:CI-5.5.1.1.1-2 @pics:!colp
  Scenario: A SwMI without COLP sends no connected identity
    Given users A and B have the profile "ordinary"
    When user A calls user B
    And user B answers
    Then users A and B are connected
    And user A gets no CI INFORM4 COLP PRESENTATION

  @id:CI-SW-COLP-06 @req:CI-5.5.1.1.1-4 @pics:colp
  Scenario: A repeated U-CONNECT gives one presentation
    Given user A has the profile "COLP"
    And user B has the profile "ordinary"
    And user A calls user B
    And user B gets D-SETUP
    When user B answers
    And user B sends U-CONNECT
    Then user A gets CI INFORM4 COLP PRESENTATION:
      | Connected user | B |
    And users A and B are connected
    And user B may get D-CONNECT ACKNOWLEDGE
    And user A gets no CI INFORM4 COLP PRESENTATION

  @id:CI-SW-COLP-07 @req:CI-5.5.1.2-1 @req:CI-5.2.1.2-1 @req:CI-A.2-2 @pics:colp @pics:group
  Scenario: The connected identity of a group call is the group's
    Given user A has the profile "COLP"
    And group G has the profile "group"
    When user A calls group G
    Then user A gets D-CONNECT or D-INFO with CI INFORM4 COLP PRESENTATION:
      | Connected user | G |
    And its bits are "000001 01000 1 1 01 {SSI of G} 0 0 or 000001 01000 1 1 10 {SSI of G} {MNI of G} 0 0"
    And user A is connected
    And group G has got D-SETUP:
      | Calling party | A or absent |
    And user A gets no CI EXTERNAL NUMBER PARAMETERS COLP

  @id:CI-SW-COLP-08 @req:CI-5.5.1.1.1-1 @req:CI-5.1.1.1-1 @req:CI-5.2.1.2-2 @req:CI-5.3.2.2.1-1 @pics:colp @pics:isi.group
  Scenario: A group of another SwMI is shown with its extension
    Given user A has the profile "COLP"
    And group H has the profile "neighbour's group"
    And user A calls group H
    And neighbour N1 gets ISI-ORIGINATING SETUP
    And neighbour N1 sends ISI-SETUP INITIATE:
      | SS-COLR invoked for connected group | Not invoked |
    And neighbour N1 gets ISI-SETUP ACKNOWLEDGE
    When neighbour N1 sends ISI-CONNECT
    Then user A gets D-CONNECT or D-INFO with CI INFORM4 COLP PRESENTATION:
      | Connected user | TSI of H |
    And its bits are "000001 01000 1 1 10 {SSI of H} {MNI of H} 0 0"
    And user A is connected
    And group H has got D-SETUP:
      | Calling party | A or absent |
