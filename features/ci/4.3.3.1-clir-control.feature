@ci @clir @terminal
Feature: EN 300 392-12-1 clause 4.3.3.1, CLIR control in U-SETUP

  @id:CI-MS-CLIR-01 @req:CI-4.3.3.1-1 @req:CI-4.3.2.1-1 @req:CI-4.1.3.2.1-1 @pics:clir.temporary
  Scenario Outline: The choice "<choice>" goes out in an individual call
    When the user issues TNSS-CLIR-INVOCATION request:
      | SS-CLIR invocation by calling user | <choice> |
    And the user calls user B
    Then the terminal sends U-SETUP:
      | CLIR control | <bits> |
      | Called party | B      |
    And the call is connected

    Examples:
      | choice         | bits |
      | Default        | 0b00 |
      | No restriction | 0b10 |
      | Restriction    | 0b11 |

  @id:CI-MS-CLIR-11 @req:CI-4.3.3.1-1 @req:CI-4.1.3.2.1-1 @pics:clir.temporary @pics:group
  Scenario Outline: The choice "<choice>" goes out in a group call
    Given the terminal is a member of group G
    When the user issues TNSS-CLIR-INVOCATION request:
      | SS-CLIR invocation by calling user | <choice> |
    And the user calls group G
    Then the terminal sends U-SETUP:
      | CLIR control | <bits> |
      | Called party | G      |
    And the call is connected

    Examples:
      | choice         | bits |
      | Default        | 0b00 |
      | No restriction | 0b10 |
      | Restriction    | 0b11 |

  @id:CI-MS-CLIR-12 @req:CI-4.3.3.1-1 @req:CI-4.1.3.2.1-1 @pics:clir.temporary @pics:gateway
  Scenario Outline: The choice "<choice>" goes out in a call to an external number
    When the user issues TNSS-CLIR-INVOCATION request:
      | SS-CLIR invocation by calling user | <choice> |
    And the user calls external party X
    Then the terminal sends U-SETUP:
      | CLIR control               | <bits> |
      | External subscriber number | X      |
    And the call is connected

    Examples:
      | choice         | bits |
      | Default        | 0b00 |
      | No restriction | 0b10 |
      | Restriction    | 0b11 |

  @id:CI-MS-CLIR-13 @req:CI-4.3.3.1-1 @req:CI-4.1.3.2.1-1 @pics:clir.temporary
  Scenario Outline: A restriction goes out in a <call> call
    When the user issues TNSS-CLIR-INVOCATION request:
      | SS-CLIR invocation by calling user | Restriction |
    And the user calls user <party>:
      | Hook method selection | <method> |
    Then the terminal sends U-SETUP:
      | CLIR control | 0b11    |
      | Called party | <party> |
    And the call is connected

    Examples:
      | call    | party | method |
      | direct  | B     | Direct |
      | foreign | V     | Hook   |

  @id:CI-MS-CLIR-14 @req:CI-4.3.3.1-1 @pics:!clir.temporary
  Scenario: A terminal that offers no choice leaves CLIR to the subscription
    When the user calls user B
    Then the terminal sends U-SETUP:
      | CLIR control | 0b00 |
      | Called party | B    |
    And the call is connected
