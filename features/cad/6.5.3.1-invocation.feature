@cad @swmi @pics:cad
Feature: EN 300 392-12-6 clause 6.5.3.1, which calls are intercepted

  A call that meets an address or area restriction is also of a restricted basic service, so that cause may be added.
  Stage 1 calls a user whose incoming calls are restricted a restricted destination, so either cause will do there.

  Background:
    Given user D has the profile "dispatcher"

  @id:CAD-SW-INV-01 @req:CAD-6.5.3.1-1 @req:CAD-6.5-1 @req:CAD-6.5.3.2-6 @req:CAD-6.2.12-1 @req:CAD-6.1.18-1
  Scenario Outline: An outgoing <row> call waits for the dispatcher, and then goes on unchanged
    Given user A has the profile "CAD outgoing <row>"
    And user B has the profile "ordinary"
    When user A calls user B:
      | Basic service information | <mode> individual |
    Then user A gets CAD INTERCEPTED:
      | Interception cause | Restricted basic service |
      | Dispatcher         | D or absent              |
    And user D gets CAD REQUEST:
      | SS-CAD intercepting SwMI call identifier  | $call                     |
      | Interception cause                        | Restricted basic service  |
      | Circuit mode type                         | <mode>                    |
      | Calling party                             | A or absent               |
      | Called party                              | B or absent               |
      | MNI                                       | absent                    |
      | Basic service restriction - calling party | <restricted> or absent    |
      | Basic service restriction - called party  | No restrictions or absent |
    And user B gets nothing
    When user D sends U-FACILITY with CAD ACCEPT:
      | SS-CAD intercepting SwMI call identifier | $call |
    Then user A gets CAD ACCEPTED
    And user B gets D-SETUP:
      | Basic service information | <mode> individual |
      | Calling party             | A or absent       |

    Examples:
      | row    | mode     | restricted     |
      | speech | Speech   | Speech service |
      | data   | Data 7.2 | Data service   |

  @id:CAD-SW-INV-02 @req:CAD-6.5.3.1-2 @req:CAD-6.5-1 @req:CAD-6.1.18-1
  Scenario: An incoming speech call waits for the called user's dispatcher
    Given user A has the profile "ordinary"
    And user B has the profile "CAD incoming speech"
    When user A calls user B
    Then user A gets CAD INTERCEPTED:
      | Interception cause | including Restricted basic service or Restricted destination address |
      | Dispatcher         | D or absent                                                          |
    And user D gets CAD REQUEST:
      | SS-CAD intercepting SwMI call identifier  | $call                                                                |
      | Interception cause                        | including Restricted basic service or Restricted destination address |
      | Circuit mode type                         | Speech                                                               |
      | Calling party                             | A or absent                                                          |
      | Called party                              | B or absent                                                          |
      | Basic service restriction - calling party | No restrictions or absent                                            |
      | Basic service restriction - called party  | Speech service or absent                                             |
    And user B gets nothing
    When user D sends U-FACILITY with CAD ACCEPT:
      | SS-CAD intercepting SwMI call identifier | $call |
    Then user A gets CAD ACCEPTED
    And user B gets D-SETUP:
      | Calling party | A or absent |

  @id:CAD-SW-INV-03 @req:CAD-6.5.3.1-1 @req:CAD-6.2.12-1
  Scenario: A call to a restricted area is intercepted
    Given user A has the profile "CAD area"
    And user B has the profile "ordinary"
    When user A calls user B:
      | Area selection | 3 |
    Then user A gets CAD INTERCEPTED:
      | Interception cause | Restricted area or Restricted area + Restricted basic service |
      | Dispatcher         | D or absent                                                   |
    And user D gets CAD REQUEST:
      | Interception cause                  | Restricted area or Restricted area + Restricted basic service |
      | Circuit mode type                   | Speech                                                        |
      | Calling party                       | A or absent                                                   |
      | Called party                        | B or absent                                                   |
      | Selected area number - calling user | 3 or absent                                                   |
    And user B gets nothing

  @id:CAD-SW-INV-04 @req:CAD-6.5.3.1-1 @req:CAD-6.5.3.2-6 @pics:group
  Scenario: A restricted user's group call reaches the group only once it is accepted
    Given user A has the profile "CAD outgoing speech"
    And group G has the profile "group"
    When user A calls group G
    Then user A gets CAD INTERCEPTED:
      | Interception cause | Restricted basic service |
      | Dispatcher         | D or absent              |
    And user D gets CAD REQUEST:
      | SS-CAD intercepting SwMI call identifier | $call                    |
      | Interception cause                       | Restricted basic service |
      | Circuit mode type                        | Speech                   |
      | Calling party                            | A or absent              |
      | Called party                             | G or absent              |
    And group G gets nothing
    When user D sends U-FACILITY with CAD ACCEPT:
      | SS-CAD intercepting SwMI call identifier | $call |
    Then user A gets CAD ACCEPTED
    And user A is connected
    And group G gets D-SETUP:
      | Calling party | A or absent |
    And group G gets no D-SETUP:
      | Calling party | not A or absent |

  @id:CAD-SW-INV-05 @req:CAD-6.5.3.1-1 @req:CAD-6.1.18-1 @pics:gateway
  Scenario: A restricted user's call to an external number waits as well
    Given user A has the profile "CAD outgoing speech"
    And external party X has the profile "external party"
    When user A calls external party X
    Then user A gets CAD INTERCEPTED:
      | Interception cause | Restricted basic service |
      | Dispatcher         | D or absent              |
    And user D gets CAD REQUEST:
      | SS-CAD intercepting SwMI call identifier | $call                    |
      | Interception cause                       | Restricted basic service |
      | Circuit mode type                        | Speech                   |
      | Calling party                            | A or absent              |
      | Called party                             | X or absent              |
      | Called external subscriber number        | X or absent              |
    And user A gets no D-CONNECT
    When user D sends U-FACILITY with CAD ACCEPT:
      | SS-CAD intercepting SwMI call identifier | $call |
    Then user A gets CAD ACCEPTED
    And user A is connected

  @id:CAD-SW-INV-06 @req:CAD-6.5.3.1-3
  Scenario Outline: A call that meets no restriction goes straight through: <row>
    Given user A has the profile "<caller>"
    And user B has the profile "<called>"
    When user A calls user B:
      | Basic service information | <mode> individual |
    Then user B gets D-SETUP:
      | Calling party | A or absent |
    And user D gets nothing
    When user B answers
    Then users A and B are connected

    Examples:
      | row               | caller              | called              | mode     |
      | speech-is-free    | CAD outgoing data   | ordinary            | Speech   |
      | data-is-free      | CAD outgoing speech | ordinary            | Data 7.2 |
      | other-direction   | CAD incoming speech | CAD outgoing speech | Speech   |
      | other-destination | CAD destination     | ordinary            | Speech   |
      | other-source      | ordinary            | CAD source          | Speech   |
      | no-area           | CAD area            | ordinary            | Speech   |
