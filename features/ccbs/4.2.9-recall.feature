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
    Then the terminal sends U-SETUP:
      | Called party | <user>                    |
      | CLIR control | Default or No restriction |
    And the terminal sends U-SETUP with CCBS CCBSI:
      | CCBSI    | <ccbsi>               |
      | Routeing | Same SwMI or End SwMI |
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

  @id:CCBS-MS-RECALL-05 @req:CCBS-4.2.6-1 @req:CCBS-5.2.1.8-1
  Scenario Outline: FAILED comes in <carrier>, and the next recall is accepted like the first
    Given the network sends CCBS RECALL:
      | CCBSI | 3 |
    And the user gets TNSS-CCBS-RECALL request:
      | CCBSI | 3 |
    And the user issues TNSS-CCBS-RECALL-ACCEPTED request:
      | CCBSI | 3 |
    And the terminal sends U-SETUP with CCBS CCBSI
    And the network sends D-CALL PROCEEDING
    When the network sends <carrier> with CCBS FAILED:
      | Disconnect cause   | <release>  |
      | CCBSI              | 3          |
      | Failure cause      | <cause>    |
      | Request maintained | Maintained |
    Then the user gets TNSS-CCBS-FAILED indication:
      | CCBSI              | 3          |
      | Failure cause      | <cause>    |
      | Request maintained | Maintained |
    When the network sends CCBS RECALL:
      | CCBSI | 3 |
    Then the user gets TNSS-CCBS-RECALL request:
      | CCBSI | 3 |
    When the user issues TNSS-CCBS-RECALL-ACCEPTED request:
      | CCBSI | 3 |
    Then the terminal sends U-SETUP:
      | Called party | B                         |
      | CLIR control | Default or No restriction |
    And the terminal sends U-SETUP with CCBS CCBSI:
      | CCBSI    | 3                     |
      | Routeing | Same SwMI or End SwMI |

    Examples:
      | row        | carrier      | release                   | cause                        |
      | release    | D-RELEASE    | SS-specific disconnection | Rejected for any reason      |
      | disconnect | D-DISCONNECT | SwMI requested            | Signalling connection failed |

  @id:CCBS-MS-RECALL-06 @req:CCBS-4.2.10-1 @req:CCBS-4.2.9-1 @req:CCBS-5.2.1.7-1
  Scenario Outline: Two recalls come together, and the user accepts the <row> first
    Given the user calls user V
    And the terminal sends U-SETUP
    And the network sends D-CALL PROCEEDING
    And the network sends D-RELEASE with CCBS CALL-INFORMATION-RETENTION:
      | Disconnect cause          | Called party busy |
      | TETRA call identifier     | the call          |
      | Area selection            | 0                 |
      | Call priority             | 0                 |
      | SS-CLIR/COLR invoked      | Default           |
      | Basic service information | Speech individual |
      | Called party              | V                 |
    And the user gets TNSS-CCBS-CALL-INFORMATION-RETENTION indication
    And the user issues TNSS-CCBS-REQUEST request:
      | TETRA call reference | the call |
    And the terminal sends CCBS REQUEST
    And the network sends CCBS REQUEST ACK:
      | CCBSI               | 4          |
      | CCBS request result | Successful |
    And the user gets TNSS-CCBS-REQUEST confirm
    When the network sends CCBS RECALL and CCBS RECALL:
      | 1: CCBSI | 3 |
      | 2: CCBSI | 4 |
    Then the user gets TNSS-CCBS-RECALL request:
      | CCBSI | 3 |
    And the user gets TNSS-CCBS-RECALL request:
      | CCBSI | 4 |
    When the user issues TNSS-CCBS-RECALL-ACCEPTED request:
      | CCBSI | <first> |
    Then the terminal sends U-SETUP:
      | Called party | <first user>              |
      | CLIR control | Default or No restriction |
    And the terminal sends U-SETUP with CCBS CCBSI:
      | CCBSI    | <first>               |
      | Routeing | Same SwMI or End SwMI |
    When the network sends D-RELEASE
    And the user gets TNCC-RELEASE indication
    And the user issues TNSS-CCBS-RECALL-ACCEPTED request:
      | CCBSI | <second> |
    Then the terminal sends U-SETUP:
      | Called party | <second user>             |
      | CLIR control | Default or No restriction |
    And the terminal sends U-SETUP with CCBS CCBSI:
      | CCBSI    | <second>              |
      | Routeing | Same SwMI or End SwMI |

    Examples:
      | row   | first | first user | second | second user |
      | older | 3     | B          | 4      | V           |
      | newer | 4     | V          | 3      | B           |

  @id:CCBS-MS-RECALL-07 @req:CCBS-4.2.9-1
  Scenario: A recall reaches a user who is in another call
    Given the terminal is in an incoming call
    When the network sends CCBS RECALL:
      | CCBSI | 3 |
    Then the user gets TNSS-CCBS-RECALL request:
      | CCBSI | 3 |
    And the terminal sends no U-SETUP

  @id:CCBS-MS-RECALL-08 @req:CCBS-5.2.1.7-1 @req:CCBS-4.2.10-1
  Scenario: After a completed call the next one has no identifier, and the identifier serves a new request
    Given the network sends CCBS RECALL:
      | CCBSI | 3 |
    And the user gets TNSS-CCBS-RECALL request:
      | CCBSI | 3 |
    And the user issues TNSS-CCBS-RECALL-ACCEPTED request:
      | CCBSI | 3 |
    And the terminal sends U-SETUP with CCBS CCBSI
    And the call is connected
    And the network sends D-RELEASE
    And the user gets TNCC-RELEASE indication
    When the user calls user C
    Then the terminal sends U-SETUP:
      | Called party | C |
    And the terminal sends no CCBS CCBSI
    When the network sends D-CALL PROCEEDING
    And the network sends D-RELEASE with CCBS CALL-INFORMATION-RETENTION:
      | Disconnect cause          | Called party busy |
      | TETRA call identifier     | the call          |
      | Area selection            | 0                 |
      | Call priority             | 0                 |
      | SS-CLIR/COLR invoked      | Default           |
      | Basic service information | Speech individual |
      | Called party              | C                 |
    And the user gets TNSS-CCBS-CALL-INFORMATION-RETENTION indication:
      | TETRA call identifier                 | the call          |
      | Area selection                        | 0                 |
      | Call priority                         | 0                 |
      | SS-CLIR/SS-COLR invoked for that call | Default           |
      | Basic service information             | Speech individual |
      | Called party identity                 | C                 |
    And the user issues TNSS-CCBS-REQUEST request:
      | TETRA call reference | the call |
    And the terminal sends CCBS REQUEST:
      | TETRA call identifier | the call |
    And the network sends CCBS REQUEST ACK:
      | CCBSI               | 3          |
      | CCBS request result | Successful |
    And the user gets TNSS-CCBS-REQUEST confirm
    And the network sends CCBS RECALL:
      | CCBSI | 3 |
    And the user gets TNSS-CCBS-RECALL request:
      | CCBSI | 3 |
    And the user issues TNSS-CCBS-RECALL-ACCEPTED request:
      | CCBSI | 3 |
    Then the terminal sends U-SETUP:
      | Called party | C                         |
      | CLIR control | Default or No restriction |
    And the terminal sends U-SETUP with CCBS CCBSI:
      | CCBSI    | 3                     |
      | Routeing | Same SwMI or End SwMI |
