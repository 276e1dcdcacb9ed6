@ci @clir
Feature: EN 300 392-12-1 clause 4.7, CLIP and CLIR have no timers

  @terminal @id:CI-MS-CLIR-15 @req:CI-4.7-1 @req:CI-4.1.3.2.2-1 @pics:clir
  Scenario: An override that is reported late in the call still reaches the user
    Given the terminal is in an outgoing call
    When 3 silence periods pass
    And the network sends D-INFO with CI INFORM2 CLIR OVERRIDE
    Then the user gets TNSS-CLIR-INFORM2 indication:
      | SS-CLIR overridden by connected user | Overridden |

  @swmi @id:CI-SW-CLIR-13 @req:CI-4.7-1 @req:CI-4.6.2.2-1 @pics:clir.temporary @pics:group
  Scenario: A restriction chosen for a group call has not lapsed when the caller talks again
    Given user A has the profile "CLIR temporary, default allowed"
    And group G has the profile "group"
    And user A calls group G:
      | CLIR control | Restriction |
    And user A is connected
    And group G is connected
    When 3 silence periods pass
    And user A sends U-TX CEASED
    And user A sends U-TX DEMAND
    And group G gets D-TX GRANTED
    Then the identity of user A appears in nothing sent to group G
