@ci @swmi
Feature: EN 300 392-12-1 clauses 4.5.2, 5.1 and 5.5.2, one user with several services

  Each service acts on one side of a call. A privilege lifts the other party's restriction, and never its holder's own.

  @clir @id:CI-SW-BOTH-01 @req:CI-4.5.2.1.1-1 @pics:clir.override
  Scenario: The caller's own override privilege does not lift the caller's CLIR
    Given user A has the profile "override privilege and CLIR"
    And user B has the profile "ordinary"
    When user A calls user B
    Then user B gets D-SETUP:
      | Notification indicator | 8 or absent |
      | Calling party          | absent      |
    When user B answers
    Then users A and B are connected
    And the identity of user A appears in nothing sent to user B

  @clir @id:CI-SW-BOTH-02 @req:CI-4.5.2.1.1-1 @req:CI-4.5.1.4-1 @pics:clir.override
  Scenario: Nor does it in a group call
    Given user A has the profile "override privilege and CLIR"
    And group G has the profile "group"
    When user A calls group G
    Then group G gets D-SETUP:
      | Notification indicator | 8 or absent |
      | Calling party          | absent      |
    And user A is connected
    And the identity of user A appears in nothing sent to group G

  @clir @id:CI-SW-BOTH-03 @req:CI-4.5.1.3-4 @pics:clir.override
  Scenario Outline: Override works although <row> has both CLIR and the privilege
    Given user A has the profile "<caller>"
    And user B has the profile "<called>"
    When user A calls user B
    Then user B gets D-SETUP:
      | Calling party | A |
    And user B may get CI INFORM3 CLIR OVERRIDE
    When user B answers
    Then users A and B are connected
    And user A has got CI INFORM2 CLIR OVERRIDE

    Examples:
      | row             | caller                      | called                      |
      | the caller      | override privilege and CLIR | override privilege          |
      | the called user | CLIR permanent              | override privilege and CLIR |

  @clir @id:CI-SW-BOTH-04 @req:CI-4.5.2.2-1 @pics:clip @pics:clir
  Scenario Outline: A restricted caller is not shown to a user with <row>
    Given user A has the profile "CLIR permanent"
    And user B has the profile "<profile>"
    When user A calls user B
    Then user B gets D-SETUP:
      | Notification indicator | 8 or absent |
      | Calling party          | absent      |

    @pics:colr.override
    Examples:
      | row              | profile            |
      | override of COLR | COLP with override |

    @pics:clir.temporary
    Examples:
      | row           | profile                         |
      | waivable CLIR | CLIR temporary, default allowed |

  @colr @id:CI-SW-BOTH-05 @req:CI-5.5.2.4.1-1 @pics:colr.override
  Scenario: The connected user's own override privilege does not lift that user's COLR
    Given user A has the profile "COLP"
    And user B has the profile "COLP with override and COLR"
    And user A calls user B
    And user B gets D-SETUP
    When user B answers
    Then user A gets CI INFORM4 COLP PRESENTATION:
      | Connected user | absent |
    And users A and B are connected
    And the identity of user B appears in nothing sent to user A

  @colp @id:CI-SW-BOTH-06 @req:CI-5.5.1.1.1-1 @pics:colp
  Scenario Outline: The connected user is shown despite <row>
    Given user A has the profile "<caller>"
    And user B has the profile "<called>"
    And user A calls user B
    And user B gets D-SETUP
    When user B answers
    Then user A gets CI INFORM4 COLP PRESENTATION:
      | Connected user | B |
    And users A and B are connected

    @pics:clir
    Examples:
      | row         | caller | called         |
      | having CLIR | COLP   | CLIR permanent |

    @pics:colr.override
    Examples:
      | row                | caller                      | called   |
      | COLR at the caller | COLP with override and COLR | ordinary |

    Examples:
      | row          | caller | called  |
      | lacking CLIP | COLP   | no CLIP |

  @clip @id:CI-SW-BOTH-07 @req:CI-4.5.1.3-1 @pics:clip @pics:colr
  Scenario Outline: The caller is shown although <row> has COLR
    Given user A has the profile "<caller>"
    And user B has the profile "<called>"
    When user A calls user B
    Then user B gets D-SETUP:
      | Notification indicator | not 8 or 9 |
      | Calling party          | A          |

    Examples:
      | row             | caller         | called         |
      | the caller      | COLR permanent | ordinary       |
      | the called user | ordinary       | COLR permanent |

  @clip @id:CI-SW-BOTH-08 @req:CI-4.5.1.3-1 @pics:clip
  Scenario: A caller without CLIP is shown to a user who has it
    Given user A has the profile "no CLIP"
    And user B has the profile "ordinary"
    When user A calls user B
    Then user B gets D-SETUP:
      | Notification indicator | not 8 or 9 |
      | Calling party          | A          |

  @id:CI-SW-CFU-05 @pics:clip @pics:other.forwarding
  Scenario Outline: A forwarded call keeps its caller and the caller's restriction: <row>
    Given user A has the profile "<profile>"
    And user B has the profile "forwarding"
    And user C has the profile "forwarded-to"
    When user A calls user B:
      | CLIR control | <control> |
    Then user C gets D-SETUP:
      | Notification indicator | not 9   |
      | Calling party          | <shown> |
    When user C answers
    Then users A and C are connected

    @clip @req:CI-4.5.1.3-1
    Examples:
      | row   | profile  | control | shown |
      | shown | ordinary | 0b00    | A     |

    @clir @req:CI-4.5.2.2-1 @pics:clir
    Examples:
      | row       | profile        | control | shown  |
      | permanent | CLIR permanent | 0b00    | absent |

    @clir @req:CI-4.5.2.1.1-2 @pics:clir.temporary
    Examples:
      | row    | profile                            | control | shown  |
      | chosen | CLIR temporary, default allowed    | 0b11    | absent |
      | waived | CLIR temporary, default restricted | 0b10    | A      |

  @clip @id:CI-SW-CFU-06 @req:CI-4.5.2.2-1 @pics:clip @pics:other.forwarding @pics:isi.individual
  Scenario: A restriction from another SwMI survives forwarding
    Given user B has the profile "forwarding"
    And user C has the profile "forwarded-to"
    And user R belongs to neighbour N1
    When neighbour N1 sends ISIIC-SETUP:
      | Called party                         | B          |
      | Calling party presentation indicator | Restricted |
      | Calling party                        | R          |
    Then user C gets D-SETUP:
      | Notification indicator | not 9  |
      | Calling party          | absent |
    And the identity of user R appears in nothing sent to user C
