@ci @terminal
Feature: EN 300 392-12-1 clauses 4.1.1.3 and 4.1.3.2, CLIP and CLIR at a terminal in unusual calls

  A radio may name the caller only once the call is through, so these cases connect it before they look.

  @clip @id:CI-MS-CLIP-17 @req:CI-4.1.1.3-1 @pics:clip
  Scenario Outline: The caller of an individual call is shown: <kind>
    When the network sends D-SETUP:
      | Basic service information | <service> |
      | <element>                 | <value>   |
      | Calling party             | <party>   |
    And the call is connected
    Then the user has got TNSS-CLIP-INFORM1 indication:
      | Calling line identity      | <party> |
      | External subscriber number | absent  |

    Examples:
      | kind      | party | service                          | element                  | value  |
      | data      | C     | Data 7.2 individual              | Call priority            | 1      |
      | protected | V     | Data 2.4 N=8 individual, 4 slots | Hook method selection    | Direct |
      | duplex    | V     | Speech individual                | Simplex/duplex selection | Duplex |
      | encrypted | C     | Speech individual, encrypted     | Call priority            | 11     |
      | emergency | V     | Speech individual                | Call priority            | 15     |

  @clip @id:CI-MS-CLIP-18 @req:CI-4.1.1.3-1 @pics:clip
  Scenario Outline: The caller of a group call is shown: <kind>
    Given the terminal is a member of group G
    When the network sends to group G D-SETUP:
      | Basic service information | <service> |
      | Calling party             | <party>   |
    And the call is connected
    Then the user has got TNSS-CLIP-INFORM1 indication:
      | Calling line identity      | <party> |
      | External subscriber number | absent  |

    Examples:
      | kind         | party | service                   |
      | data         | V     | Data 4.8 N=4 group        |
      | acknowledged | C     | Speech acknowledged group |
      | broadcast    | V     | Speech broadcast          |

  @clip @id:CI-MS-CLIP-19 @req:CI-4.1.1.1-1 @req:CI-4.1.1.3-1 @pics:clip
  Scenario Outline: A caller with <row> keeps the whole ITSI
    Given user W <origin>
    When the network sends D-SETUP:
      | Calling party | W |
    And the call is connected
    Then the user has got TNSS-CLIP-INFORM1 indication:
      | Calling line identity | TSI of W |

    Examples:
      | row             | origin                                                   |
      | the same MNC    | belongs to another country                               |
      | the same MCC    | belongs to another network                               |
      | the called SSI  | belongs to another network, with the SSI of the terminal |
      | the highest SSI | has the identity "999-9999-16777214"                     |

  @clip @id:CI-MS-CLIP-20 @req:CI-4.1.1.3-1 @pics:clip @edition:2018
  Scenario: Another service's notification does not hide the caller
    When the network sends D-SETUP:
      | Notification indicator | SS-CFU invoked |
      | Calling party          | C              |
    And the call is connected
    Then the user has got TNSS-CLIP-INFORM1 indication:
      | SS-CLIR invoked for calling user | Default or No restriction |
      | Calling line identity            | C                         |

  @clip @id:CI-MS-CLIP-21 @req:CI-4.1.1.3-1 @pics:clip @pics:concurrent
  Scenario Outline: A <caller> caller who arrives during another call is not mixed up with the first
    Given the network sends D-SETUP:
      | Calling party | V |
    And the call is connected
    And the user has got TNSS-CLIP-INFORM1 indication:
      | Calling line identity | V |
    When the network sends D-SETUP:
      | Calling party | <party> |
    And the call is connected
    Then the user has got TNSS-CLIP-INFORM1 indication:
      | Calling line identity | <party> |

    Examples:
      | caller   | party  |
      | local    | C      |
      | withheld | absent |

  @clir @id:CI-MS-CLIR-16 @req:CI-4.1.3.2.1-1 @req:CI-4.3.3.1-1 @pics:clir.temporary
  Scenario Outline: The user's choice goes out in an individual call: <kind>
    When the user issues TNSS-CLIR-INVOCATION request:
      | SS-CLIR invocation by calling user | <choice> |
    And the user calls user B:
      | Basic service information | <service> |
      | <element>                 | <value>   |
    Then the terminal sends U-SETUP:
      | CLIR control | <choice> |
      | Called party | B        |
    And the call is connected

    Examples:
      | kind      | choice         | service                          | element                  | value               |
      | data      | Restriction    | Data 7.2 individual              | Call priority            | 1                   |
      | protected | Restriction    | Data 4.8 N=4 individual, 2 slots | Request to transmit      | Others may transmit |
      | duplex    | Restriction    | Speech individual                | Simplex/duplex selection | Duplex              |
      | encrypted | Restriction    | Speech individual, encrypted     | Area selection           | 15                  |
      | priority  | Restriction    | Speech individual                | Call priority            | 11                  |
      | emergency | Restriction    | Speech individual                | Call priority            | 15                  |
      | waived    | No restriction | Data 2.4 N=1 individual          | Simplex/duplex selection | Duplex              |

  @clir @id:CI-MS-CLIR-17 @req:CI-4.1.3.2.1-1 @pics:clir.temporary
  Scenario Outline: A restriction goes out in a group call: <kind>
    Given the terminal is a member of group G
    When the user issues TNSS-CLIR-INVOCATION request:
      | SS-CLIR invocation by calling user | Restriction |
    And the user calls group G:
      | Basic service information | <service> |
    Then the terminal sends U-SETUP:
      | CLIR control | 0b11 |
      | Called party | G    |
    And the call is connected

    Examples:
      | kind         | service                   |
      | data         | Data 7.2 group            |
      | acknowledged | Speech acknowledged group |
      | broadcast    | Speech broadcast          |

  @clir @id:CI-MS-CLIR-18 @req:CI-4.1.3.2.2-1 @pics:clir @pics:concurrent @display-suffices
  Scenario: INFORM2 names the earlier of two calls
    Given the user calls user B
    And the call is connected
    And the user has got TNCC-SETUP confirm:
      | Call reference | $first |
    And the network sends D-SETUP:
      | Calling party | C |
    And the user has got TNCC-SETUP indication:
      | Call reference | not $first |
    And the call is connected
    When the network sends D-INFO with CI INFORM2 CLIR OVERRIDE:
      | Call identifier | the call with B |
    Then the user gets TNSS-CLIR-INFORM2 indication:
      | Call reference | $first |

  @clir @id:CI-MS-CLIR-19 @req:CI-4.1.3.2.2-1 @pics:clir @display-suffices
  Scenario Outline: INFORM2 is found behind another service's reject in <carrier>
    Given the user calls user B
    And the terminal sends U-SETUP
    When the network sends <carrier> with SS NOT SUPPORTED and CI INFORM2 CLIR OVERRIDE:
      | SS type | 30 |
    Then the user gets TNSS-CLIR-INFORM2 indication:
      | Call reference | $call |
    And the call is connected
    And the user has got TNCC-SETUP confirm:
      | Call reference | $call |

    Examples:
      | carrier           |
      | D-CALL PROCEEDING |
      | D-ALERT           |
      | D-CONNECT         |

  @clir @id:CI-MS-CLIR-20 @req:CI-4.1.3.2.1-1 @req:CI-4.1.3.2.2-1 @pics:clir.temporary @pics:concurrent @display-suffices
  Scenario: A second call has its own choice, and its own INFORM2
    Given the terminal is in an outgoing call
    And the user has got TNCC-SETUP confirm
    When the user issues TNSS-CLIR-INVOCATION request:
      | SS-CLIR invocation by calling user | Restriction |
    And the user calls user C
    Then the terminal sends U-SETUP:
      | CLIR control | 0b11 |
      | Called party | C    |
    When the network sends D-CONNECT with CI INFORM2 CLIR OVERRIDE
    Then the user gets TNSS-CLIR-INFORM2 indication:
      | Call reference | $second |
    And the user has got TNCC-SETUP confirm:
      | Call reference | $second |
