@ci @clir @swmi @pics:clip @pics:clir
Feature: EN 300 392-12-1 clause 4.5.2.1, CLIR at the originating SwMI

  Notification 8 is "Identity presentation restricted" and 9 is "Presentation restriction overridden". The 1998 draft of
  part 9 has neither, so these cases give the number and let it be absent. Clause 4.5.1.3 has the case that demands it.

  @id:CI-SW-CLIR-01 @req:CI-4.5.2.1.1-1 @req:CI-4.1.3.1-2 @req:CI-4.2.2.2-1 @req:CI-4.2.2.4-1
  Scenario Outline: Permanent mode restricts a call that asks for "<choice>"
    Given user A has the profile "CLIR permanent"
    And user B has the profile "ordinary"
    When user A calls user B:
      | CLIR control | <bits> |
    Then user B gets D-SETUP:
      | Notification indicator | 8 or absent |
      | Calling party          | absent      |
    When user B answers
    Then users A and B are connected
    And the identity of user A appears in nothing sent to user B

    Examples:
      | choice         | bits |
      | Default        | 0b00 |
      | Reserved       | 0b01 |
      | No restriction | 0b10 |
      | Restriction    | 0b11 |

  @id:CI-SW-CLIR-02 @req:CI-4.5.2.1.1-2 @req:CI-4.3.3.1-1 @req:CI-4.3.2.1-1 @pics:clir.temporary
  Scenario Outline: A restriction holds when the default is <default>
    Given user A has the profile "CLIR temporary, default <default>"
    And user B has the profile "ordinary"
    When user A calls user B:
      | CLIR control | 0b11 |
    Then user B gets D-SETUP:
      | Notification indicator | 8 or absent |
      | Calling party          | absent      |
    When user B answers
    Then users A and B are connected
    And the identity of user A appears in nothing sent to user B

    Examples:
      | default    |
      | allowed    |
      | restricted |

  @id:CI-SW-CLIR-03 @req:CI-4.5.2.1.1-2 @req:CI-4.3.3.1-1 @pics:clir.temporary
  Scenario Outline: A caller may choose to be shown when the default is <default>
    Given user A has the profile "CLIR temporary, default <default>"
    And user B has the profile "ordinary"
    When user A calls user B:
      | CLIR control | 0b10 |
    Then user B gets D-SETUP:
      | Notification indicator | not 8 or 9 |
      | Calling party          | A          |

    Examples:
      | default    |
      | allowed    |
      | restricted |

  @id:CI-SW-CLIR-04 @req:CI-4.5.2.1.1-3 @pics:clir.temporary
  Scenario Outline: A call with no choice is <default> by default, even after one that chose otherwise
    Given user A has the profile "CLIR temporary, default <default>"
    And user B has the profile "ordinary"
    And user A calls user B:
      | CLIR control | <earlier> |
    And user B answers
    And users A and B are connected
    And user A hangs up
    And user B gets D-RELEASE or D-DISCONNECT
    When user A calls user B:
      | CLIR control | 0b00 |
    Then user B gets D-SETUP:
      | Notification indicator | <notification> |
      | Calling party          | <shown>        |

    Examples:
      | default    | earlier        | notification | shown  |
      | allowed    | Restriction    | not 8 or 9   | A      |
      | restricted | No restriction | 8 or absent  | absent |

  @id:CI-SW-CLIR-05 @req:CI-4.5.2.1.1-2 @req:CI-4.5.2.1.1-3 @req:CI-4.2.2.2-1 @pics:clir.temporary @pics:group
  Scenario Outline: Temporary mode in a group call: <purpose>
    Given user A has the profile "CLIR temporary, default <default>"
    And group G has the profile "group"
    When user A calls group G:
      | CLIR control | <choice> |
    Then group G gets D-SETUP:
      | Notification indicator | <notification> |
      | Calling party          | <shown>        |
    And user A is connected

    Examples:
      | purpose           | default    | choice         | notification | shown  |
      | hidden by choice  | allowed    | Restriction    | 8 or absent  | absent |
      | hidden by default | restricted | Default        | 8 or absent  | absent |
      | shown by choice   | restricted | No restriction | not 8 or 9   | A      |

  @id:CI-SW-CLIR-06 @req:CI-4.5.2.1.1-4 @req:CI-4.5.2.1.1-1 @req:CI-4.1.3.1-1 @req:CI-4.5.1.1.1-1
  @req:CI-4.2.2.2-2 @pics:isi.group
  Scenario: A permanent restriction goes to the controlling SwMI, and the identity with it
    Given user A has the profile "CLIR permanent"
    And group H has the profile "neighbour's group"
    When user A calls group H:
      | CLIR control | No restriction |
    Then neighbour N1 gets ISI-ORIGINATING SETUP:
      | Called party                      | H       |
      | SS-CLIR invoked for calling party | Invoked |
      | Calling party                     | A       |
    When neighbour N1 sends ISI-SETUP INITIATE
    Then neighbour N1 gets ISI-SETUP ACKNOWLEDGE:
      | SS-CLIR invoked for calling party | Invoked |
      | Calling party                     | A       |
    When neighbour N1 sends ISI-CONNECT
    Then user A is connected
    And group H has got D-SETUP:
      | Notification indicator | 8 or absent |
      | Calling party          | absent      |
    And the identity of user A appears in nothing sent to group H

  @id:CI-SW-CLIR-07 @req:CI-4.5.2.1.1-4 @req:CI-4.5.2.1.1-2 @req:CI-4.5.2.1.1-3 @pics:clir.temporary @pics:isi.group
  Scenario Outline: Temporary mode over the ISI: <purpose>
    Given user A has the profile "CLIR temporary, default <default>"
    And group H has the profile "neighbour's group"
    When user A calls group H:
      | CLIR control | <choice> |
    Then neighbour N1 gets ISI-ORIGINATING SETUP:
      | Called party                      | H      |
      | SS-CLIR invoked for calling party | <clir> |
      | Calling party                     | A      |

    Examples:
      | purpose           | default    | choice         | clir        |
      | hidden by choice  | allowed    | Restriction    | Invoked     |
      | hidden by default | restricted | Default        | Invoked     |
      | shown by choice   | restricted | No restriction | Not invoked |
