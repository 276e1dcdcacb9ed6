@general @terminal
Feature: EN 300 392-9 clause 5.2, notifications reach the user

  @id:GEN-MS-NOT-01 @req:GEN-5.2-1
  Scenario: A notification in D-SETUP
    When the network sends D-SETUP:
      | Notification indicator | 1 |
    Then the user gets TNSS-NOTIFICATION indication:
      | Notification indicator | LE acknowledgement |

  @id:GEN-MS-NOT-02 @req:GEN-5.2-1
  Scenario Outline: "<notification>" in <carrier>, while the user's call is being set up
    Given the user calls user B
    And the terminal sends U-SETUP
    When the network sends <carrier>:
      | Notification indicator | <value> |
    Then the user gets TNSS-NOTIFICATION indication:
      | Notification indicator | <notification> |

    Examples:
      | row    | carrier   | value | notification          |
      | barred | D-RELEASE | 4     | Call barred by SS-BIC |

    @edition:2018
    Examples:
      | row       | carrier           | value | notification           |
      | forwarded | D-CALL PROCEEDING | 21    | SS-CFU invoked         |
      | waiting   | D-ALERT           | 10    | Call waiting invoked   |
      | coverage  | D-CONNECT         | 27    | Limited group coverage |

  @id:GEN-MS-NOT-03 @req:GEN-5.2-1 @edition:2018
  Scenario: Each of two notifications during a call
    Given the terminal is in an incoming call
    When the network sends D-INFO:
      | Notification indicator | 11 |
    Then the user gets TNSS-NOTIFICATION indication:
      | Notification indicator | Call put on hold |
    When the network sends D-INFO:
      | Notification indicator | 12 |
    Then the user gets TNSS-NOTIFICATION indication:
      | Notification indicator | Call on hold retrieved |

  @id:GEN-MS-NOT-04 @req:GEN-5.2-1 @edition:2018
  Scenario Outline: Notification <value> in <carrier>, during a call
    Given the terminal is in an outgoing call
    When the network sends <carrier>:
      | Notification indicator | <value> |
    Then the user gets TNSS-NOTIFICATION indication:
      | Notification indicator | <value> |

    Examples:
      | row        | carrier        | value |
      | granted    | D-TX GRANTED   | 25    |
      | ceased     | D-TX CEASED    | 26    |
      | interrupt  | D-TX INTERRUPT | 13    |
      | wait       | D-TX WAIT      | 11    |
      | disconnect | D-DISCONNECT   | 16    |

  @id:GEN-MS-NOT-05 @req:GEN-5.2-1 @pics:group
  Scenario: The notification with the value 0, in a D-SETUP to a group
    Given the terminal is a member of group G
    When the network sends to group G D-SETUP:
      | Notification indicator | 0 |
    Then the user gets TNSS-NOTIFICATION indication:
      | Notification indicator | LE broadcast |

  @id:GEN-MS-NOT-06 @req:GEN-5.2-1 @edition:2018
  Scenario: A notification beside an SS PDU, in D-CONNECT ACKNOWLEDGE
    Given the network sends D-SETUP
    And the user answers
    And the terminal has sent U-CONNECT
    When the network sends D-CONNECT ACKNOWLEDGE with OTHER SS PDU:
      | Notification indicator | 14 |
      | SS type                | 30 |
      | SS PDU type            | 5  |
      | Contents               | 0  |
    Then the user gets TNSS-NOTIFICATION indication:
      | Notification indicator | 14 |
    And the terminal may send SS NOT SUPPORTED or CMCE FUNCTION NOT SUPPORTED
    And the terminal sends no ACTION NOT SUPPORTED
