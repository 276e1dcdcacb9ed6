@ci @clip @swmi @pics:clip
Feature: EN 300 392-12-1 clause 4.5.1.1, CLIP at the originating SwMI

  @id:CI-SW-CLIP-01 @req:CI-4.5.1.1.1-2 @req:CI-4.5.1.3-1
  Scenario: Each caller is named after the access on which the call came in
    Given users A, B and C have the profile "ordinary"
    When user A calls user B
    Then user B gets D-SETUP:
      | Calling party | A |
    When user A hangs up
    And user B gets D-RELEASE or D-DISCONNECT
    And user C calls user B
    Then user B gets D-SETUP:
      | Calling party | C |

  @id:CI-SW-CLIP-02 @req:CI-4.5.1.1.1-2 @req:CI-4.1.1.1-1 @pics:isi.migration
  Scenario: A visiting caller is named with the extension of the home network
    Given user A has the profile "visitor"
    And user B has the profile "ordinary"
    When user A calls user B
    Then user B gets D-SETUP:
      | Calling party | TSI of A |

  @id:CI-SW-CLIP-03 @req:CI-4.5.1.1.1-1 @req:CI-4.5.1.1.1-4 @req:CI-4.2.1.2-2 @pics:isi.group
  Scenario: The controlling SwMI is told who calls, and that presentation is allowed
    Given user A has the profile "ordinary"
    And group H has the profile "neighbour's group"
    When user A calls group H
    Then neighbour N1 gets ISI-ORIGINATING SETUP:
      | Called party                      | H           |
      | SS-CLIR invoked for calling party | Not invoked |
      | Calling party                     | A           |
      | External subscriber number        | none        |
    When neighbour N1 sends ISI-SETUP INITIATE
    Then neighbour N1 gets ISI-SETUP ACKNOWLEDGE:
      | SS-CLIR invoked for calling party | Not invoked |
      | Calling party                     | A           |
      | External subscriber number        | none        |
    When neighbour N1 sends ISI-CONNECT
    Then user A is connected
    And group H has got D-SETUP:
      | Calling party | A |
