@swmi
Feature: The steps of a SwMI bench

  Background:
    Given users A, B and C have the profile "ordinary"

  @id:two-calls
  Scenario Outline: A user's two calls are finished in either order
    Given user A calls user B:
      | Simplex/duplex selection | Duplex |
    And user B gets D-SETUP
    And user A calls user C
    And user C gets D-SETUP
    When user <first> answers
    Then users A and <first> are connected
    When user <second> answers
    Then users A and <second> are connected
    When user A hangs up the call with user <first>
    Then user <first> gets D-RELEASE or D-DISCONNECT
    And user <second> gets no D-RELEASE or D-DISCONNECT
    When user A sends U-DISCONNECT:
      | Call identifier | the call of A with <second> |
    Then user <second> gets D-RELEASE or D-DISCONNECT

    Examples:
      | first | second |
      | B     | C      |
      | C     | B      |

  @id:late-entry
  Scenario: A user enters the earlier of two group calls late
    Given group G has the profile "group"
    And group H has the profile "group with COLR"
    And user A calls group G:
      | Basic service information | Speech group, encrypted |
    And group G is connected
    And user B calls group H
    And group H is connected
    When user C enters the call of group G late
    And user C sends U-TX DEMAND
    Then user C gets D-TX GRANTED:
      | Call identifier | the call of G |

  @id:FAIL-watched
  Scenario: An identity is watched for as long as the call goes on
    Given group G has the profile "group"
    And the identity of user A appears in nothing sent to group G
    When the late entry time passes
    And user A calls group G
    Then group G is connected

  @id:carrier
  Scenario Outline: An SS PDU goes second in <carrier>
    Given user A calls user B
    And user B gets D-SETUP
    When user B sends <carrier> with CI INVOKE COLR and OTHER SS PDU:
      | SS-COLR requested by connected user | Default |
      | SS type                             | 30      |
      | SS PDU type                         | 5       |
      | Contents                            | 0       |
    Then user B gets SS NOT SUPPORTED:
      | SS type | 30 |

    Examples:
      | carrier     |
      | U-ALERT     |
      | U-INFO      |
      | U-TX DEMAND |
      | U-TX CEASED |

  @id:own-routeing
  Scenario: Each Facility element has its own routeing
    Given user A is in a call with user B
    When user A sends U-INFO with OTHER SS PDU and OTHER SS PDU:
      | 1: SS type  | 30 |
      | 2: SS type  | 31 |
      | 2: MNI      | N1 |
      | SS PDU type | 5  |
      | Contents    | 0  |
    Then user A gets SS NOT SUPPORTED:
      | SS type | 30 |
    And user A may get SS NOT SUPPORTED

  @id:ERROR-no-carrier
  Scenario: Short data holds no SS PDU
    When user A sends U-STATUS with CI INVOKE COLR
