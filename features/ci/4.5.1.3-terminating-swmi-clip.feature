@ci @clip @swmi
Feature: EN 300 392-12-1 clause 4.5.1.3, CLIP at the terminating SwMI

  Notification 8 is "Identity presentation restricted" and 9 is "Presentation restriction overridden". Cases that also
  hold for the 1998 draft of part 9, which has neither, give the number.

  @id:CI-SW-CLIP-04 @req:CI-4.5.1.3-1 @req:CI-4.1.1.1-1 @req:CI-4.2.1.4-1 @pics:clip
  Scenario Outline: The called user is shown the caller of a <method> call
    Given users A and B have the profile "ordinary"
    When user A calls user B:
      | Hook method selection | <method> |
    Then user B gets D-SETUP:
      | Notification indicator     | not 8 or 9 |
      | Calling party              | A          |
      | External subscriber number | absent     |
    When user B answers
    Then users A and B are connected

    Examples:
      | method |
      | Hook   |
      | Direct |

  @id:CI-SW-CLIP-05 @req:CI-4.5.1.3-3 @req:CI-4.5.2.2-2 @pics:clip
  Scenario: A user without CLIP is told neither who calls nor that the caller is restricted
    Given user A has the profile "ordinary"
    And user B has the profile "no CLIP"
    When user A calls user B
    Then user B gets D-SETUP:
      | Notification indicator     | not 8 or 9 |
      | Calling party              | absent     |
      | External subscriber number | absent     |
    When user B answers
    Then users A and B are connected

  @id:CI-SW-CLIP-06 @req:CI-4.5.1.3-3 @pics:!clip
  Scenario: A SwMI without CLIP names no caller
    Given user A has the profile "ordinary"
    And user B has the profile "no CLIP"
    When user A calls user B
    Then user B gets D-SETUP:
      | Calling party | absent |

  @clir @id:CI-SW-CLIP-07 @req:CI-4.5.1.3-2 @req:CI-4.5.2.2-1 @pics:clip @pics:clir @edition:2018
  Scenario: The called user is notified that the caller is restricted
    Given user A has the profile "CLIR permanent"
    And user B has the profile "ordinary"
    When user A calls user B
    Then user B gets D-SETUP:
      | Notification indicator | Identity presentation restricted |
      | Calling party          | absent                           |

  @clir @id:CI-SW-CLIP-09 @req:CI-4.5.1.3-2 @req:CI-4.5.2.2-1 @pics:clip @pics:clir.temporary @edition:2018
  Scenario Outline: The notification also comes in temporary mode, for a caller restricted by <cause>
    Given user A has the profile "CLIR temporary, default <default>"
    And user B has the profile "ordinary"
    When user A calls user B:
      | CLIR control | <choice> |
    Then user B gets D-SETUP:
      | Notification indicator | Identity presentation restricted |
      | Calling party          | absent                           |

    Examples:
      | cause   | default    | choice      |
      | choice  | allowed    | Restriction |
      | default | restricted | Default     |

  @clir @id:CI-SW-CLIP-08 @req:CI-4.5.1.3-4 @pics:clir.override @pics:group
  Scenario: The override privilege of a member does not open a group call
    Given user A has the profile "CLIR permanent"
    And group G has the profile "group with override"
    When user A calls group G
    Then group G gets D-SETUP:
      | Notification indicator | 8 or absent |
      | Calling party          | absent      |
    And user A is connected
    And user A gets no CI INFORM2 CLIR OVERRIDE
    And the identity of user A appears in nothing sent to group G
