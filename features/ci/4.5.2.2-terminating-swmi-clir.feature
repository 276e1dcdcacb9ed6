@ci @clir @swmi @pics:clip @pics:clir
Feature: EN 300 392-12-1 clause 4.5.2.2, CLIR and its override at the terminating SwMI

  Notification 8 is "Identity presentation restricted" and 9 is "Presentation restriction overridden". Cases that also
  hold for the 1998 draft of part 9, which has neither, give the number.

  @id:CI-SW-CLIR-08 @req:CI-4.5.2.2-2
  Scenario: A user without CLIP is not shown a restricted caller either
    Stage 2 leaves it open whether such a user is notified of the restriction.

    Given user A has the profile "CLIR permanent"
    And user B has the profile "no CLIP"
    When user A calls user B
    Then user B gets D-SETUP:
      | Notification indicator | 8 or absent |
      | Calling party          | absent      |
    When user B answers
    Then users A and B are connected
    And the identity of user A appears in nothing sent to user B

  @id:CI-SW-CLIR-09 @req:CI-4.5.2.2-3 @req:CI-4.5.1.3-4 @req:CI-4.5.2.1.1-5 @req:CI-6.2-1 @pics:clir.override
  Scenario Outline: In a <method> call, override shows the caller, who is told so
    Given user A has the profile "CLIR permanent"
    And user B has the profile "override privilege"
    When user A calls user B:
      | Hook method selection | <method> |
    Then user B gets D-SETUP:
      | Calling party | A |
    And user B may get CI INFORM3 CLIR OVERRIDE
    When user B answers
    Then users A and B are connected
    And user A has got D-CALL PROCEEDING, D-ALERT, D-CONNECT or D-INFO with CI INFORM2 CLIR OVERRIDE
    And its bits are "000001 00110 0"

    Examples:
      | method |
      | Hook   |
      | Direct |

  @id:CI-SW-CLIR-10 @req:CI-4.5.2.2-3 @req:CI-6.2-1 @pics:clir.inform3 @pics:clir.temporary
  Scenario: INFORM3 tells the called user that a restriction chosen for this call was overridden
    Given user A has the profile "CLIR temporary, default allowed"
    And user B has the profile "override privilege"
    When user A calls user B:
      | CLIR control | Restriction |
    Then user B gets D-SETUP with CI INFORM3 CLIR OVERRIDE:
      | Calling party | A |
    And its bits are "000001 00111 0"
    When user B answers
    Then users A and B are connected
    And user A has got CI INFORM2 CLIR OVERRIDE

  @id:CI-SW-CLIR-11 @req:CI-4.5.2.2-3 @pics:clir.override @pics:!clir.inform3
  Scenario: A SwMI without INFORM3 still tells the caller of the override
    Given user A has the profile "CLIR permanent"
    And user B has the profile "override privilege"
    When user A calls user B
    Then user B gets D-SETUP:
      | Calling party | A |
    When user B answers
    Then users A and B are connected
    And user A has got CI INFORM2 CLIR OVERRIDE
    And user B gets no CI INFORM3 CLIR OVERRIDE

  @id:CI-SW-CLIR-12 @req:CI-4.5.2.2-3 @req:CI-4.5.2.1.1-5 @pics:clir.override
  Scenario: Nobody hears of an override when there was no restriction
    Given user A has the profile "ordinary"
    And user B has the profile "override privilege"
    When user A calls user B
    Then user B gets D-SETUP:
      | Notification indicator | not 8 or 9 |
      | Calling party          | A          |
    When user B answers
    Then users A and B are connected
    And user A gets no CI INFORM2 CLIR OVERRIDE
    And user B gets no CI INFORM3 CLIR OVERRIDE

  @id:CI-SW-CLIR-14 @req:CI-4.5.2.1.1-5 @req:CI-4.5.2.2-3 @pics:clir.override
  Scenario Outline: The caller is told of an override however the restriction arose: <row>
    Given user A has the profile "CLIR <mode>"
    And user B has the profile "override privilege"
    When user A calls user B:
      | CLIR control | <choice> |
    Then user B gets D-SETUP:
      | Calling party | A |
    And user B may get CI INFORM3 CLIR OVERRIDE
    When user B answers
    Then users A and B are connected
    And user A has got CI INFORM2 CLIR OVERRIDE

    Examples:
      | row                  | mode      | choice         |
      | permanent and chosen | permanent | Restriction    |
      | permanent and waived | permanent | No restriction |

    @pics:clir.temporary
    Examples:
      | row       | mode                          | choice      |
      | default   | temporary, default restricted | Default     |
      | choice    | temporary, default allowed    | Restriction |
      | both ways | temporary, default restricted | Restriction |

  @id:CI-SW-CLIR-15 @req:CI-4.5.2.1.1-5 @req:CI-4.5.2.2-3 @pics:clir.override @pics:clir.temporary
  Scenario Outline: A caller in temporary mode who is shown by <row> hears of no override
    Given user A has the profile "CLIR temporary, default <default>"
    And user B has the profile "override privilege"
    When user A calls user B:
      | CLIR control | <choice> |
    Then user B gets D-SETUP:
      | Notification indicator | not 8 or 9 |
      | Calling party          | A          |
    When user B answers
    Then users A and B are connected
    And user A gets no CI INFORM2 CLIR OVERRIDE
    And user B gets no CI INFORM3 CLIR OVERRIDE

    Examples:
      | row     | default    | choice         |
      | default | allowed    | Default        |
      | choice  | restricted | No restriction |

  @id:CI-SW-CLIR-16 @req:CI-4.5.2.1.1-5 @pics:clir.temporary @pics:isi.individual @pics:isi.isiss
  Scenario Outline: A caller who is restricted by <row> is told of an override in the other SwMI
    Given user A has the profile "CLIR temporary, default <default>"
    And user R belongs to neighbour N1
    And user A calls user R:
      | CLIR control | <choice> |
    And neighbour N1 gets ISIIC-SETUP
    When neighbour N1 sends ISIIC-ALERTING with CI INFORM2 CLIR OVERRIDE:
      | Routeing | To the MS |
    And neighbour N1 sends ISIIC-CONNECT
    Then user A is connected
    And user A has got CI INFORM2 CLIR OVERRIDE

    Examples:
      | row     | default    | choice      |
      | default | restricted | Default     |
      | choice  | allowed    | Restriction |
