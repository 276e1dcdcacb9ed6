@general @terminal @edition:2018
Feature: EN 300 392-9 clause 8.2, what a terminal does with SS PDUs that it does not support

  No terminal can support a reserved SS type or a reserved PDU type. The 1998 draft asks none of this of a terminal.

  @id:GEN-MS-REJ-01 @req:GEN-8.2-6
  Scenario Outline: Service <type> is refused outside a call
    When the network sends D-FACILITY with OTHER SS PDU:
      | SS type     | <type>     |
      | SS PDU type | <PDU type> |
      | Contents    | <contents> |
    Then the terminal sends U-FACILITY with SS NOT SUPPORTED:
      | MNI | the network or absent |
    And its bits are "<bits> 00000 0"

    Examples:
      | type | PDU type | contents                   | bits   |
      | 26   | 5        | 0                          | 011010 |
      | 46   | 31       | 1111000011110000 0         | 101110 |
      | 31   | 3        | 0                          | 011111 |
      | 32   | 4        | {254 times 10110010} 111 0 | 100000 |

    @edition:2018
    Examples:
      | type | PDU type | contents | bits   |
      | 0    | 16       | 0        | 000000 |
      | 15   | 15       | 0        | 001111 |

  @id:GEN-MS-REJ-02 @req:GEN-8.2-8
  Scenario Outline: <service> PDU type <PDU type> is refused outside a call
    When the network sends D-FACILITY with OTHER SS PDU:
      | SS type     | <service>  |
      | SS PDU type | <PDU type> |
      | Contents    | 0          |
    Then the terminal sends U-FACILITY with ACTION NOT SUPPORTED:
      | MNI | the network or absent |
    And its bits are "<bits>"

    @pics:clip
    Examples:
      | row  | service | PDU type | bits                 |
      | ci   | CI      | 31       | 000001 00001 11111 0 |
      | ci 3 | CI      | 3        | 000001 00001 00011 0 |

    @pics:cad
    Examples:
      | row    | service | PDU type | bits                 |
      | cad    | CAD     | 22       | 000110 00001 10110 0 |
      | cad 4  | CAD     | 4        | 000110 00001 00100 0 |
      | cad 31 | CAD     | 31       | 000110 00001 11111 0 |

  @id:GEN-MS-REJ-03 @req:GEN-8.2-6 @req:GEN-8.2-8 @pics:cad
  Scenario: Each of two unsupported SS PDUs in one message gets its own answer
    When the network sends D-FACILITY with OTHER SS PDU and OTHER SS PDU:
      | 1: SS type  | 30  |
      | 2: SS type  | CAD |
      | SS PDU type | 23  |
      | Contents    | 0   |
    Then the terminal sends U-FACILITY with SS NOT SUPPORTED:
      | SS type | 30 |
    And the terminal sends U-FACILITY with ACTION NOT SUPPORTED:
      | SS type               | CAD |
      | Requested SS PDU type | 23  |

  # Whether and how the SS PDU is refused is left to GEN-MS-REJ-09 and GEN-MS-REJ-10.
  @id:GEN-MS-REJ-04 @req:GEN-8.2-10
  Scenario Outline: A call is set up despite an unsupported <row> in its D-SETUP
    When the network sends D-SETUP with OTHER SS PDU:
      | SS type     | <type> |
      | SS PDU type | 31     |
      | Contents    | 0      |
    Then the user gets TNCC-SETUP indication
    And the call is connected
    And the terminal may send SS NOT SUPPORTED, ACTION NOT SUPPORTED or CMCE FUNCTION NOT SUPPORTED
    And the terminal sends no U-DISCONNECT

    Examples:
      | row     | type |
      | service | 30   |

    @pics:clip
    Examples:
      | row    | type |
      | action | CI   |

  # Only a terminal that still has the call answers D-DISCONNECT with U-RELEASE.
  @id:GEN-MS-REJ-05 @req:GEN-8.2-10
  Scenario Outline: A call goes on after an unsupported <row> in D-INFO
    Given the terminal is in an outgoing call
    When the network sends D-INFO with OTHER SS PDU:
      | SS type     | <type> |
      | SS PDU type | 31     |
      | Contents    | 0      |
    Then the terminal may send SS NOT SUPPORTED, ACTION NOT SUPPORTED or CMCE FUNCTION NOT SUPPORTED
    And the terminal sends no U-DISCONNECT
    And the user gets no TNCC-RELEASE indication
    When the network sends D-DISCONNECT
    Then the terminal sends U-RELEASE:
      | Call identifier | the call |

    Examples:
      | row     | type |
      | service | 30   |

    @pics:clip
    Examples:
      | row    | type |
      | action | CI   |

  @id:GEN-MS-REJ-06 @pics:group
  Scenario Outline: An unsupported <row> sent to a group outside a call is not answered
    Given the terminal is a member of group G
    When the network sends to group G D-FACILITY with OTHER SS PDU:
      | SS type     | <type> |
      | SS PDU type | 31     |
      | Contents    | 0      |
    Then the terminal sends nothing
    # Silence counts only from a terminal that hears the group.
    When the network sends to group G D-SETUP
    And the user gets TNCC-SETUP indication

    @req:GEN-8.2-7
    Examples:
      | row     | type |
      | service | 30   |

    @req:GEN-8.2-9 @pics:clip
    Examples:
      | row    | type |
      | action | CI   |

  @id:GEN-MS-REJ-07 @req:GEN-8.2-10 @pics:group
  Scenario Outline: An unsupported <row> in a group call's D-SETUP and D-INFO is not answered, and the call goes on
    Given the terminal is a member of group G
    When the network sends to group G D-SETUP with OTHER SS PDU:
      | SS type     | <type> |
      | SS PDU type | 31     |
      | Contents    | 0      |
    Then the user gets TNCC-SETUP indication
    When the network sends to group G D-INFO with OTHER SS PDU:
      | SS type     | <type> |
      | SS PDU type | 30     |
      | Contents    | 0      |
    Then the terminal sends nothing
    And the user gets no TNCC-RELEASE indication

    @req:GEN-8.2-7
    Examples:
      | row     | type |
      | service | 30   |

    @req:GEN-8.2-9 @pics:clip
    Examples:
      | row    | type |
      | action | CI   |

  @id:GEN-MS-REJ-08 @req:GEN-8.2-6 @pics:!cad
  Scenario: A terminal without CAD refuses that service
    When the network sends D-FACILITY with CAD CANCEL:
      | SS-CAD intercepting SwMI call identifier | 4711 |
    Then the terminal sends U-FACILITY with SS NOT SUPPORTED
    And its bits are "000110 00000 0"

  # The answer may wait for a PDU of the set-up, so the call is connected first.
  @id:GEN-MS-REJ-09
  Scenario Outline: An unsupported <row> in D-SETUP is refused
    When the network sends D-SETUP with OTHER SS PDU:
      | SS type     | <type> |
      | SS PDU type | 31     |
      | Contents    | 0      |
    Then the call is connected
    And the terminal has sent <answer>
    And its bits are "<bits>"

    @req:GEN-8.2-6
    Examples:
      | row     | type | answer           | bits           |
      | service | 30   | SS NOT SUPPORTED | 011110 00000 0 |

    @req:GEN-8.2-8 @pics:clip
    Examples:
      | row    | type | answer               | bits                 |
      | action | CI   | ACTION NOT SUPPORTED | 000001 00001 11111 0 |

  @id:GEN-MS-REJ-10
  Scenario Outline: An unsupported <row> in D-INFO is refused
    Given the terminal is in an outgoing call
    When the network sends D-INFO with OTHER SS PDU:
      | SS type     | <type> |
      | SS PDU type | 31     |
      | Contents    | 0      |
    Then the terminal sends <answer>
    And its bits are "<bits>"

    @req:GEN-8.2-6
    Examples:
      | row     | type | answer           | bits           |
      | service | 30   | SS NOT SUPPORTED | 011110 00000 0 |

    @req:GEN-8.2-8 @pics:clip
    Examples:
      | row    | type | answer               | bits                 |
      | action | CI   | ACTION NOT SUPPORTED | 000001 00001 11111 0 |

  @id:GEN-MS-REJ-11 @req:GEN-8.2-8
  Scenario Outline: Each refusal of a <service> action names its own PDU type, behind an SS PDU of another service
    When the network sends D-FACILITY with OTHER SS PDU and OTHER SS PDU and OTHER SS PDU:
      | 1: SS type     | 30        |
      | 1: SS PDU type | 5         |
      | 2: SS type     | <service> |
      | 2: SS PDU type | 31        |
      | 3: SS type     | <service> |
      | 3: SS PDU type | 28        |
      | Contents       | 0         |
    Then the terminal sends U-FACILITY with ACTION NOT SUPPORTED:
      | SS type               | <service> |
      | Requested SS PDU type | 31        |
    And the terminal sends U-FACILITY with ACTION NOT SUPPORTED:
      | SS type               | <service> |
      | Requested SS PDU type | 28        |
    And the terminal sends U-FACILITY with SS NOT SUPPORTED:
      | SS type | 30 |

    @pics:clip
    Examples:
      | row | service |
      | ci  | CI      |

    @pics:cad
    Examples:
      | row | service |
      | cad | CAD     |

  @id:GEN-MS-REJ-12 @req:GEN-8.2-8 @pics:clip
  Scenario: Each refusal of two actions in one D-INFO names its own PDU type
    Given the terminal is in an outgoing call
    When the network sends D-INFO with OTHER SS PDU and OTHER SS PDU:
      | SS type        | CI |
      | 1: SS PDU type | 31 |
      | 2: SS PDU type | 28 |
      | Contents       | 0  |
    Then the terminal sends ACTION NOT SUPPORTED:
      | SS type               | CI |
      | Requested SS PDU type | 31 |
    And the terminal sends ACTION NOT SUPPORTED:
      | SS type               | CI |
      | Requested SS PDU type | 28 |
