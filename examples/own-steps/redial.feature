@terminal
Feature: Our own checks of the caller display

  @id:OURS-01
  Scenario: Each of several callers in a row is shown
    When users 4101, 4102 and 4103 call the terminal in turn
    Then the user has been shown 3 callers
