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
  Scenario Outline: The user requests CCBS, and it is <row>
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
      | row      | ccbsi | result       | cause                          |
      | accepted | 5     | Successful   | absent                         |
      | refused  | Dummy | Unsuccessful | User not subscribed to service |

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
