@ccbs @terminal @pics:ccbs
Feature: EN 300 392-12-13 clauses 4.2.1 and 4.2.2, call information at the user's side

  The text at hand names no carrier for these PDUs, so retention comes both in the release and after it.

  @id:CCBS-MS-INFO-01 @req:CCBS-4.2.2-1 @req:CCBS-5.2.1.2-1
  Scenario Outline: The release of a call to a busy <row> user brings the retained parameters
    Given the user calls user <user>:
      | Area selection | <area>     |
      | Call priority  | <priority> |
    And the terminal sends U-SETUP
    And the network sends D-CALL PROCEEDING
    When the network sends D-RELEASE with CCBS CALL-INFORMATION-RETENTION:
      | Disconnect cause          | Called party busy |
      | TETRA call identifier     | the call          |
      | Area selection            | <area>            |
      | Call priority             | <priority>        |
      | SS-CLIR/COLR invoked      | <clir>            |
      | Basic service information | Speech individual |
      | Called party              | <user>            |
    Then the user gets TNSS-CCBS-CALL-INFORMATION-RETENTION indication:
      | TETRA call identifier                 | the call          |
      | Area selection                        | <area>            |
      | Call priority                         | <priority>        |
      | SS-CLIR/SS-COLR invoked for that call | <clir>            |
      | Basic service information             | Speech individual |
      | Called party identity                 | <user>            |

    Examples:
      | row     | user | area | priority | clir        |
      | local   | B    | 0    | 0        | Default     |
      | foreign | V    | 15   | 5        | Restriction |

  @id:CCBS-MS-INFO-02 @req:CCBS-4.2.1-1 @req:CCBS-5.2.1.1-1 @req:CCBS-4.2.2-1
  Scenario: Retention is announced after the release, and later ended
    Given the user calls user B
    And the terminal sends U-SETUP
    And the network sends D-CALL PROCEEDING
    And the network sends D-RELEASE:
      | Disconnect cause | Called party busy |
    When the network sends D-FACILITY with CCBS CALL-INFORMATION-RETENTION:
      | TETRA call identifier     | the call          |
      | Area selection            | 0                 |
      | Call priority             | 0                 |
      | SS-CLIR/COLR invoked      | Default           |
      | Basic service information | Speech individual |
      | Called party              | B                 |
    Then the user gets TNSS-CCBS-CALL-INFORMATION-RETENTION indication:
      | TETRA call identifier                 | the call          |
      | Area selection                        | 0                 |
      | Call priority                         | 0                 |
      | SS-CLIR/SS-COLR invoked for that call | Default           |
      | Basic service information             | Speech individual |
      | Called party identity                 | B                 |
    When the network sends D-FACILITY with CCBS CALL-INFORMATION-RELEASE:
      | TETRA call identifier | the call |
    Then the user gets TNSS-CCBS-CALL-INFORMATION-RELEASE indication:
      | TETRA call identifier | the call |
    And the terminal sends nothing

  @id:CCBS-MS-INFO-03 @req:CCBS-4.2.2-1 @req:CCBS-5.2.1.2-1
  Scenario Outline: The parameters of a <row> call reach the user from <carrier>
    Given the user calls <kind> <party>:
      | Basic service information | <service> |
    And the terminal sends U-SETUP
    And the network sends D-CALL PROCEEDING:
      | Call identifier | <call> |
    When the network sends <carrier> with CCBS CALL-INFORMATION-RETENTION:
      | TETRA call identifier     | <call>     |
      | Area selection            | <area>     |
      | Call priority             | <priority> |
      | SS-CLIR/COLR invoked      | <clir>     |
      | Basic service information | <service>  |
      | Called party              | <party>    |
    Then the user gets TNSS-CCBS-CALL-INFORMATION-RETENTION indication:
      | TETRA call identifier                 | <call>     |
      | Area selection                        | <area>     |
      | Call priority                         | <priority> |
      | SS-CLIR/SS-COLR invoked for that call | <clir>     |
      | Basic service information             | <service>  |
      | Called party identity                 | <party>    |

    Examples:
      | row       | carrier      | kind  | party | service                                     | call  | area | priority | clir           |
      | speech    | D-DISCONNECT | user  | B     | Speech individual                           | 16383 | 8    | 11       | No restriction |
      | group     | D-RELEASE    | group | G     | Speech group                                | 1     | 1    | 8        | Restriction    |
      | data      | D-INFO       | user  | V     | Data 7.2 individual                         | 8192  | 14   | 1        | Default        |
      | protected | D-FACILITY   | user  | B     | Data 2.4 N=8 individual, encrypted, 4 slots | 256   | 7    | 7        | Restriction    |

  @id:CCBS-MS-INFO-04 @req:CCBS-4.2.2-1
  Scenario: The first answer to the set-up is the release, and has the offer behind another SS PDU
    Given user W belongs to another country
    And the user calls user W
    And the terminal sends U-SETUP
    When the network sends D-RELEASE with OTHER SS PDU and CCBS CALL-INFORMATION-RETENTION:
      | Call identifier           | 0                 |
      | Disconnect cause          | Called party busy |
      | SS type                   | 46                |
      | SS PDU type               | 5                 |
      | Contents                  | 0                 |
      | TETRA call identifier     | 4711              |
      | Area selection            | 0                 |
      | Call priority             | 0                 |
      | SS-CLIR/COLR invoked      | Default           |
      | Basic service information | Speech individual |
      | Called party              | W                 |
    Then the user gets TNSS-CCBS-CALL-INFORMATION-RETENTION indication:
      | TETRA call identifier                 | 4711              |
      | Area selection                        | 0                 |
      | Call priority                         | 0                 |
      | SS-CLIR/SS-COLR invoked for that call | Default           |
      | Basic service information             | Speech individual |
      | Called party identity                 | W                 |
    And the terminal may send SS NOT SUPPORTED

  @id:CCBS-MS-INFO-05 @req:CCBS-4.2.1-1 @req:CCBS-5.2.1.1-1
  Scenario Outline: Two calls are retained, and the <row> is released first, during another call
    Given the user calls user B
    And the terminal sends U-SETUP
    And the network sends D-CALL PROCEEDING:
      | Call identifier | 1 |
    And the network sends D-RELEASE with CCBS CALL-INFORMATION-RETENTION:
      | Disconnect cause          | Called party busy |
      | TETRA call identifier     | the call          |
      | Area selection            | 0                 |
      | Call priority             | 0                 |
      | SS-CLIR/COLR invoked      | Default           |
      | Basic service information | Speech individual |
      | Called party              | B                 |
    And the user gets TNSS-CCBS-CALL-INFORMATION-RETENTION indication
    And the user calls user C
    And the terminal sends U-SETUP
    And the network sends D-CALL PROCEEDING:
      | Call identifier | 16383 |
    And the network sends D-RELEASE with CCBS CALL-INFORMATION-RETENTION:
      | Disconnect cause          | Called party busy |
      | TETRA call identifier     | the call          |
      | Area selection            | 0                 |
      | Call priority             | 0                 |
      | SS-CLIR/COLR invoked      | Default           |
      | Basic service information | Speech individual |
      | Called party              | C                 |
    And the user gets TNSS-CCBS-CALL-INFORMATION-RETENTION indication
    And the terminal is in an incoming call
    When the network sends CCBS CALL-INFORMATION-RELEASE:
      | TETRA call identifier | <first> |
    Then the user gets TNSS-CCBS-CALL-INFORMATION-RELEASE indication:
      | TETRA call identifier | <first> |
    When the network sends CCBS CALL-INFORMATION-RELEASE:
      | TETRA call identifier | <second> |
    Then the user gets TNSS-CCBS-CALL-INFORMATION-RELEASE indication:
      | TETRA call identifier | <second> |
    And the terminal sends nothing

    Examples:
      | row   | first | second |
      | older | 1     | 16383  |
      | newer | 16383 | 1      |
