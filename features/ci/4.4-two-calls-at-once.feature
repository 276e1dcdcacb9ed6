@ci @swmi
Feature: EN 300 392-12-1 clauses 4.4 and 5.4, two calls at once in the SwMI

  An identity, a choice and an override each belong to one call.

  @clir @id:CI-SW-TWO-01 @req:CI-4.5.2.2-1 @req:CI-4.5.1.3-1 @req:CI-4.6.2.2-1 @pics:clip @pics:clir
  Scenario Outline: A restricted and a shown caller overlap, and the <row> one calls first
    Given user A has the profile "CLIR permanent"
    And users B, C and D have the profile "ordinary"
    And the identity of user A appears in nothing sent to user B
    And the identity of user A appears in nothing sent to user D
    When user <first> calls user <first called>
    And user <second> calls user <second called>
    Then user B has got D-SETUP:
      | Notification indicator | 8 or absent |
      | Calling party          | absent      |
    And user D has got D-SETUP:
      | Notification indicator | not 8 or 9 |
      | Calling party          | C          |
    When user D answers
    And user B answers
    Then users A and B are connected
    When user B sends U-TX CEASED
    And user A sends U-TX CEASED
    And user A sends U-TX DEMAND
    And user B gets D-TX GRANTED
    Then users C and D are connected

    Examples:
      | row        | first | first called | second | second called |
      | restricted | A     | B            | C      | D             |
      | shown      | C     | D            | A      | B             |

  @clir @id:CI-SW-TWO-02 @req:CI-4.5.2.1.1-5 @pics:clir.override
  Scenario Outline: Only the overridden caller is told, when user <first> answers first
    Given user A has the profile "CLIR permanent"
    And user B has the profile "override privilege"
    And user C has the profile "override privilege and CLIR"
    And user D has the profile "ordinary"
    When user A calls user B
    Then user B gets D-SETUP:
      | Calling party | A |
    And user B may get CI INFORM3 CLIR OVERRIDE
    When user C calls user D
    Then user D gets D-SETUP:
      | Notification indicator | 8 or absent |
      | Calling party          | absent      |
    When user <first> answers
    And user <second> answers
    Then users A and B are connected
    And users C and D are connected
    And user A has got CI INFORM2 CLIR OVERRIDE
    And user C gets no CI INFORM2 CLIR OVERRIDE

    Examples:
      | first | second |
      | B     | D      |
      | D     | B      |

  @clir @id:CI-SW-TWO-03 @req:CI-4.5.2.1.1-2 @pics:clip @pics:clir.temporary @pics:concurrent
  Scenario Outline: One user's two calls each keep their own choice: <row>
    Given user A has the profile "CLIR temporary, default allowed"
    And users B and C have the profile "ordinary"
    When user A calls user B:
      | CLIR control | <first> |
    Then user B gets D-SETUP:
      | Notification indicator | not 9  |
      | Calling party          | <to B> |
    When user B answers
    And users A and B are connected
    And user A calls user C:
      | CLIR control | <second> |
    Then user C gets D-SETUP:
      | Notification indicator | not 9  |
      | Calling party          | <to C> |

    Examples:
      | row           | first          | to B   | second      | to C   |
      | hidden first  | Restriction    | absent | Default     | A      |
      | hidden second | No restriction | A      | Restriction | absent |

  @colp @id:CI-SW-TWO-04 @req:CI-5.5.1.1.1-1 @req:CI-5.5.1.1.1-2 @pics:colp
  Scenario Outline: The caller is shown who answered its own call, when user <first> answers first
    Given user A has the profile "COLP"
    And users B, C and D have the profile "ordinary"
    And user A calls user B
    And user B gets D-SETUP
    And user C calls user D
    And user D gets D-SETUP
    When user <first> answers
    And user <second> answers
    Then users A and B are connected
    And users C and D are connected
    And user A has got CI INFORM4 COLP PRESENTATION:
      | Connected user | B |
    And user C gets no CI INFORM4 COLP PRESENTATION
    And the identity of user D appears in nothing sent to user A

    Examples:
      | first | second |
      | B     | D      |
      | D     | B      |

  @colr @id:CI-SW-TWO-05 @req:CI-5.5.2.4.1-3 @pics:colp @pics:colr.temporary
  Scenario Outline: A choice in another call does not change a default that is <default>
    Given user A has the profile "COLP"
    And user B has the profile "COLR temporary, default <default>"
    And user C has the profile "ordinary"
    And user D has the profile "COLR temporary, default <other>"
    And user A calls user B
    And user B gets D-SETUP
    And user C calls user D
    And user D answers with CI INVOKE COLR:
      | SS-COLR requested by connected user | <choice> |
    And users C and D are connected
    When user B answers
    Then user A gets CI INFORM4 COLP PRESENTATION:
      | Connected user | <shown> |
    And users A and B are connected

    Examples:
      | default    | other      | choice         | shown  |
      | restricted | allowed    | No restriction | absent |
      | allowed    | restricted | Restriction    | B      |

  @clip @id:CI-SW-TWO-06 @req:CI-4.5.1.5-1 @pics:clip @pics:isi.group
  Scenario Outline: A local call between SETUP INITIATE and CONNECT does not change a <row> caller
    Given group H has the profile "neighbour's group"
    And user R belongs to neighbour N1
    And user A has the profile "<profile>"
    And user B has the profile "ordinary"
    And neighbour N1 sends ISI-SETUP INITIATE:
      | Connected party                   | H      |
      | SS-CLIR invoked for calling party | <clir> |
      | Calling party                     | R      |
    And neighbour N1 gets ISI-SETUP ACKNOWLEDGE
    When user A calls user B
    Then user B gets D-SETUP:
      | Notification indicator | not 9   |
      | Calling party          | <local> |
    When neighbour N1 sends ISI-CONNECT
    Then group H has got D-SETUP:
      | Notification indicator | <notification> |
      | Calling party          | <shown>        |

    Examples:
      | row        | clir    | notification | shown  | profile  | local |
      | restricted | Invoked | 8 or absent  | absent | ordinary | A     |

    @pics:clir
    Examples:
      | row   | clir        | notification | shown    | profile        | local  |
      | shown | Not invoked | not 8 or 9   | TSI of R | CLIR permanent | absent |

  @clir @id:CI-SW-TWO-07 @req:CI-4.5.2.2-1 @pics:clir.override
  Scenario: An override does not carry over to the caller's next call
    Given user A has the profile "CLIR permanent"
    And user B has the profile "override privilege"
    And user C has the profile "ordinary"
    And user A is in a call with user B
    And user B may get CI INFORM3 CLIR OVERRIDE
    And user A has got CI INFORM2 CLIR OVERRIDE
    And user A hangs up
    And user B gets D-RELEASE or D-DISCONNECT
    When user A calls user C
    Then user C gets D-SETUP:
      | Notification indicator | 8 or absent |
      | Calling party          | absent      |

  @colr @id:CI-SW-TWO-08 @req:CI-5.5.2.2-2 @pics:colr.override
  Scenario: An override does not carry over to the connected user's next call
    Given user A has the profile "COLP"
    And user B has the profile "COLR permanent"
    And user C has the profile "COLP with override"
    And user C is in a call with user B
    And user B has got CI INFORM5 COLR OVERRIDE
    And user C may get CI INFORM6 COLR OVERRIDE
    And user C hangs up
    And user B gets D-RELEASE or D-DISCONNECT
    And user A calls user B
    And user B gets D-SETUP
    When user B answers
    Then user A gets CI INFORM4 COLP PRESENTATION:
      | Connected user | absent |
    And users A and B are connected
