@general @swmi
Feature: EN 300 392-9 clause 11.2, what the terminal is told

  @id:GEN-SW-AIR-01 @req:GEN-11.2.1-1 @pics:cad.activation @pics:cad.deactivateUndefined
  Scenario: Of two SS PDUs in one message, the unsupported one is refused and the other is served
    Given user A has the profile "authorized user"
    And user M has the profile "CAD managed"
    When user A sends U-FACILITY with OTHER SS PDU and CAD DEACTIVATE:
      | SS type         | 30 |
      | SS PDU type     | 5  |
      | Contents        | 0  |
      | Restricted user | M  |
    Then user A gets D-FACILITY with SS NOT SUPPORTED:
      | SS type | 30 |
    And user A gets D-FACILITY with CAD DEACTIVATE ACK:
      | Restricted user     | M        |
      | Deactivation result | Accepted |

  @id:GEN-SW-AIR-02 @req:GEN-11.2.1-1
  Scenario: An unsupported SS PDU in U-SETUP is refused, and the call is still set up
    Given users A and B have the profile "ordinary"
    When user A calls user B with OTHER SS PDU:
      | SS type     | 30 |
      | SS PDU type | 5  |
      | Contents    | 0  |
    And user B answers
    Then users A and B are connected
    And user B has got D-CONNECT ACKNOWLEDGE:
      | Call identifier | the call of B |
    And user A has got SS NOT SUPPORTED:
      | Call identifier | the call of A |
    And its bits are "011110 00000 0"

  # A SwMI without the service knows only its SS type, so the rest of the PDU cannot matter.
  @id:GEN-SW-AIR-03 @req:GEN-11.2.1-2 @pics:!other.al @edition:2018
  Scenario: A call that asks for ambience listening is released with the refusal
    Given users A and B have the profile "ordinary"
    When user A calls user B with OTHER SS PDU:
      | SS type     | AL |
      | SS PDU type | 5  |
      | Contents    | 0  |
    Then user A gets D-RELEASE with SS NOT SUPPORTED
    And its bits are "010101 00000 0"
    And user B gets nothing

  @id:GEN-SW-AIR-04 @req:GEN-11.2.2-5 @pics:cad @pics:isi.isiss
  Scenario: The caller is told when the dispatcher's SwMI cannot take the request that CAD sent for the call
    Given user A has the profile "CAD remote dispatcher"
    And user B has the profile "ordinary"
    And user D has the profile "remote dispatcher"
    And user A calls user B
    And neighbour N1 gets CAD REQUEST
    And user A gets CAD INTERCEPTED
    When neighbour N1 sends Reject:
      | Problem | unrecognizedOperation |
      | Answers | every invoke          |
    Then user A gets SS NOT SUPPORTED:
      | Call identifier | the call of A |
    And its bits are "000110 00000 0"
    And user A may get CAD REJECTED
    And neighbour N1 may get CAD CANCEL
    And user A may get D-RELEASE or D-DISCONNECT

  @pics:isi.isiss
  Rule: Two SS PDUs of a terminal have gone to a neighbour

    Background:
      Given user A has the profile "ordinary"
      And user A sends U-FACILITY with OTHER SS PDU and OTHER SS PDU:
        | MNI         | N1 |
        | 1: SS type  | 30 |
        | 2: SS type  | 41 |
        | SS PDU type | 22 |
        | Contents    | 0  |
      And neighbour N1 gets OTHER SS PDU:
        | SS type | 30 |
      And neighbour N1 gets OTHER SS PDU:
        | SS type | 41 |

    # No text says that the rest of a refused invoke is served, so the SwMI may send it again or report it as lost.
    @id:GEN-SW-AIR-05 @req:GEN-11.2.2-2
    Scenario: The neighbour lacks the second one's service, and only that one is refused
      When neighbour N1 sends ReturnError:
        | Error                | requestNotSupported |
        | Unsupported services | 41                  |
      Then user A gets D-FACILITY with SS NOT SUPPORTED
      And its bits are "101001 00000 0"
      And user A gets no SS NOT SUPPORTED or ACTION NOT SUPPORTED
      And user A may get D-FACILITY with ISI PROBLEM:
        | SS type | 30 |
      And neighbour N1 may get OTHER SS PDU:
        | SS type | 30 |

    @id:GEN-SW-AIR-06 @req:GEN-11.2.2-4
    Scenario Outline: The neighbour lacks the second one's action, and only that one is refused (<edition>)
      When neighbour N1 sends ReturnError:
        | Error               | requestNotSupported |
        | Unsupported actions | 41 22               |
      Then user A gets D-FACILITY with ACTION NOT SUPPORTED
      And its bits are "<bits>"
      And user A gets no SS NOT SUPPORTED or ACTION NOT SUPPORTED
      And user A may get D-FACILITY with ISI PROBLEM:
        | SS type | 30 |
      And neighbour N1 may get OTHER SS PDU:
        | SS type | 30 |

      @edition:2018
      Examples:
        | edition | bits                 |
        | 2018    | 101001 00001 10110 0 |

      @edition:1998
      Examples:
        | edition | bits           |
        | 1998    | 101001 00001 0 |

    @id:GEN-SW-AIR-07 @req:GEN-11.2.2-3
    Scenario: The neighbour has no ANF-ISISS, and each is refused
      When neighbour N1 sends Reject:
        | Problem | unrecognizedOperation |
        | Answers | every invoke          |
      Then user A gets D-FACILITY with SS NOT SUPPORTED:
        | SS type | 30 |
      And user A gets D-FACILITY with SS NOT SUPPORTED:
        | SS type | 41 |

    # Unchanged retransmissions are refused as they come, so the last step forbids only a changed one.
    @id:GEN-SW-AIR-08 @req:GEN-11.2.2-7
    Scenario Outline: The neighbour keeps answering <value>, and each is reported as an ISI problem
      When neighbour N1 sends <answer>:
        | <element> | <value>      |
        | Answers   | every invoke |
      Then user A gets D-FACILITY with ISI PROBLEM:
        | SS type | 30 |
      And user A gets D-FACILITY with ISI PROBLEM:
        | SS type | 41 |
      And neighbour N1 gets no OTHER SS PDU

      Examples:
        | value              | answer      | element |
        | invalidInfoElement | ReturnError | Error   |
        | mistypedArgument   | Reject      | Problem |

    # A SwMI that sent two invokes gets the list twice, so in these three it may tell the terminal twice.
    @id:GEN-SW-AIR-09 @req:GEN-11.2.2-2
    Scenario: The neighbour lists both services in one error, and each is refused
      When neighbour N1 sends ReturnError:
        | Error                | requestNotSupported |
        | Unsupported services | 41, 30              |
        | Answers              | every invoke        |
      Then user A gets D-FACILITY with SS NOT SUPPORTED:
        | SS type | 30 |
      And user A gets D-FACILITY with SS NOT SUPPORTED:
        | SS type | 41 |
      And user A may get D-FACILITY with SS NOT SUPPORTED:
        | SS type | 30 |
      And user A may get D-FACILITY with SS NOT SUPPORTED:
        | SS type | 41 |

    @id:GEN-SW-AIR-10 @req:GEN-11.2.2-4 @edition:2018
    Scenario: The neighbour lists both actions in one error, and each is refused
      When neighbour N1 sends ReturnError:
        | Error               | requestNotSupported |
        | Unsupported actions | 30 22, 41 22        |
        | Answers             | every invoke        |
      Then user A gets D-FACILITY with ACTION NOT SUPPORTED:
        | SS type               | 30 |
        | Requested SS PDU type | 22 |
      And user A gets D-FACILITY with ACTION NOT SUPPORTED:
        | SS type               | 41 |
        | Requested SS PDU type | 22 |
      And user A may get D-FACILITY with ACTION NOT SUPPORTED:
        | SS type               | 30 |
        | Requested SS PDU type | 22 |
      And user A may get D-FACILITY with ACTION NOT SUPPORTED:
        | SS type               | 41 |
        | Requested SS PDU type | 22 |

    @id:GEN-SW-AIR-11 @req:GEN-11.2.2-4 @req:GEN-11.2.2-2 @edition:2018
    Scenario: The neighbour lists a service and an action in one error, and each gets its own kind of refusal
      When neighbour N1 sends ReturnError:
        | Error                | requestNotSupported |
        | Unsupported services | 41                  |
        | Unsupported actions  | 30 22               |
        | Answers              | every invoke        |
      Then user A gets D-FACILITY with ACTION NOT SUPPORTED:
        | SS type               | 30 |
        | Requested SS PDU type | 22 |
      And user A gets D-FACILITY with SS NOT SUPPORTED:
        | SS type | 41 |
      And user A may get D-FACILITY with ACTION NOT SUPPORTED:
        | SS type               | 30 |
        | Requested SS PDU type | 22 |
      And user A may get D-FACILITY with SS NOT SUPPORTED:
        | SS type | 41 |
