@ccbs @terminal @pics:ccbs
Feature: EN 300 392-12-13 clauses 4.2.3 to 4.2.5, cancellation at the user's side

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

  @id:CCBS-MS-CANCEL-01 @req:CCBS-4.2.3-1 @req:CCBS-4.2.4-1 @req:CCBS-5.2.1.3-1 @req:CCBS-5.2.1.4-1 @pics:ccbs.cancel
  Scenario Outline: The user cancels <row>
    When the user issues TNSS-CCBS-CANCEL request:
      | CCBSI | <ccbsi> |
    Then the terminal sends U-FACILITY with CCBS CANCEL:
      | Routeing | Same SwMI or Home SwMI of sender |
      | CCBSI    | <ccbsi>                          |
    And its bits are "001101 xxxxx <bits> 0"
    And the user gets no TNSS-CCBS-CANCEL confirm
    When the network sends CCBS CANCEL ACK:
      | CCBSI               | <ccbsi>    |
      | Cancellation result | Successful |
    Then the user gets TNSS-CCBS-CANCEL confirm:
      | CCBSI               | <ccbsi>    |
      | Cancellation result | Successful |

    Examples:
      | row  | ccbsi | bits |
      | one  | 3     | 011  |
      | last | Last  | 110  |
      | all  | All   | 111  |

  @id:CCBS-MS-CANCEL-02 @req:CCBS-4.2.4-1 @req:CCBS-5.2.1.4-1 @pics:ccbs.cancel
  Scenario: The network refuses to cancel
    Given the user issues TNSS-CCBS-CANCEL request:
      | CCBSI | 3 |
    And the terminal sends CCBS CANCEL
    When the network sends CCBS CANCEL ACK:
      | CCBSI               | 3                       |
      | Cancellation result | Unsuccessful            |
      | Reject cause        | Invalid CCBSI reference |
    Then the user gets TNSS-CCBS-CANCEL confirm:
      | CCBSI               | 3            |
      | Cancellation result | Unsuccessful |

  @id:CCBS-MS-CANCEL-03 @req:CCBS-4.2.5-1 @req:CCBS-5.2.1.6-1
  Scenario: The network cancels the request
    When the network sends CCBS CANCELLED:
      | CCBSI              | 3                              |
      | Cancellation cause | Service duration timer expired |
    Then the user gets TNSS-CCBS-CANCELLED indication:
      | CCBSI               | 3                              |
      | Cancellation reason | Service duration timer expired |
    And the terminal sends nothing

  @id:CCBS-MS-CANCEL-04 @req:CCBS-4.2.4-1 @req:CCBS-4.2.3-1 @pics:ccbs.cancel
  Scenario Outline: Two cancellations are pending, and the <row> is answered first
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
      | CCBSI               | <other>    |
      | CCBS request result | Successful |
    And the user gets TNSS-CCBS-REQUEST confirm
    When the user issues TNSS-CCBS-CANCEL request:
      | CCBSI | 3 |
    Then the terminal sends U-FACILITY with CCBS CANCEL:
      | CCBSI | 3 |
    When the user issues TNSS-CCBS-CANCEL request:
      | CCBSI | <other> |
    Then the terminal sends U-FACILITY with CCBS CANCEL:
      | CCBSI | <other> |
    When the network sends CCBS CANCEL ACK:
      | CCBSI               | <first>                 |
      | Cancellation result | Unsuccessful            |
      | Reject cause        | Rejected for any reason |
    Then the user gets TNSS-CCBS-CANCEL confirm:
      | CCBSI               | <first>      |
      | Cancellation result | Unsuccessful |
    When the network sends CCBS CANCEL ACK:
      | CCBSI               | <second>   |
      | Cancellation result | Successful |
    Then the user gets TNSS-CCBS-CANCEL confirm:
      | CCBSI               | <second>   |
      | Cancellation result | Successful |

    Examples:
      | row   | other | first | second |
      | older | 1     | 3     | 1      |
      | newer | 5     | 5     | 3      |

  @id:CCBS-MS-CANCEL-05 @req:CCBS-4.2.4-1 @req:CCBS-4.2.3-1 @pics:ccbs.cancel
  Scenario: During a call the user cancels the last request, and the answer gives its own identifier
    Given the terminal is in an incoming call
    When the user issues TNSS-CCBS-CANCEL request:
      | CCBSI | Last |
    Then the terminal sends CCBS CANCEL:
      | CCBSI | Last |
    When the network sends CCBS CANCEL ACK:
      | CCBSI               | 3          |
      | Cancellation result | Successful |
    Then the user gets TNSS-CCBS-CANCEL confirm:
      | CCBSI               | 3          |
      | Cancellation result | Successful |

  @id:CCBS-MS-CANCEL-06 @req:CCBS-4.2.5-1 @req:CCBS-5.2.1.6-1
  Scenario Outline: During a call the network cancels two requests in one <carrier>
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
      | CCBSI               | <other>    |
      | CCBS request result | Successful |
    And the user gets TNSS-CCBS-REQUEST confirm
    And the terminal is in an incoming call
    When the network sends <carrier> with CCBS CANCELLED and CCBS CANCELLED:
      | 1: CCBSI              | <other>     |
      | 1: Cancellation cause | <cause>     |
      | 2: CCBSI              | 3           |
      | 2: Cancellation cause | Unspecified |
    Then the user gets TNSS-CCBS-CANCELLED indication:
      | CCBSI               | <other> |
      | Cancellation reason | <cause> |
    And the user gets TNSS-CCBS-CANCELLED indication:
      | CCBSI               | 3           |
      | Cancellation reason | Unspecified |
    And the terminal sends nothing

    Examples:
      | row      | carrier    | other | cause                |
      | facility | D-FACILITY | 5     | Recall timer expired |
      | info     | D-INFO     | 1     | Cancelled by user    |

  @id:CCBS-MS-CANCEL-07 @req:CCBS-4.2.5-1 @req:CCBS-5.2.1.6-1 @pics:ccbs.recall
  Scenario Outline: The network cancels a request whose recall is unanswered, for the reason "<cause>"
    Given the network sends CCBS RECALL:
      | CCBSI | 3 |
    And the user gets TNSS-CCBS-RECALL request
    When the network sends CCBS CANCELLED:
      | CCBSI              | 3       |
      | Cancellation cause | <cause> |
    Then the user gets TNSS-CCBS-CANCELLED indication:
      | CCBSI               | 3       |
      | Cancellation reason | <cause> |
    And the terminal sends nothing

    Examples:
      | row      | cause                          |
      | recall   | Recall timer expired           |
      | duration | Service duration timer expired |

  @id:CCBS-MS-CANCEL-08 @req:CCBS-4.2.5-1 @req:CCBS-5.2.1.6-1 @pics:ccbs.recall
  Scenario: The network cancels a request whose accepted recall is being set up
    Given the network sends CCBS RECALL:
      | CCBSI | 3 |
    And the user gets TNSS-CCBS-RECALL request
    And the user issues TNSS-CCBS-RECALL-ACCEPTED request:
      | CCBSI | 3 |
    And the terminal sends U-SETUP with CCBS CCBSI
    And the network sends D-CALL PROCEEDING
    When the network sends CCBS CANCELLED:
      | CCBSI              | 3           |
      | Cancellation cause | Unspecified |
    Then the user gets TNSS-CCBS-CANCELLED indication:
      | CCBSI               | 3           |
      | Cancellation reason | Unspecified |

  @id:CCBS-MS-CANCEL-09 @req:CCBS-4.2.5-1 @req:CCBS-5.2.1.6-1 @pics:ccbs.recall
  Scenario: The network cancels a request that was maintained after a failure
    Given the network sends CCBS RECALL:
      | CCBSI | 3 |
    And the user gets TNSS-CCBS-RECALL request
    And the user issues TNSS-CCBS-RECALL-ACCEPTED request:
      | CCBSI | 3 |
    And the terminal sends U-SETUP with CCBS CCBSI
    And the network sends D-CALL PROCEEDING
    And the network sends D-RELEASE with CCBS FAILED:
      | Disconnect cause   | Called party busy |
      | CCBSI              | 3                 |
      | Failure cause      | User B busy again |
      | Request maintained | Maintained        |
    And the user gets TNSS-CCBS-FAILED indication
    When the network sends CCBS CANCELLED:
      | CCBSI              | 3                              |
      | Cancellation cause | Service duration timer expired |
    Then the user gets TNSS-CCBS-CANCELLED indication:
      | CCBSI               | 3                              |
      | Cancellation reason | Service duration timer expired |
