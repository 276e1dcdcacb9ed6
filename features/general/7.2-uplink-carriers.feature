@general @swmi
Feature: EN 300 392-9 clause 7.2.1, a SwMI reads the Facility elements of every uplink PDU

  The SS PDUs are of reserved services, so that each one that is read earns a refusal.

  Background:
    Given users A and B have the profile "ordinary"

  @id:GEN-SW-CAR-01 @req:GEN-11.2.1-1 @req:GEN-7.2.1-1
  Scenario Outline: Each of three SS PDUs in the <party>'s <carrier> is refused to that user alone
    Given user A is in a call with user B
    When user <sender> sends <carrier> with OTHER SS PDU and OTHER SS PDU and OTHER SS PDU:
      | 1: SS type  | 30 |
      | 2: SS type  | 41 |
      | 3: SS type  | 27 |
      | SS PDU type | 5  |
      | Contents    | 0  |
    Then user <sender> gets SS NOT SUPPORTED:
      | SS type | 30 |
    And user <sender> gets SS NOT SUPPORTED:
      | SS type | 41 |
    And user <sender> gets SS NOT SUPPORTED:
      | SS type | 27 |
    And user <other> gets no SS NOT SUPPORTED or OTHER SS PDU:
      | SS type | 30 or 41 or 27 |

    Examples:
      | row               | carrier      | party       | sender | other |
      | info              | U-INFO       | caller      | A      | B     |
      | demand            | U-TX DEMAND  | called user | B      | A     |
      | ceased            | U-TX CEASED  | caller      | A      | B     |
      | disconnect        | U-DISCONNECT | caller      | A      | B     |
      | called disconnect | U-DISCONNECT | called user | B      | A     |

  @id:GEN-SW-CAR-02 @req:GEN-11.2.1-1 @req:GEN-7.2.1-1
  Scenario: Both SS PDUs in U-ALERT are refused to the called user, and the call is still set up
    Given user A calls user B
    And user B gets D-SETUP
    When user B sends U-ALERT with OTHER SS PDU and OTHER SS PDU:
      | 1: SS type  | 30 |
      | 2: SS type  | 41 |
      | SS PDU type | 5  |
      | Contents    | 0  |
    And user B answers
    Then users A and B are connected
    And user B has got SS NOT SUPPORTED:
      | SS type | 30 |
    And user B has got SS NOT SUPPORTED:
      | SS type | 41 |
    And user A gets no SS NOT SUPPORTED

  @id:GEN-SW-CAR-03 @req:GEN-11.2.1-1 @req:GEN-7.2.1-1
  Scenario: Both SS PDUs in U-CONNECT are refused to the called user, and the call is still set up
    Given user A calls user B
    When user B answers with OTHER SS PDU and OTHER SS PDU:
      | 1: SS type  | 30 |
      | 2: SS type  | 41 |
      | SS PDU type | 5  |
      | Contents    | 0  |
    Then users A and B are connected
    And user B has got SS NOT SUPPORTED:
      | SS type | 30 |
    And user B has got SS NOT SUPPORTED:
      | SS type | 41 |
    And user A gets no SS NOT SUPPORTED

  @id:GEN-SW-CAR-04 @req:GEN-11.2.1-1 @req:GEN-7.2.1-1
  Scenario Outline: Both SS PDUs in the U-SETUP of a <row> call are refused
    When user A calls user B with OTHER SS PDU and OTHER SS PDU:
      | Basic service information | <service> |
      | Simplex/duplex selection  | <mode>    |
      | Hook method selection     | <hook>    |
      | 1: SS type                | 30        |
      | 2: SS type                | 41        |
      | SS PDU type               | 5         |
      | Contents                  | 0         |
    And user B answers
    Then users A and B are connected
    And user A has got SS NOT SUPPORTED:
      | SS type | 30 |
    And user A has got SS NOT SUPPORTED:
      | SS type | 41 |

    Examples:
      | row    | service             | mode    | hook   |
      | direct | Speech individual   | Simplex | Direct |
      | duplex | Speech individual   | Duplex  | Hook   |
      | data   | Data 7.2 individual | Simplex | Hook   |

  @id:GEN-SW-CAR-05 @req:GEN-11.2.1-1 @req:GEN-7.2.1-1
  Scenario: An SS PDU in the U-SETUP of a group call is refused to the caller, not to the group
    Given group G has the profile "group"
    When user A calls group G with OTHER SS PDU:
      | SS type     | 30 |
      | SS PDU type | 5  |
      | Contents    | 0  |
    Then user A is connected
    And group G is connected
    And user A has got SS NOT SUPPORTED:
      | SS type | 30 |
    And group G gets no SS NOT SUPPORTED

  @id:GEN-SW-CAR-06 @req:GEN-11.2.1-1 @req:GEN-7.2.1-1
  Scenario: An SS PDU from a member who enters a group call late is refused to that member
    Given group G has the profile "group"
    And user A calls group G
    And user A is connected
    And group G is connected
    And user B enters the call of group G late
    When user B sends U-TX DEMAND with OTHER SS PDU:
      | SS type     | 30 |
      | SS PDU type | 5  |
      | Contents    | 0  |
    Then user B gets SS NOT SUPPORTED:
      | Call identifier | the call of G |
      | SS type         | 30            |
    And group G gets no SS NOT SUPPORTED
    And user A gets no SS NOT SUPPORTED

  # A SwMI without the service knows only its SS type, so the rest of the PDU cannot matter.
  @id:GEN-SW-CAR-07 @req:GEN-11.2.1-2 @pics:!other.al @edition:2018
  Scenario: Ambience listening ends the call although another SS PDU comes before it
    When user A calls user B with OTHER SS PDU and OTHER SS PDU:
      | 1: SS type  | 30 |
      | 2: SS type  | AL |
      | SS PDU type | 5  |
      | Contents    | 0  |
    Then user A gets D-RELEASE with SS NOT SUPPORTED:
      | SS type | AL |
    And user A may get SS NOT SUPPORTED:
      | SS type | 30 |
    And user B gets nothing

  # Only D-DISCONNECT calls for U-RELEASE. The call has ended by then, so the refusal may come in any carrier.
  @id:GEN-SW-CAR-08 @req:GEN-11.2.1-1 @req:GEN-7.2.1-1 @pics:!individual.release
  Scenario: An SS PDU in U-RELEASE is refused to its sender
    Given user A is in a call with user B
    And user B does not answer D-DISCONNECT by itself
    And user A hangs up
    And user B gets D-DISCONNECT
    When user B sends U-RELEASE with OTHER SS PDU:
      | Call identifier | the call of B |
      | SS type         | 30            |
      | SS PDU type     | 5             |
      | Contents        | 0             |
    Then user B gets SS NOT SUPPORTED:
      | SS type | 30 |
    And user A gets no SS NOT SUPPORTED
