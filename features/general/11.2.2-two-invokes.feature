@general @swmi @pics:isi.isiss
Feature: EN 300 392-9 clause 11.2.2, two invokes are outstanding and each outcome reaches the right terminal

  Background:
    Given users A and B have the profile "ordinary"

  Rule: Two terminals have each sent an SS PDU of one service to the same neighbour

    Background:
      Given user A sends U-FACILITY with OTHER SS PDU:
        | MNI         | N1 |
        | SS type     | 30 |
        | SS PDU type | 5  |
        | Contents    | 0  |
      And neighbour N1 gets ANF-ISISS with OTHER SS PDU:
        | Source MS | A |
      And user B sends U-FACILITY with OTHER SS PDU:
        | MNI         | N1 |
        | SS type     | 30 |
        | SS PDU type | 22 |
        | Contents    | 0  |
      And neighbour N1 gets ANF-ISISS with OTHER SS PDU:
        | Source MS | B |

    @id:GEN-SW-TWO-01 @req:GEN-11.2.2-4 @edition:2018
    Scenario Outline: Both are refused, the <row> one first
      When neighbour N1 sends ReturnError:
        | Answers             | the <row> invoke    |
        | Error               | requestNotSupported |
        | Unsupported actions | 30 <type>           |
      Then user <user> gets D-FACILITY with ACTION NOT SUPPORTED:
        | SS type               | 30     |
        | Requested SS PDU type | <type> |
      And user <other> gets nothing
      When neighbour N1 sends ReturnError:
        | Answers             | the <then> invoke   |
        | Error               | requestNotSupported |
        | Unsupported actions | 30 <other type>     |
      Then user <other> gets D-FACILITY with ACTION NOT SUPPORTED:
        | SS type               | 30           |
        | Requested SS PDU type | <other type> |
      And user <user> gets nothing

      Examples:
        | row   | user | type | then  | other | other type |
        | first | A    | 5    | last  | B     | 22         |
        | last  | B    | 22   | first | A     | 5          |

    @id:GEN-SW-TWO-02 @req:GEN-11.2.2-2 @req:GEN-9.2.3-2 @alone
    Scenario Outline: User <served>'s is answered, and then user <refused>'s is refused
      When neighbour N1 sends OTHER SS PDU:
        | Destination MS | <served> |
        | SS type        | 30       |
        | SS PDU type    | 6        |
        | Contents       | 1 0      |
      Then user <served> gets D-FACILITY with OTHER SS PDU
      And its bits are "011110 00110 1 0"
      And user <refused> gets nothing
      When neighbour N1 sends ReturnError:
        | Answers              | the <row> invoke    |
        | Error                | requestNotSupported |
        | Unsupported services | 30                  |
      Then user <refused> gets D-FACILITY with SS NOT SUPPORTED
      And its bits are "011110 00000 0"
      And user <served> gets nothing

      Examples:
        | row   | refused | served |
        | first | A       | B      |
        | last  | B       | A      |

    @id:GEN-SW-TWO-03 @req:GEN-11.2.2-3 @req:GEN-9.2.3-2
    Scenario Outline: User <refused>'s is rejected, and then user <served>'s is answered
      When neighbour N1 sends Reject:
        | Answers | the <row> invoke      |
        | Problem | unrecognizedOperation |
      Then user <refused> gets D-FACILITY with SS NOT SUPPORTED
      And its bits are "011110 00000 0"
      When neighbour N1 sends OTHER SS PDU:
        | Destination MS | <served> |
        | SS type        | 30       |
        | SS PDU type    | 6        |
        | Contents       | 1 0      |
      Then user <served> gets D-FACILITY with OTHER SS PDU
      And its bits are "011110 00110 1 0"
      And user <refused> gets nothing

      Examples:
        | row   | refused | served |
        | first | A       | B      |
        | last  | B       | A      |

    @id:GEN-SW-TWO-04 @req:GEN-11.1.4.1-2
    Scenario: The invoke that is sent again after an error is the one that the error names
      When neighbour N1 sends ReturnError:
        | Answers | the first invoke |
        | Error   | unspecified      |
      Then neighbour N1 gets ANF-ISISS with OTHER SS PDU:
        | Routeing  | MS to SwMI |
        | Source MS | A          |
      And its bits are "011110 00101 0"
      And user B gets nothing

  Rule: Two SS PDUs are on their way, and only their invokes tell them apart

    # Each neighbour's invokes may be numbered apart, so the two can have the same invoke identifier.
    @id:GEN-SW-TWO-05 @req:GEN-11.2.2-2
    Scenario Outline: Of two neighbours, <neighbour> refuses first
      Given user A sends U-FACILITY with OTHER SS PDU:
        | MNI         | N1 |
        | SS type     | 30 |
        | SS PDU type | 5  |
        | Contents    | 0  |
      And neighbour N1 gets OTHER SS PDU
      And user B sends U-FACILITY with OTHER SS PDU:
        | MNI         | N2 |
        | SS type     | 30 |
        | SS PDU type | 5  |
        | Contents    | 0  |
      And neighbour N2 gets OTHER SS PDU
      When neighbour <neighbour> sends ReturnError:
        | Error                | requestNotSupported |
        | Unsupported services | 30                  |
      Then user <user> gets D-FACILITY with SS NOT SUPPORTED:
        | SS type | 30 |
      And user <other> gets nothing
      When neighbour <then> sends ReturnError:
        | Error                | requestNotSupported |
        | Unsupported services | 30                  |
      Then user <other> gets D-FACILITY with SS NOT SUPPORTED:
        | SS type | 30 |
      And user <user> gets nothing

      Examples:
        | neighbour | user | then | other |
        | N1        | A    | N2   | B     |
        | N2        | B    | N1   | A     |

    @id:GEN-SW-TWO-06 @req:GEN-11.2.2-3
    Scenario: One terminal has sent two, and the reject of the earlier names the earlier's service
      Given user A sends U-FACILITY with OTHER SS PDU:
        | MNI         | N1 |
        | SS type     | 30 |
        | SS PDU type | 5  |
        | Contents    | 0  |
      And neighbour N1 gets OTHER SS PDU
      And user A sends U-FACILITY with OTHER SS PDU:
        | MNI         | N1 |
        | SS type     | 41 |
        | SS PDU type | 5  |
        | Contents    | 0  |
      And neighbour N1 gets OTHER SS PDU
      When neighbour N1 sends Reject:
        | Answers | the first invoke      |
        | Problem | unrecognizedOperation |
      Then user A gets D-FACILITY with SS NOT SUPPORTED
      And its bits are "011110 00000 0"
