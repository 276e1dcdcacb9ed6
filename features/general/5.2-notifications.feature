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
