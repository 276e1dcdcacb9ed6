@ci @clir @terminal @pics:clir.temporary
Feature: EN 300 392-12-1 clause 4.3.3.1, CLIR control in U-SETUP

  @id:CI-MS-CLIR-01 @req:CI-4.3.3.1-1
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
