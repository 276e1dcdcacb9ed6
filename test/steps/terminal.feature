@terminal
Feature: The steps of a terminal bench

  @id:set-up
  Scenario Outline: Every parameter of a set-up reaches the air
    When the user calls <party>:
      | Basic service information | <service>  |
      | Simplex/duplex selection  | <mode>     |
      | Hook method selection     | <method>   |
      | Request to transmit       | <transmit> |
      | Call priority             | <priority> |
      | Area selection            | <area>     |
    Then the terminal sends U-SETUP:
      | Basic service information | <bits>     |
      | Simplex/duplex selection  | <mode>     |
      | Hook method selection     | <method>   |
      | Request to transmit       | <transmit> |
      | Call priority             | <priority> |
      | Area selection            | <area>     |
    And the call is connected
    When the user hangs up
    Then the user gets TNCC-RELEASE indication
    When the user calls user C
    Then the terminal sends U-SETUP:
      | Basic service information | 0                   |
      | Simplex/duplex selection  | Simplex             |
      | Request to transmit       | Request to transmit |
      | Call priority             | 0                   |
      | Area selection            | 0                   |

    Examples:
      | row       | party   | service                                    | bits       | mode    | method | transmit            | priority | area |
      | duplex    | user B  | Speech individual, encrypted               | 0b00010000 | Duplex  | Hook   | Request to transmit | 11       | 15   |
      | codec     | user B  | Speech individual, proprietary codec       | 0b00000011 | Simplex | Direct | Others may transmit | 0        | 0    |
      | slots     | group G | Data 2.4 N=8 broadcast, encrypted, 4 slots | 0b11111111 | Simplex | Direct | Request to transmit | 1        | 1    |
      | protected | group G | Data 4.8 N=1 acknowledged group            | 0b01001000 | Simplex | Direct | Others may transmit | 0        | 0    |

  @id:edges
  Scenario: Parties at the edges of the identity ranges
    Given user W belongs to another country
    And user Y belongs to another network, with the SSI of user B
    And user L has the identity "999-9999-16777214"
    And external party Z has the number "+*#012345678901234567890"
    When the user calls user W
    Then the terminal sends U-SETUP:
      | Called party | 902-9999-8001 |
    When the network sends D-RELEASE
    Then the user gets TNCC-RELEASE indication
    When the user calls user Y
    Then the terminal sends U-SETUP:
      | Called party | 901-1-2002 |
    When the network sends D-RELEASE
    Then the user gets TNCC-RELEASE indication
    When the user calls external party Z
    Then the terminal sends U-SETUP:
      | External subscriber number | +*#012345678901234567890 |
    When the network sends D-RELEASE
    Then the user gets TNCC-RELEASE indication
    When the network sends D-SETUP:
      | Calling party | L |
    Then the user gets TNSS-CLIP-INFORM1 indication:
      | Calling line identity | 999-9999-16777214 |

  @id:two-calls
  Scenario Outline: Two calls are finished in either order
    When the network sends D-SETUP:
      | Calling party            | B      |
      | Simplex/duplex selection | Duplex |
    And the network sends D-SETUP:
      | Calling party | C |
    And the user answers the call with user <first>
    Then the terminal sends U-CONNECT:
      | Call identifier | the call with <first> |
    And the call with user <first> is connected
    And the call with user <second> is connected
    When the user hangs up the call with user <first>
    Then the terminal sends U-DISCONNECT:
      | Call identifier | the call with <first> |
    When the user hangs up the call with user <second>
    Then the terminal sends U-DISCONNECT:
      | Call identifier | the call with <second> |

    Examples:
      | first | second |
      | B     | C      |
      | C     | B      |

  @id:reference
  Scenario: A call reference tells one call from another
    Given the user calls user B
    And the call is connected
    And the user has got TNCC-SETUP confirm:
      | Call reference | $first |
    And the terminal is in a group call
    And the user has got TNCC-SETUP indication:
      | Call reference | not $first |
    When the network sends D-TX CEASED with OTHER SS PDU and CI INFORM2 CLIR OVERRIDE:
      | Call identifier | the call with B |
      | SS type         | 30              |
      | SS PDU type     | 5               |
      | Contents        | 0               |
    Then the user gets TNSS-CLIR-INFORM2 indication:
      | Call reference | $first |
    And the terminal sends SS NOT SUPPORTED
    When the user hangs up the call with user B
    Then the terminal sends U-DISCONNECT:
      | Call identifier | the call with B |

  @id:captured-identity
  Scenario: An identity is captured
    When the network sends D-SETUP:
      | Calling party | V |
    Then the user gets TNSS-CLIP-INFORM1 indication:
      | Calling line identity | $caller |
    When the user issues TNSS-CAD-INTERROGATE request:
      | Restricted user TETRA identity | $caller |
    Then the terminal sends CAD INTERROGATE:
      | Restricted user | $caller |

  @id:set
  Scenario Outline: <asked> is <expected>
    When the user issues TNSS-CAD-DEACTIVATE request:
      | Restricted user TETRA identity | <asked> |
    Then the terminal sends CAD DEACTIVATE:
      | Restricted user | <expected> |
    And its bits are "000110 00111 {list of <in bits>} 0"

    Examples:
      | row        | asked   | expected    | in bits |
      | order      | C, B, D | B, C, D     | D, C, B |
      | range      | B to D  | D, B, C     | C, B, D |
      | list       | D, C, B | B to D      | B to D  |
      | including  | B to D  | including C | B to D  |
      | exactly    | C, B    | exactly C, B | B, C   |
      | FAIL-order | C, B    | exactly B, C | B, C   |
      | FAIL-more  | B to D  | B, D        | B to D  |
      | FAIL-fewer | B, D    | B to D      | B, D    |
      | FAIL-bits  | B to D  | B to D      | B, D    |
      | FAIL-form  | D to B  | B to D      | D to B  |
