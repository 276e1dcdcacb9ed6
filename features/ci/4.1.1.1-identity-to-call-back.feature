@ci @clip @terminal @pics:clip
Feature: EN 300 392-12-1 clause 4.1.1.1, an identity that is enough to call back

  A radio may name the caller only once the call is through, so these cases connect it before they look.

  @id:CI-MS-CLIP-02 @req:CI-4.1.1.1-1 @req:CI-4.1.1.3-1
  Scenario Outline: No digit is lost from <form>
    When the network sends D-SETUP:
      | Calling party | <caller> |
    And the call is connected
    Then the user has got TNSS-CLIP-INFORM1 indication:
      | Calling line identity | <shown> |

    Examples:
      | form               | caller            | shown             |
      | a TSI of low value | 204-5-71          | 204-5-71          |
      | a TSI of 15 digits | 999-9876-15999999 | 999-9876-15999999 |

  @id:CI-MS-CLIP-03 @req:CI-4.1.1.1-1 @req:CI-4.1.1.3-1 @pics:gateway
  Scenario Outline: An external caller's number is shown: <number>
    When the network sends D-SETUP:
      | Calling party              | the gateway |
      | External subscriber number | <digits>    |
    And the call is connected
    Then the user has got TNSS-CLIP-INFORM1 indication:
      | External subscriber number | <digits> |

    Examples:
      | number        | digits                   |
      | national      | 0123456789               |
      | international | +441632960123            |
      | short         | 905                      |
      | symbols       | *21#0#                   |
      | one digit     | 0                        |
      | longest       | 001234567890123456789012 |

  @id:CI-MS-CLIP-04 @req:CI-4.1.1.1-1 @req:CI-4.1.1.3-1 @pics:gateway
  Scenario: The gateway that leads back to an external caller is named with the number
    When the network sends D-SETUP:
      | Calling party              | the gateway |
      | External subscriber number | X           |
    And the call is connected
    Then the user has got TNSS-CLIP-INFORM1 indication:
      | Gateway identity           | the gateway |
      | External subscriber number | X           |
