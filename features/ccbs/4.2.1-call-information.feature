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
