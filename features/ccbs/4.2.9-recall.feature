@ccbs @terminal @pics:ccbs.recall
Feature: EN 300 392-12-13 clauses 4.2.6, 4.2.9 and 4.2.10, the recall and its outcome at the user's side

  Background: Request 3 is outstanding for user B
    Given the user calls user B
    And the terminal sends U-SETUP
    And the network sends D-CALL PROCEEDING
    And the network sends D-RELEASE with CCBS CALL-INFORMATION-RETENTION:
      | Disconnect cause          | Called party busy |
      | TETRA call identifier     | the call          |
      | Area selection            | 0                 |
      | Call priority             | 0                 |
      | SS-CLIR/COLR invoked      | Default           |
      | Basic service information | Speech individual |
      | Called party              | B                 |
    And the user gets TNSS-CCBS-CALL-INFORMATION-RETENTION indication
    And the user issues TNSS-CCBS-REQUEST request:
      | TETRA call reference | the call |
    And the terminal sends CCBS REQUEST
    And the network sends CCBS REQUEST ACK:
      | CCBSI               | 3          |
      | CCBS request result | Successful |
    And the user gets TNSS-CCBS-REQUEST confirm

  @id:CCBS-MS-RECALL-01 @req:CCBS-4.2.9-1 @req:CCBS-5.2.1.14-2
  Scenario: A recall reaches the user, and starts no call by itself
    When the network sends CCBS RECALL:
      | CCBSI | 3 |
    Then the user gets TNSS-CCBS-RECALL request:
      | CCBSI | 3 |
    And the terminal sends no U-SETUP

  @id:CCBS-MS-RECALL-02 @req:CCBS-4.2.10-1 @req:CCBS-5.2.1.7-1 @req:CCBS-5.2.1.7-2 @req:CCBS-5.1.1-1
  Scenario Outline: Of two requests, the <row> is recalled and completed
    Given the user calls user C
    And the terminal sends U-SETUP
    And the network sends D-CALL PROCEEDING
    And the network sends D-RELEASE with CCBS CALL-INFORMATION-RETENTION:
      | Disconnect cause          | Called party busy |
      | TETRA call identifier     | the call          |
      | Area selection            | 0                 |
      | Call priority             | 0                 |
      | SS-CLIR/COLR invoked      | Default           |
      | Basic service information | Speech individual |
      | Called party              | C                 |
    And the user gets TNSS-CCBS-CALL-INFORMATION-RETENTION indication
    And the user issues TNSS-CCBS-REQUEST request:
      | TETRA call reference | the call |
    And the terminal sends CCBS REQUEST
    And the network sends CCBS REQUEST ACK:
      | CCBSI               | 5          |
      | CCBS request result | Successful |
    And the user gets TNSS-CCBS-REQUEST confirm
    And the network sends CCBS RECALL:
      | CCBSI | <ccbsi> |
    And the user gets TNSS-CCBS-RECALL request
    When the user issues TNSS-CCBS-RECALL-ACCEPTED request:
      | CCBSI | <ccbsi> |
    Then the terminal sends U-SETUP with CCBS CCBSI:
      | CCBSI        | <ccbsi>               |
      | Routeing     | Same SwMI or End SwMI |
      | Called party | <user>                |
    And its bits are "001101 xxxxx <bits> 0"
    And the call is connected

    Examples:
      | row   | ccbsi | bits | user |
      | older | 3     | 011  | B    |
      | newer | 5     | 101  | C    |

  @id:CCBS-MS-RECALL-03 @req:CCBS-5.2.1.7-1
  Scenario: A call to someone else during a recall is not tied to the request
    Given the network sends CCBS RECALL:
      | CCBSI | 3 |
    And the user gets TNSS-CCBS-RECALL request
    When the user calls user C
    Then the terminal sends U-SETUP:
      | Called party | C |
    And the terminal sends no CCBS CCBSI

  @id:CCBS-MS-RECALL-04 @req:CCBS-4.2.6-1 @req:CCBS-5.2.1.8-1
  Scenario Outline: The accepted recall fails, and the request is <row>
    Given the network sends CCBS RECALL:
      | CCBSI | 3 |
    And the user gets TNSS-CCBS-RECALL request
    And the user issues TNSS-CCBS-RECALL-ACCEPTED request:
      | CCBSI | 3 |
    And the terminal sends U-SETUP with CCBS CCBSI
    And the network sends D-CALL PROCEEDING
    And the network sends D-RELEASE:
      | Disconnect cause | <release> |
    When the network sends CCBS FAILED:
      | CCBSI              | 3            |
      | Failure cause      | <cause>      |
      | Request maintained | <maintained> |
    Then the user gets TNSS-CCBS-FAILED indication:
      | CCBSI              | 3            |
      | Failure cause      | <cause>      |
      | Request maintained | <maintained> |

    Examples:
      | row     | release                      | cause              | maintained     |
      | kept    | Called party busy            | User B busy again  | Maintained     |
      | dropped | Congestion in infrastructure | Network congestion | Not maintained |
