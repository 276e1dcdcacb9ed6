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

  @clir @id:CI-SW-WHO-11 @req:CI-4.5.2.2-1 @req:CI-4.5.2.1.1-1 @pics:clip @pics:clir.visitors
  Scenario Outline: A visitor with permanent CLIR is withheld from <party>
    Given user V has the profile "visitor with CLIR and COLR"
    And <party> has the profile "<profile>"
    And user V calls <party>:
      | CLIR control | <control> |
    Then <party> has got D-SETUP:
      | Notification indicator | 8 or absent |
      | Calling party          | absent      |
    And the identity of user V appears in nothing sent to <party>

    Examples:
      | row        | party   | profile  | control        |
      | individual | user B  | ordinary | No restriction |
      | group      | group G | group    | Default        |

  @clir @id:CI-SW-WHO-12 @req:CI-4.5.1.3-4 @req:CI-4.5.2.1.1-5 @pics:clir.override @pics:clir.visitors
  Scenario: Override shows the whole ITSI of a visitor with CLIR, and the visitor is told
    Given user V has the profile "visitor with CLIR and COLR"
    And user B has the profile "override privilege"
    And user V calls user B
    Then user B has got D-SETUP:
      | Calling party | TSI of V |
    And user B may get CI INFORM3 CLIR OVERRIDE
    When user B answers
    Then users V and B are connected
    And user V has got CI INFORM2 CLIR OVERRIDE

  @colr @id:CI-SW-WHO-13 @req:CI-5.5.2.2-2 @pics:colp @pics:colr.visitors
  Scenario: A visitor with permanent COLR is withheld from the caller
    Given user A has the profile "COLP"
    And user V has the profile "visitor with CLIR and COLR"
    And user A calls user V
    And user V gets D-SETUP
    When user V answers
    Then user A gets CI INFORM4 COLP PRESENTATION
    And its bits are "000001 01000 0"
    And users A and V are connected
    And the identity of user V appears in nothing sent to user A
