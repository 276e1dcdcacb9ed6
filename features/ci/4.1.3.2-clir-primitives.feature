@ci @clir @terminal
Feature: EN 300 392-12-1 clause 4.1.3.2, the CLIR primitives

  The first two cases need no air link. They show that the terminal takes the user's choice, but not that it sends it.
  INFORM2 reports the other party's override, so a terminal with CLIR owes it even without override (clause 4.1.3.2.3 note 2).

  @id:CI-MS-CLIR-02 @req:CI-4.1.3.2-1 @pics:clir.readback
  Scenario Outline: The terminal takes the choice "<choice>"
    When the user issues TNSS-CLIR-INVOCATION request:
      | SS-CLIR invocation by calling user | <choice> |
    And the user issues PEI-CALL-SETTINGS request
    Then the user gets PEI-CALL-SETTINGS confirm:
      | CLIR control | <value> |

    Examples:
      | choice         | value |
      | Default        | 0     |
      | No restriction | 2     |
      | Restriction    | 3     |

  @id:CI-MS-CLIR-03 @req:CI-4.1.3.2-1 @pics:clir.readback
  Scenario Outline: The choice "<choice>" replaces a restriction
    When the user issues TNSS-CLIR-INVOCATION request:
      | SS-CLIR invocation by calling user | Restriction |
    And the user issues PEI-CALL-SETTINGS request
    Then the user gets PEI-CALL-SETTINGS confirm:
      | CLIR control | 3 |
    When the user issues TNSS-CLIR-INVOCATION request:
      | SS-CLIR invocation by calling user | <choice> |
    And the user issues PEI-CALL-SETTINGS request
    Then the user gets PEI-CALL-SETTINGS confirm:
      | CLIR control | <value> |

    Examples:
      | choice         | value |
      | Default        | 0     |
      | No restriction | 2     |

  @id:CI-MS-CLIR-04 @req:CI-4.1.3.2.1-1 @req:CI-4.2.2.1-1 @pics:clir.temporary
  Scenario Outline: The choice "<choice>" holds for one call only
    When the user issues TNSS-CLIR-INVOCATION request:
      | SS-CLIR invocation by calling user | <choice> |
    And the user calls user B
    Then the terminal sends U-SETUP:
      | CLIR control | <bits> |
    When the call is connected
    And the network sends D-RELEASE
    Then the user gets TNCC-RELEASE indication
    When the user calls user C
    Then the terminal sends U-SETUP:
      | CLIR control | 0b00 |
      | Called party | C    |
    And the call is connected

    Examples:
      | choice         | bits |
      | No restriction | 0b10 |
      | Restriction    | 0b11 |

  @id:CI-MS-CLIR-05 @req:CI-4.1.3.2.1-1 @pics:clir.temporary
  Scenario: A call that showed the user is followed by one that restricts
    When the user issues TNSS-CLIR-INVOCATION request:
      | SS-CLIR invocation by calling user | No restriction |
    And the user calls user B
    Then the terminal sends U-SETUP:
      | CLIR control | 0b10 |
    When the call is connected
    And the network sends D-RELEASE
    Then the user gets TNCC-RELEASE indication
    When the user issues TNSS-CLIR-INVOCATION request:
      | SS-CLIR invocation by calling user | Restriction |
    And the user calls user B
    Then the terminal sends U-SETUP:
      | CLIR control | 0b11 |
    And the call is connected

  @id:CI-MS-CLIR-06 @req:CI-4.1.3.2.2-1 @req:CI-4.1.3.2-1 @req:CI-6.2-1 @pics:clir @display-suffices
  Scenario Outline: The caller is told of an override that comes in <carrier>
    Given the user calls user B
    And the terminal sends U-SETUP
    When the network sends <carrier> holding the bits "000001 00110 0"
    Then the user gets TNSS-CLIR-INFORM2 indication:
      | SS-CLIR invoked by calling user      | Restriction or Default |
      | Call reference                       | $call                  |
      | SS-CLIR overridden by connected user | Overridden             |
    And the call is connected
    And the user has got TNCC-SETUP confirm:
      | Call reference | $call |

    Examples:
      | carrier           |
      | D-CALL PROCEEDING |
      | D-ALERT           |
      | D-CONNECT         |

  @id:CI-MS-CLIR-07 @req:CI-4.1.3.2.2-1 @pics:clir.temporary @display-suffices
  Scenario: A restricted call gives INFORM2 only once D-INFO reports an override
    Given the user issues TNSS-CLIR-INVOCATION request:
      | SS-CLIR invocation by calling user | Restriction |
    And the terminal is in an outgoing call
    And the user has got TNCC-SETUP confirm:
      | Call reference | $call |
    Then the user gets no TNSS-CLIR-INFORM2 indication
    When the network sends D-INFO with CI INFORM2 CLIR OVERRIDE
    Then the user gets TNSS-CLIR-INFORM2 indication:
      | SS-CLIR invoked by calling user      | Restriction |
      | Call reference                       | $call       |
      | SS-CLIR overridden by connected user | Overridden  |

  @id:CI-MS-CLIR-08 @req:CI-4.1.3.2.3-1 @req:CI-4.1.3.2-1 @req:CI-6.2-1 @pics:clir.inform3
  Scenario Outline: INFORM3 presents a <caller> caller as due to override
    When the network sends D-SETUP with CI INFORM3 CLIR OVERRIDE:
      | Calling party | <party> |
    And the call is connected
    Then the user has got TNSS-CLIR-INFORM3 indication:
      | SS-CLIR invoked for calling user     | Restriction          |
      | Calling line identity                | <party>              |
      | SS-CLIR overridden by connected user | Overridden or absent |

    Examples:
      | caller  | party |
      | local   | C     |
      | foreign | V     |

  @id:CI-MS-CLIR-21 @req:CI-4.1.3.2.2-1 @pics:clir @display-suffices
  Scenario Outline: The caller is told of an override in a D-INFO that comes while the call is <row>
    Unlike INFORM4, INFORM2 is not limited to a D-INFO that follows D-CONNECT. The indication may wait for the connection.

    Given the user calls user B
    And the terminal sends U-SETUP
    And the network sends <before>
    When the network sends D-INFO with CI INFORM2 CLIR OVERRIDE
    And the call is connected
    Then the user has got TNSS-CLIR-INFORM2 indication:
      | Call reference                       | $call      |
      | SS-CLIR overridden by connected user | Overridden |
    And the user has got TNCC-SETUP confirm:
      | Call reference | $call |

    Examples:
      | row        | before            |
      | proceeding | D-CALL PROCEEDING |
      | alerting   | D-ALERT           |

  @id:CI-MS-CLIR-22 @req:CI-4.1.3.2.2-1 @pics:clir @pics:concurrent @display-suffices
  Scenario Outline: INFORM2 in <carrier> names a call that is being set up during another
    Given the terminal is in an incoming call
    And the user calls user C
    And the terminal sends U-SETUP
    And the network sends D-CALL PROCEEDING
    When the network sends <carrier> with CI INFORM2 CLIR OVERRIDE:
      | Call identifier | the call with C |
    And the call with user C is connected
    Then the user has got TNSS-CLIR-INFORM2 indication:
      | Call reference | $call |
    And the user has got TNCC-SETUP confirm:
      | Call reference | $call |

    Examples:
      | carrier |
      | D-ALERT |
      | D-INFO  |
