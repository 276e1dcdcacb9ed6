@ci @swmi
Feature: EN 300 392-12-1 clauses 4.7 and 5.7, a restriction lasts as long as its call

  A SwMI announces a group call again for those who enter it late, and each announcement has room for the caller.

  @clir @id:CI-SW-LATE-01 @req:CI-4.7-1 @req:CI-4.5.1.4-1 @pics:clir
  Scenario Outline: A caller restricted by <cause> is hidden from late entry to the end of the call
    Given user A has the profile "<profile>"
    And user C has the profile "ordinary"
    And group G has the profile "group"
    And user A calls group G:
      | CLIR control | <control> |
    And user A is connected
    And group G is connected
    When user C enters the call of group G late
    And user A sends U-TX CEASED
    And user C sends U-TX DEMAND
    And user C gets D-TX GRANTED
    And user A hangs up
    Then the identity of user A appears in nothing sent to group G
    And the identity of user A appears in nothing sent to user C

    Examples:
      | cause        | profile        | control |
      | subscription | CLIR permanent | Default |

    @pics:clir.temporary
    Examples:
      | cause  | profile                         | control     |
      | choice | CLIR temporary, default allowed | Restriction |

  @clir @id:CI-SW-LATE-02 @req:CI-4.6.2.2-1 @req:CI-4.7-1 @pics:clir
  Scenario: Late entry does not name a restricted member who is talking
    Given user A has the profile "ordinary"
    And user C has the profile "CLIR permanent"
    And group G has the profile "group"
    And user A calls group G
    And user A is connected
    And group G is connected
    When user A sends U-TX CEASED
    And user C sends U-TX DEMAND
    And group G gets D-TX GRANTED
    And the late entry time passes
    Then the identity of user C appears in nothing sent to group G
    And the identity of user C appears in nothing sent to user A

  @clip @id:CI-SW-LATE-03 @req:CI-4.7-1 @req:CI-4.5.1.5-1 @pics:clip @pics:isi.group
  Scenario: A participating SwMI hides a restricted caller from late entry
    User M takes no part in the call. A round trip with M lets the case wait for all that is on its way to the group.

    Given group H has the profile "neighbour's group"
    And user M has the profile "ordinary"
    And user R belongs to neighbour N1
    And neighbour N1 sends ISI-SETUP INITIATE:
      | Connected party                   | H       |
      | SS-CLIR invoked for calling party | Invoked |
      | Calling party                     | R       |
    And neighbour N1 gets ISI-SETUP ACKNOWLEDGE
    When neighbour N1 sends ISI-CONNECT
    Then group H has got D-SETUP:
      | Notification indicator | 8 or absent |
      | Calling party          | absent      |
    When the late entry time passes
    Then the identity of user R appears in nothing sent to group H

  @clip @id:CI-SW-LATE-04 @req:CI-4.5.3.2-2 @req:CI-4.7-1 @pics:clip @pics:gateway @pics:isi.group
  Scenario: Late entry does not show a restricted external number
    Given group H has the profile "neighbour's group"
    And user M has the profile "ordinary"
    And user W belongs to neighbour N1
    And external party X has the number "00441632960123"
    And neighbour N1 sends ISI-SETUP INITIATE:
      | Connected party                   | H       |
      | SS-CLIR invoked for calling party | Invoked |
      | Calling party                     | W       |
      | External subscriber number        | X       |
    And neighbour N1 gets ISI-SETUP ACKNOWLEDGE
    When neighbour N1 sends ISI-CONNECT
    Then group H has got D-SETUP:
      | Notification indicator | 8 or absent |
      | Calling party          | TSI of W    |
    When the late entry time passes
    Then the number of external party X appears in nothing sent to group H

  @clir @id:CI-SW-LATE-05 @req:CI-4.7-1 @req:CI-4.6.2.2-1 @pics:clir
  Scenario: A restricted caller stays hidden through a slow answer, a later turn and the release
    Given user A has the profile "CLIR permanent"
    And user B has the profile "ordinary"
    And the identity of user A appears in nothing sent to user B
    And user A calls user B
    And user B gets D-SETUP
    When 3 silence periods pass
    And user B answers
    And users A and B are connected
    And user A sends U-TX CEASED
    And user B sends U-TX CEASED
    And user A sends U-TX DEMAND
    And user B gets D-TX GRANTED
    And user A hangs up
    Then user B gets D-RELEASE or D-DISCONNECT

  @colr @id:CI-SW-LATE-06 @req:CI-5.6.2.2-1 @req:CI-5.7-1 @pics:colp @pics:colr.temporary
  Scenario: A restriction chosen on answer covers a much later turn and the release
    Given user A has the profile "COLP"
    And user B has the profile "COLR temporary, default allowed"
    And the identity of user B appears in nothing sent to user A
    And user A calls user B
    And user B answers with CI INVOKE COLR:
      | SS-COLR requested by connected user | Restriction |
    And users A and B are connected
    When the late entry time passes
    And user A sends U-TX CEASED
    And user B sends U-TX CEASED
    And user B sends U-TX DEMAND
    And user A gets D-TX GRANTED
    And user B hangs up
    Then user A gets D-RELEASE or D-DISCONNECT
