@ci @clir @swmi @pics:clir
Feature: EN 300 392-12-1 clause 4.6.2, CLIR and the identity of the talking party

  Transmission control has an element of its own for the talker, by which a restricted identity can get out.

  @id:CI-SW-TPI-01 @req:CI-4.6.2.2-1 @pics:group
  Scenario: A restricted user who takes the turn in another's group call is not named
    Given user A has the profile "ordinary"
    And user C has the profile "CLIR permanent"
    And group G has the profile "group"
    And user A calls group G
    And user A is connected
    And group G is connected
    When user A sends U-TX CEASED
    And user C sends U-TX DEMAND
    And group G gets D-TX GRANTED
    Then the identity of user C appears in nothing sent to group G
    And the identity of user C appears in nothing sent to user A

  @id:CI-SW-TPI-02 @req:CI-4.6.2.2-1 @pics:clir.temporary
  Scenario: A restriction chosen for an individual call covers the caller's later turns
    Given user A has the profile "CLIR temporary, default allowed"
    And user B has the profile "ordinary"
    And user A calls user B:
      | CLIR control | Restriction |
    And user B answers
    And users A and B are connected
    When user B sends U-TX CEASED
    And user A sends U-TX CEASED
    And user A sends U-TX DEMAND
    And user B gets D-TX GRANTED
    Then the identity of user A appears in nothing sent to user B

  @clip @id:CI-SW-TPI-03 @req:CI-4.6.2.2-3 @pics:clip
  Scenario: A listener's own CLIR does not hide the caller who talks first
    Given user A has the profile "ordinary"
    And user B has the profile "CLIR permanent"
    When user A calls user B:
      | Hook method selection | Direct              |
      | Request to transmit   | Request to transmit |
    Then user B gets D-SETUP:
      | Notification indicator | not 8 or 9 |
      | Calling party          | A          |
