@ccbs @terminal @pics:ccbs.recall
Feature: EN 300 392-12-13 clause 5.2.1.15, the set-up that accepts a recall

  @id:CCBS-MS-SETUP-01 @req:CCBS-5.2.1.15-1 @req:CCBS-5.2.1.15-2 @req:CCBS-4.3-1
  Scenario Outline: The set-up repeats the retained parameters of a call to a <row> user
    Given the user calls user <user>:
      | Area selection | <area>     |
      | Call priority  | <priority> |
    And the terminal sends U-SETUP
    And the network sends D-CALL PROCEEDING
    And the network sends D-RELEASE with CCBS CALL-INFORMATION-RETENTION:
      | Disconnect cause          | Called party busy |
      | TETRA call identifier     | the call          |
      | Area selection            | <area>            |
      | Call priority             | <priority>        |
      | SS-CLIR/COLR invoked      | Default           |
      | Basic service information | Speech individual |
      | Called party              | <user>            |
    And the user gets TNSS-CCBS-CALL-INFORMATION-RETENTION indication
    And the user issues TNSS-CCBS-REQUEST request:
      | TETRA call reference | the call |
    And the terminal sends CCBS REQUEST
    And the network sends CCBS REQUEST ACK:
      | CCBSI               | 1          |
      | CCBS request result | Successful |
    And the user gets TNSS-CCBS-REQUEST confirm
    And the network sends CCBS RECALL:
      | CCBSI | 1 |
    And the user gets TNSS-CCBS-RECALL request
    When the user issues TNSS-CCBS-RECALL-ACCEPTED request:
      | CCBSI | 1 |
    Then the terminal sends U-SETUP with CCBS CCBSI:
      | CCBSI                     | 1                     |
      | Routeing                  | Same SwMI or End SwMI |
      | Area selection            | <area>                |
      | Call priority             | <priority>            |
      | Basic service information | Speech individual     |
      | Called party              | <user>                |
    And its bits are "001101 xxxxx 001 0"

    Examples:
      | row     | user | area | priority |
      | local   | B    | 15   | 5        |
      | foreign | V    | 3    | 11       |
