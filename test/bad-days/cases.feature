Feature: Cases for bad days

  @terminal @id:T-INCOMING
  Scenario: An incoming call
    When the network sends D-SETUP:
      | Calling party | V |
    And the call is connected
    Then the user has got TNSS-CLIP-INFORM1 indication:
      | Calling line identity | V |

  @terminal @id:T-OUTGOING
  Scenario: An outgoing call, ended by the network
    When the user issues TNSS-CLIR-INVOCATION request:
      | SS-CLIR invocation by calling user | Restriction |
    And the user calls user B
    Then the terminal sends U-SETUP:
      | CLIR control | 0b11 |
    And the call is connected
    When the network sends D-RELEASE
    Then the user gets TNCC-RELEASE indication

  @terminal @id:T-SILENCE
  Scenario: A rejection, and then silence
    Given the terminal is in an incoming call
    When the network sends D-INFO holding the bits "011110 00101 0"
    Then the terminal sends SS NOT SUPPORTED
    And the terminal sends no U-DISCONNECT

  @swmi @id:S-CALL
  Scenario: A call between two users
    Given users A and B have the profile "ordinary"
    When user A calls user B
    Then user B gets D-SETUP:
      | Calling party | A |
    When user B answers
    Then users A and B are connected

  @swmi @id:S-REJECT
  Scenario: An unknown service, on the air and over the ISI
    Given user A has the profile "ordinary"
    When user A sends D-FACILITY
    Then user A gets SS NOT SUPPORTED
