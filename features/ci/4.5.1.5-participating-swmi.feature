@ci @swmi @pics:clip @pics:isi.group
Feature: EN 300 392-12-1 clause 4.5.1.5, CLIP and CLIR at a participating SwMI

  Notification 8 is "Identity presentation restricted" and 9 is "Presentation restriction overridden". Cases that also
  hold for the 1998 draft of part 9, which has neither, give the number.
  User M takes no part in the calls. A round trip with M lets a case wait for all that is still on its way to the group.

  Background:
    Given group H has the profile "neighbour's group"
    And user R belongs to neighbour N1
    And user M has the profile "ordinary"

  @clip @id:CI-SW-GROUP-07 @req:CI-4.5.1.5-1 @req:CI-4.1.1.1-1 @req:CI-4.2.1.4-2 @req:CI-5.2.1.3-2
  Scenario: The members are shown the whole ITSI of the caller
    When neighbour N1 sends ISI-SETUP INITIATE:
      | Connected party                   | H           |
      | SS-CLIR invoked for calling party | Not invoked |
      | Calling party                     | R           |
    Then neighbour N1 gets ISI-SETUP ACKNOWLEDGE
    When neighbour N1 sends ISI-CONNECT
    Then group H has got D-SETUP:
      | Notification indicator     | not 8 or 9 |
      | Calling party              | TSI of R   |
      | External subscriber number | absent     |

  @clir @id:CI-SW-GROUP-08 @req:CI-4.5.1.5-1 @req:CI-4.1.3.1-2 @req:CI-4.2.2.4-2 @pics:clir
  Scenario: A restricted caller stays off the air although ISI-CONNECT repeats the identity
    When neighbour N1 sends ISI-SETUP INITIATE:
      | Connected party                   | H       |
      | SS-CLIR invoked for calling party | Invoked |
      | Calling party                     | R       |
    Then neighbour N1 gets ISI-SETUP ACKNOWLEDGE
    When neighbour N1 sends ISI-CONNECT:
      | Calling party                     | R       |
      | SS-CLIR invoked for calling party | Invoked |
    Then group H has got D-SETUP:
      | Notification indicator | 8 or absent |
      | Calling party          | absent      |
    And the identity of user R appears in nothing sent to group H

  @clir @id:CI-SW-GROUP-09 @req:CI-4.5.1.5-1 @pics:clir @edition:2018
  Scenario: The members are notified that the caller is restricted
    Given neighbour N1 sends ISI-SETUP INITIATE:
      | Connected party                   | H       |
      | SS-CLIR invoked for calling party | Invoked |
      | Calling party                     | R       |
    And neighbour N1 gets ISI-SETUP ACKNOWLEDGE
    When neighbour N1 sends ISI-CONNECT
    Then group H has got D-SETUP:
      | Notification indicator | Identity presentation restricted |
      | Calling party          | absent                           |
