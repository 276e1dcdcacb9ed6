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

  @swmi @id:S-UNDO
  Scenario: A change that the harness must undo, in a call that would be intercepted if it did not
    Given user U has the profile "authorized user"
    And user M has the profile "CAD managed"
    And user D has the profile "dispatcher"
    And user B has the profile "ordinary"
    And user M is in a call with user B
    When user U sends U-FACILITY with CAD ACTIVATE:
      | Restricted user | M |
    Then user U gets D-FACILITY with CAD ACTIVATE ACK
    And user D gets nothing

  @swmi @id:S-GROUP
  Scenario: A group call from the ISI to the air
    Given group G has the profile "group spanning N1"
    And user R belongs to neighbour N1
    When neighbour N1 sends ISI-ORIGINATING SETUP:
      | Called party  | G |
      | Calling party | R |
    Then neighbour N1 gets ISI-SETUP INITIATE
    When neighbour N1 sends ISI-SETUP ACKNOWLEDGE
    Then neighbour N1 gets ISI-CONNECT
    And group G has got D-SETUP

  @swmi @id:S-REJECT
  Scenario: An unknown service over the ISI
    When neighbour N1 sends OTHER SS PDU:
      | SS type     | 26 |
      | SS PDU type | 5  |
      | Contents    | 0  |
    Then neighbour N1 gets ReturnError

  @live @id:L
  Scenario Outline: A call between two radios
    When radio A issues TNSS-CLIR-INVOCATION request:
      | SS-CLIR invocation by calling user | <choice> |
    And radio A calls radio B
    And radio B answers
    And radios A and B are connected
    Then radio B has got TNSS-CLIP-INFORM1 indication:
      | Calling line identity | <shown> |

    Examples:
      | shown  | choice         |
      | A      | No restriction |
      | absent | Restriction    |
