@terminal
Feature: A private SS PDU

  @id:OURS-02
  Scenario: A terminal without the private service says so
    When the network sends D-FACILITY with UNIT STATUS:
      | Availability | On the way                     |
      | Unit name    | {"scheme": 1, "text": "Eng 7"} |
    Then the terminal sends U-FACILITY with SS NOT SUPPORTED:
      | SS type | 50 |
