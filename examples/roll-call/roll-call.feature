@roll @terminal @pics:roll
Feature: ROLL-1 clause 2, the terminal's answer to a roll call

  @id:ROLL-01 @req:ROLL-2.1-1 @req:ROLL-2.3-1
  Scenario: The answer names the round
    When the network sends D-FACILITY with ROLL CHECK:
      | Round | 7 |
    Then the terminal sends U-FACILITY with ROLL PRESENT:
      | Round | 7 |

  @id:ROLL-02 @req:ROLL-2.2-1 @pics:roll.battery
  Scenario: The answer gives the battery level
    When the network sends D-FACILITY with ROLL CHECK:
      | Round | 8 |
    Then the terminal sends U-FACILITY with ROLL PRESENT:
      | Battery | Low or Half or Full |

  @id:ROLL-03 @req:ROLL-2.4-1
  Scenario: The user is told
    When the network sends D-FACILITY with ROLL CHECK:
      | Round | 9 |
    Then the user gets TNSS-ROLL-CHECK indication:
      | Round | 9 |
    And the terminal sends U-FACILITY with ROLL PRESENT
