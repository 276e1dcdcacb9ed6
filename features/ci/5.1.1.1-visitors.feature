@ci @swmi @pics:isi.migration
Feature: EN 300 392-12-1 clauses 4.1.1.1 and 5.1.1.1, a visitor at either end of a call

  A bare SSI names a user of the network itself, so only the whole ITSI names a visitor. How a call reaches a visitor,
  and whom a visitor may call, belongs to the basic call: a SwMI that does not set the call up leaves these inconclusive.

  @colp @id:CI-SW-WHO-09 @req:CI-5.1.1.1-1 @pics:colp
  Scenario Outline: A visitor who answers a <method> call is named with the extension of the home network
    Given user A has the profile "COLP"
    And user V has the profile "visitor"
    And user A calls user V:
      | Hook method selection | <method> |
    And user V gets D-SETUP
    When user V answers
    Then user A gets CI INFORM4 COLP PRESENTATION:
      | Connected user | TSI of V |
    And users A and V are connected

    Examples:
      | method |
      | Hook   |
      | Direct |

  @clip @id:CI-SW-WHO-10 @req:CI-4.1.1.1-1 @req:CI-4.5.1.1.1-2 @pics:clip @pics:group
  Scenario: A visitor who calls a group is named with the extension of the home network
    Given user V has the profile "visitor"
    And group G has the profile "group"
    And user V calls group G
    And user V is connected
    Then group G has got D-SETUP:
      | Calling party | TSI of V |
