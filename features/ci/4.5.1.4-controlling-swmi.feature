@ci @swmi @pics:clip @pics:group
Feature: EN 300 392-12-1 clause 4.5.1.4, CLIP and CLIR at the group controlling SwMI

  Notification 8 is "Identity presentation restricted" and 9 is "Presentation restriction overridden". Cases that also
  hold for the 1998 draft of part 9, which has neither, give the number.
  User M takes no part in the calls. A round trip with M lets a case wait for all that is still on its way to the group.

  @clip @id:CI-SW-GROUP-01 @req:CI-4.5.1.4-1 @req:CI-4.3-1 @req:CI-4.2.1.3-1
  Scenario: The group is shown the individual who calls it
    Given user A has the profile "ordinary"
    And group G has the profile "group"
    When user A calls group G
    Then group G gets D-SETUP:
      | Notification indicator     | not 8 or 9 |
      | Calling party              | A          |
      | External subscriber number | absent     |
    And user A is connected

  @clir @id:CI-SW-GROUP-02 @req:CI-4.5.1.4-1 @req:CI-4.2.2.3-1 @pics:clir @edition:2018
  Scenario: The group is notified that its caller is restricted
    Given user A has the profile "CLIR permanent"
    And group G has the profile "group"
    When user A calls group G
    Then group G gets D-SETUP:
      | Notification indicator | Identity presentation restricted |
      | Calling party          | absent                           |
    And user A is connected
    And the identity of user A appears in nothing sent to group G

  @clip @clir @id:CI-SW-GROUP-03 @req:CI-4.5.1.4-1 @req:CI-4.5.1.1.1-1 @req:CI-4.5.1.1.1-4
  @req:CI-4.2.1.3-2 @req:CI-4.2.2.3-2 @pics:clir @pics:isi.group
  Scenario Outline: A participating SwMI gets the identity of a <caller> local caller, and whether it may be shown
    Given user A has the profile "<profile>"
    And group G has the profile "group spanning N1"
    When user A calls group G
    Then neighbour N1 gets ISI-SETUP INITIATE:
      | SS-COLR invoked for connected group | Not invoked |
      | Connected party                     | G           |
      | SS-CLIR invoked for calling party   | <clir>      |
      | Calling party                       | A           |
      | External subscriber number          | none        |
    When neighbour N1 sends ISI-SETUP ACKNOWLEDGE
    Then neighbour N1 gets ISI-CONNECT:
      | Calling party                     | A or absent      |
      | SS-CLIR invoked for calling party | <clir> or absent |
    And user A is connected
    And group G has got D-SETUP:
      | Notification indicator | <notification> |
      | Calling party          | <shown>        |

    Examples:
      | caller     | profile        | clir        | notification | shown  |
      | shown      | ordinary       | Not invoked | not 8 or 9   | A      |
      | restricted | CLIR permanent | Invoked     | 8 or absent  | absent |

  @clip @id:CI-SW-GROUP-04 @req:CI-4.5.1.4-1 @req:CI-4.1.1.1-1 @req:CI-4.3-1 @pics:isi.group
  Scenario: The group is shown the whole ITSI of a caller in another SwMI
    Given group G has the profile "group spanning N1"
    And user M has the profile "ordinary"
    And user R belongs to neighbour N1
    And neighbour N1 sends ISI-ORIGINATING SETUP:
      | Called party                      | G           |
      | SS-CLIR invoked for calling party | Not invoked |
      | Calling party                     | R           |
    And neighbour N1 gets ISI-SETUP INITIATE
    When neighbour N1 sends ISI-SETUP ACKNOWLEDGE
    Then neighbour N1 gets ISI-CONNECT:
      | Calling party                     | R or absent           |
      | SS-CLIR invoked for calling party | Not invoked or absent |
    And group G has got D-SETUP:
      | Notification indicator | not 8 or 9 |
      | Calling party          | TSI of R   |

  @clir @id:CI-SW-GROUP-05 @req:CI-4.5.1.4-1 @req:CI-4.1.3.1-2 @pics:clir @pics:isi.group
  Scenario: A restriction from the originating SwMI keeps the caller off the air
    Given group G has the profile "group spanning N1"
    And user M has the profile "ordinary"
    And user R belongs to neighbour N1
    And neighbour N1 sends ISI-ORIGINATING SETUP:
      | Called party                      | G       |
      | SS-CLIR invoked for calling party | Invoked |
      | Calling party                     | R       |
    And neighbour N1 gets ISI-SETUP INITIATE
    When neighbour N1 sends ISI-SETUP ACKNOWLEDGE
    Then neighbour N1 gets ISI-CONNECT:
      | Calling party                     | R or absent       |
      | SS-CLIR invoked for calling party | Invoked or absent |
    And group G has got D-SETUP:
      | Notification indicator | 8 or absent |
      | Calling party          | absent      |
    And the identity of user R appears in nothing sent to group G

  @clip @clir @id:CI-SW-GROUP-06 @req:CI-4.2.2.3-2 @req:CI-4.2.1.3-2 @pics:clir @pics:isi.group
  Scenario Outline: The identity of a <caller> caller and its CLIR state cross from one neighbour to another
    This needs no air link.

    Given group G has the profile "group spanning N1 and N2"
    And user R belongs to neighbour N1
    When neighbour N1 sends ISI-ORIGINATING SETUP:
      | Called party                      | G      |
      | SS-CLIR invoked for calling party | <clir> |
      | Calling party                     | R      |
    Then neighbour N1 gets ISI-SETUP INITIATE:
      | SS-COLR invoked for connected group | Not invoked |
      | Connected party                     | G           |
      | SS-CLIR invoked for calling party   | <clir>      |
      | Calling party                       | R           |
    And neighbour N2 gets ISI-SETUP INITIATE:
      | SS-COLR invoked for connected group | Not invoked |
      | Connected party                     | G           |
      | SS-CLIR invoked for calling party   | <clir>      |
      | Calling party                       | R           |

    Examples:
      | caller     | clir        |
      | shown      | Not invoked |
      | restricted | Invoked     |
