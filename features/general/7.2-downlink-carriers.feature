@general @terminal
Feature: EN 300 392-9 clause 7.2.1, a terminal reads the Facility elements of every downlink PDU

  @id:GEN-MS-CAR-01 @req:GEN-7.2.1-1 @pics:cad.restricted
  Scenario Outline: An SS PDU in <carrier> is read when it is <place> among those of unknown services
    Given the user calls user B
    And the terminal sends U-SETUP
    And the network sends D-CALL PROCEEDING
    When the network sends <carrier> with <SS PDUs>:
      | Interception cause | Restricted area |
      | SS type            | 30              |
      | SS PDU type        | 13              |
      | Contents           | 00001 0         |
    Then the user gets TNSS-CAD-INTERCEPTED indication:
      | Interception cause | Restricted area |
    And the terminal may send SS NOT SUPPORTED or CMCE FUNCTION NOT SUPPORTED
    # A refusal may wait for a PDU of the set-up.
    And the call is connected
    And the terminal sends no ACTION NOT SUPPORTED

    Examples:
      | row        | carrier | place | SS PDUs                          |
      | info last  | D-INFO  | last  | OTHER SS PDU and CAD INTERCEPTED |
      | info first | D-INFO  | first | CAD INTERCEPTED and OTHER SS PDU |
      | alert      | D-ALERT | last  | OTHER SS PDU and CAD INTERCEPTED |

  @id:GEN-MS-CAR-02 @req:GEN-7.2.1-1 @pics:cad.restricted
  Scenario Outline: An SS PDU is read behind another in <carrier>, which ends the call
    Given the user calls user B
    And the terminal sends U-SETUP
    And the network sends D-CALL PROCEEDING with CAD INTERCEPTED:
      | Interception cause | Restricted area |
    And the user gets TNSS-CAD-INTERCEPTED indication
    When the network sends <carrier> with OTHER SS PDU and CAD REJECTED:
      | SS type         | 30              |
      | SS PDU type     | 5               |
      | Contents        | 0               |
      | Rejection cause | Restricted area |
    Then the user gets TNSS-CAD-REJECTED indication:
      | Rejection cause | Restricted area |
    And the terminal may send SS NOT SUPPORTED or CMCE FUNCTION NOT SUPPORTED
    And the terminal sends no ACTION NOT SUPPORTED

    Examples:
      | row        | carrier      |
      | disconnect | D-DISCONNECT |
      | release    | D-RELEASE    |

  @id:GEN-MS-CAR-03 @req:GEN-8.2-6 @req:GEN-8.2-10 @edition:2018
  Scenario Outline: Both unsupported SS PDUs in <carrier> are refused, and the call goes on
    Given the terminal is in an outgoing call
    When the network sends <carrier> with OTHER SS PDU and OTHER SS PDU:
      | 1: SS type  | 30 |
      | 2: SS type  | 41 |
      | SS PDU type | 5  |
      | Contents    | 0  |
    Then the terminal sends SS NOT SUPPORTED:
      | SS type | 30 |
    And the terminal sends SS NOT SUPPORTED:
      | SS type | 41 |
    And the terminal sends no U-DISCONNECT

    Examples:
      | row       | carrier        |
      | granted   | D-TX GRANTED   |
      | ceased    | D-TX CEASED    |
      | interrupt | D-TX INTERRUPT |
      | wait      | D-TX WAIT      |

  @id:GEN-MS-CAR-09 @req:GEN-8.2-6 @req:GEN-8.2-10 @edition:2018
  Scenario: An unsupported SS PDU in D-TX CONTINUE is refused, and the call goes on
    Given the terminal is in an outgoing call
    And the network sends D-TX WAIT
    When the network sends D-TX CONTINUE with OTHER SS PDU:
      | SS type     | 30 |
      | SS PDU type | 5  |
      | Contents    | 0  |
    Then the terminal sends SS NOT SUPPORTED:
      | SS type | 30 |
    And the terminal sends no U-DISCONNECT

  # The answer may wait for a PDU of the set-up, so the call is connected first.
  @id:GEN-MS-CAR-04 @req:GEN-8.2-6 @req:GEN-8.2-10 @edition:2018
  Scenario Outline: An unsupported SS PDU in <carrier> is refused, and the call is set up
    Given the user calls user B
    And the terminal sends U-SETUP
    When the network sends <carrier> with OTHER SS PDU:
      | SS type     | 30 |
      | SS PDU type | 5  |
      | Contents    | 0  |
    Then the call is connected
    And the terminal has sent SS NOT SUPPORTED:
      | SS type | 30 |

    Examples:
      | row        | carrier           |
      | proceeding | D-CALL PROCEEDING |
      | alert      | D-ALERT           |
      | connect    | D-CONNECT         |

  @id:GEN-MS-CAR-05 @req:GEN-8.2-6 @req:GEN-8.2-10 @edition:2018
  Scenario: An unsupported SS PDU in D-CONNECT ACKNOWLEDGE is refused
    Given the network sends D-SETUP
    And the user answers
    And the terminal has sent U-CONNECT
    When the network sends D-CONNECT ACKNOWLEDGE with OTHER SS PDU:
      | SS type     | 30 |
      | SS PDU type | 5  |
      | Contents    | 0  |
    Then the terminal sends SS NOT SUPPORTED:
      | SS type | 30 |
    And the terminal sends no U-DISCONNECT

  # It is the address that decides whether to answer, not the kind of call.
  @id:GEN-MS-CAR-06 @req:GEN-8.2-7 @req:GEN-8.2-6 @pics:group @edition:2018
  Scenario: In a group call, only the SS PDU that is addressed to the terminal is refused
    Given the terminal is in a group call
    When the network sends to group G D-TX CEASED with OTHER SS PDU:
      | SS type     | 30 |
      | SS PDU type | 5  |
      | Contents    | 0  |
    Then the terminal sends no SS NOT SUPPORTED or ACTION NOT SUPPORTED
    When the network sends D-INFO with OTHER SS PDU:
      | SS type     | 41 |
      | SS PDU type | 5  |
      | Contents    | 0  |
    Then the terminal sends SS NOT SUPPORTED:
      | SS type | 41 |

  # SS PDUs of service 30, then CAD REQUEST for call 4711. The 14 are ISI PROBLEM, which calls for no answer.
  @id:GEN-MS-CAR-07 @req:GEN-7.3-3 @req:GEN-8.3.3-1 @pics:cad.dispatcher @display-suffices
  Scenario Outline: The last SS PDU of a D-FACILITY is read behind <before>
    When the network sends the bits "10000 <count> <others> 00000100010 000110 01110 01001001100111 01000 000 0 0"
    Then the user gets TNSS-CAD-REQUEST indication:
      | Call identifier    | 4711            |
      | Interception cause | Restricted area |
    And the terminal may send SS NOT SUPPORTED or CMCE FUNCTION NOT SUPPORTED
    And the terminal sends no ACTION NOT SUPPORTED

    Examples:
      | row  | before            | count | others                                          |
      | most | 14 others         | 1111  | {14 times 00000001100 011110 00010 0}           |
      | long | one of 1,028 bits | 0010  | 10000000100 011110 00101 {127 times 10110010} 0 |

  @id:GEN-MS-CAR-08 @req:GEN-7.2.1-1 @pics:cad.restricted
  Scenario: An SS PDU is read behind another in D-CONNECT
    Given the user calls user B
    And the terminal sends U-SETUP
    And the network sends D-CALL PROCEEDING with CAD INTERCEPTED:
      | Interception cause | Restricted area |
    And the user gets TNSS-CAD-INTERCEPTED indication
    When the network sends D-CONNECT with OTHER SS PDU and CAD ACCEPTED:
      | SS type     | 30 |
      | SS PDU type | 5  |
      | Contents    | 0  |
    Then the user gets TNSS-CAD-ACCEPTED indication
    And the terminal may send SS NOT SUPPORTED or CMCE FUNCTION NOT SUPPORTED
    And the terminal sends no ACTION NOT SUPPORTED
