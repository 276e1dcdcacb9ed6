@ccbs @terminal @pics:ccbs
Feature: EN 300 392-12-13 clauses 4.2.11 to 4.2.13, the request at the user's side

  The tables of REQUEST, its answer and USER-B-FREE are not at hand, so no case fixes their bits.

  Background: User B was busy, and the network has retained the call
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

  @id:CCBS-MS-REQUEST-01 @req:CCBS-4.2.11-1 @req:CCBS-4.2.12-1 @req:CCBS-5.2.1.16-1
  Scenario Outline: The user requests CCBS, and gets the answer (<row>)
    Then the terminal sends no CCBS REQUEST
    When the user issues TNSS-CCBS-REQUEST request:
      | TETRA call reference | the call |
    Then the terminal sends U-FACILITY with CCBS REQUEST:
      | Routeing              | Same SwMI or Home SwMI of sender |
      | TETRA call identifier | the call                         |
    And the user gets no TNSS-CCBS-REQUEST confirm
    When the network sends CCBS REQUEST ACK:
      | CCBSI               | <ccbsi>  |
      | CCBS request result | <result> |
      | Reject cause        | <cause>  |
    Then the user gets TNSS-CCBS-REQUEST confirm:
      | CCBSI               | <ccbsi>  |
      | CCBS request result | <result> |
      | Reject cause        | <cause>  |

    Examples:
      | row         | ccbsi | result       | cause                          |
      | accepted    | 5     | Successful   | absent                         |
      | first       | 1     | Successful   | absent                         |
      | refused     | Dummy | Unsuccessful | User not subscribed to service |
      | unspecified | 2     | Unsuccessful | Rejected for any reason        |
      | unmatched   | Dummy | Unsuccessful | Failure to match               |

  @id:CCBS-MS-REQUEST-02 @req:CCBS-4.2.13-1
  Scenario: User B becomes free while the user is in another call
    Given the user issues TNSS-CCBS-REQUEST request:
      | TETRA call reference | the call |
    And the terminal sends CCBS REQUEST
    And the network sends CCBS REQUEST ACK:
      | CCBSI               | 3          |
      | CCBS request result | Successful |
    And the user gets TNSS-CCBS-REQUEST confirm
    And the terminal is in an incoming call
    When the network sends CCBS USER-B-FREE:
      | CCBSI | 3 |
    Then the user gets TNSS-CCBS-USER-B-FREE indication:
      | CCBSI | 3 |
    And the terminal sends nothing

  @id:CCBS-MS-REQUEST-03 @req:CCBS-4.2.11-1 @req:CCBS-4.2.12-1 @req:CCBS-5.2.1.16-1
  Scenario Outline: Two requests await their answers, the first for the <row> of two calls
    Given the user calls user C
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
      | Called party              | C                 |
    And the user gets TNSS-CCBS-CALL-INFORMATION-RETENTION indication
    And the user calls user V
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
      | Called party              | V                 |
    And the user gets TNSS-CCBS-CALL-INFORMATION-RETENTION indication
    When the user issues TNSS-CCBS-REQUEST request:
      | TETRA call reference | <first> |
    Then the terminal sends U-FACILITY with CCBS REQUEST:
      | TETRA call identifier | <first> |
    When the user issues TNSS-CCBS-REQUEST request:
      | TETRA call reference | <second> |
    Then the terminal sends U-FACILITY with CCBS REQUEST:
      | Routeing              | Same SwMI or Home SwMI of sender |
      | TETRA call identifier | <second>                         |
    When the network sends CCBS REQUEST ACK:
      | TETRA call identifier | <first>    |
      | CCBSI                 | 4          |
      | CCBS request result   | Successful |
    Then the user gets TNSS-CCBS-REQUEST confirm:
      | CCBSI               | 4          |
      | CCBS request result | Successful |
    When the network sends CCBS REQUEST ACK:
      | TETRA call identifier | <second>                                        |
      | CCBSI                 | Dummy                                           |
      | CCBS request result   | Unsuccessful                                    |
      | Reject cause          | Maximum number of invocations exceeded remotely |
    Then the user gets TNSS-CCBS-REQUEST confirm:
      | CCBS request result | Unsuccessful                                    |
      | Reject cause        | Maximum number of invocations exceeded remotely |

    Examples:
      | row   | first | second |
      | older | 1     | 16383  |
      | newer | 16383 | 1      |

  @id:CCBS-MS-REQUEST-04 @req:CCBS-4.2.13-1
  Scenario Outline: Users of two requests become free during a call (<row>)
    Given the user issues TNSS-CCBS-REQUEST request:
      | TETRA call reference | the call |
    And the terminal sends CCBS REQUEST
    And the network sends CCBS REQUEST ACK:
      | CCBSI               | 1          |
      | CCBS request result | Successful |
    And the user gets TNSS-CCBS-REQUEST confirm
    And the user calls user C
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
    And the terminal is in <call> call
    When the network sends <carrier> with CCBS USER-B-FREE and CCBS USER-B-FREE:
      | 1: CCBSI | <first>  |
      | 2: CCBSI | <second> |
    Then the user gets TNSS-CCBS-USER-B-FREE indication:
      | CCBSI | <first> |
    And the user gets TNSS-CCBS-USER-B-FREE indication:
      | CCBSI | <second> |
    And the terminal sends nothing

    Examples:
      | row      | call        | carrier | first | second |
      | outgoing | an outgoing | D-INFO  | 5     | 1      |

    @pics:group
    Examples:
      | row   | call    | carrier    | first | second |
      | group | a group | D-FACILITY | 1     | 5      |

  @id:CCBS-MS-REQUEST-05 @req:CCBS-5.2.1.16-1 @req:CCBS-4.2.12-1
  Scenario: The user requests CCBS from within another call
    Given the user calls user C
    And the terminal sends U-SETUP
    And the network sends D-CALL PROCEEDING:
      | Call identifier | 4711 |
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
    When the user issues TNSS-CCBS-REQUEST request:
      | TETRA call reference | 4711 |
    Then the terminal sends CCBS REQUEST:
      | TETRA call identifier | 4711 |
    When the network sends CCBS REQUEST ACK:
      | CCBSI               | 2          |
      | CCBS request result | Successful |
    Then the user gets TNSS-CCBS-REQUEST confirm:
      | CCBSI               | 2          |
      | CCBS request result | Successful |
