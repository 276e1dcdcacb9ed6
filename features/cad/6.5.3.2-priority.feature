@cad @swmi @pics:cad.priority
Feature: EN 300 392-12-6 clause 6.5.3.2, the priority of a call that has waited

  These cases are for a SwMI that leaves a call the priority that its caller asked for.

  Background:
    Given user D has the profile "dispatcher"

  @id:CAD-SW-PRI-01 @req:CAD-6.5.3.2-6 @req:CAD-6.5.3.1-1 @req:CAD-6.5.3.1-2
  Scenario Outline: A call of priority <priority> to <party> waits like any other, and keeps its priority
    Given user A has the profile "<caller>"
    And <party> has the profile "<called>"
    When user A calls <party>:
      | Call priority | <priority> |
    Then user A gets CAD INTERCEPTED:
      | Interception cause | including Restricted basic service or Restricted destination address |
      | Dispatcher         | D or absent                                                          |
    And user D gets CAD REQUEST:
      | SS-CAD intercepting SwMI call identifier | $call                                                                |
      | Interception cause                       | including Restricted basic service or Restricted destination address |
      | Circuit mode type                        | Speech                                                               |
      | Calling party                            | A or absent                                                          |
      | Called party                             | <name> or absent                                                     |
    And <party> gets nothing
    When user D sends U-FACILITY with CAD ACCEPT:
      | SS-CAD intercepting SwMI call identifier | $call |
    Then user A gets CAD ACCEPTED
    And <party> gets D-SETUP:
      | Basic service information | Speech <kind> |
      | Simplex/duplex selection  | Simplex       |
      | Call priority             | <priority>    |
      | Calling party             | A or absent   |
    And user A may get D-CONNECT
    And <party> gets no D-SETUP:
      | Calling party | not A or absent |
    And <party> gets no D-SETUP:
      | Call priority | not <priority> |
    And <party> gets no D-SETUP:
      | Basic service information | not Speech <kind> |
    And <party> gets no D-SETUP:
      | Simplex/duplex selection | not Simplex |

    Examples:
      | row      | caller              | party   | name | called              | priority | kind       |
      | lowest   | CAD outgoing speech | user B  | B    | ordinary            | 1        | individual |
      | highest  | CAD outgoing speech | user B  | B    | ordinary            | 11       | individual |
      | incoming | ordinary            | user B  | B    | CAD incoming speech | 11       | individual |
      | group    | CAD outgoing speech | group G | G    | group               | 10       | group      |

  @id:CAD-SW-PRI-02 @req:CAD-6.5.3.2-9
  Scenario Outline: A call to <party> keeps its priority through immediate set-up
    Given user A has the profile "CAD immediate"
    And <party> has the profile "<called>"
    And user A calls <party>:
      | Call priority | <priority> |
    And user A may get CAD DIVERTED
    And user D gets D-SETUP with CAD REQUEST:
      | SS-CAD intercepting SwMI call identifier | $call |
    And user D answers
    And users A and D are connected
    When user D sends U-INFO with CAD ACCEPT:
      | SS-CAD intercepting SwMI call identifier | $call |
    Then user A gets CAD ACCEPTED
    And user D gets D-RELEASE or D-DISCONNECT
    And <party> gets D-SETUP:
      | Basic service information | Speech <kind> |
      | Simplex/duplex selection  | Simplex       |
      | Call priority             | <priority>    |
      | Calling party             | A or absent   |
    And user A may get D-CONNECT
    And <party> gets no D-SETUP:
      | Call priority | not <priority> |
    And <party> gets no D-SETUP:
      | Basic service information | not Speech <kind> |
    And <party> gets no D-SETUP:
      | Simplex/duplex selection | not Simplex |

    Examples:
      | row        | party   | called   | priority | kind       |
      | individual | user B  | ordinary | 11       | individual |
      | group      | group G | group    | 5        | group      |

  @id:CAD-SW-PRI-03 @req:CAD-6.5.3.2-9
  Scenario: A call keeps its priority through DIVERT, though another call has come to wait since
    Given user A has the profile "CAD outgoing speech"
    And users B and C have the profile "ordinary"
    And user F has the profile "CAD incoming speech"
    And user A calls user B:
      | Call priority | 9 |
    And user A may get CAD INTERCEPTED
    And user D gets CAD REQUEST:
      | SS-CAD intercepting SwMI call identifier | $call |
    And user C calls user F:
      | Call priority | 2 |
    And user C may get CAD INTERCEPTED
    And user D gets CAD REQUEST
    And user D sends U-FACILITY with CAD DIVERT:
      | SS-CAD intercepting SwMI call identifier | $call |
    And user A may get CAD DIVERTED
    And user D gets D-SETUP
    And user D may get D-SETUP with CAD REQUEST
    And user D answers
    And users A and D are connected
    When user D sends U-INFO with CAD ACCEPT:
      | SS-CAD intercepting SwMI call identifier | $call |
    Then user A gets CAD ACCEPTED
    And user D gets D-RELEASE or D-DISCONNECT
    And user B gets D-SETUP:
      | Basic service information | Speech individual |
      | Simplex/duplex selection  | Simplex           |
      | Call priority             | 9                 |
      | Calling party             | A or absent       |
