@ci @clip @terminal @pics:clip
Feature: EN 300 392-12-1 clause 4.1.1.3, INFORM1 indication

  @id:CI-MS-CLIP-01 @req:CI-4.1.1.3-1
  Scenario Outline: The caller is shown when the network gives <form>
    When the network sends D-SETUP:
      | Calling party | <given> |
    And the call is connected
    Then the user has got TNSS-CLIP-INFORM1 indication:
      | Calling line identity | <shown> |

    Examples:
      | form          | given    | shown  |
      | an SSI        | SSI of B | B      |
      | a local TSI   | TSI of C | C      |
      | a foreign TSI | TSI of V | V      |
      | nothing       | absent   | absent |
