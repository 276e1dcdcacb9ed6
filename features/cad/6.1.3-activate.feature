@cad @swmi @pics:cad.activation @pics:cad.definition
Feature: EN 300 392-12-6 clause 6.1.3, the dispatchers in ACTIVATE

  @id:CAD-SW-ACT-05 @req:CAD-6.1.3-2 @req:CAD-6.5.3.3-2 @req:CAD-6.1.4-2 @pics:cad.lists
  Scenario: Of two dispatchers defined, the one named serves the last user of a range as well
    Given user U has the profile "authorized user"
    And user D has the profile "dispatcher"
    And user E has the profile "second dispatcher"
    And users M1 and M2 have the profile "CAD managed"
    And user U sends CAD DEFINE:
      | Restricted user                           | M1 to M2                    |
      | Type of restriction change                | Add specified restrictions  |
      | Activation type                           | Not activated               |
      | Interception type                         | Dispatcher requested set-up |
      | Basic service restriction - called party  | No restrictions             |
      | Basic service restriction - calling party | Speech service              |
      | Dispatcher                                | D, E                        |
    And user U is answered by outcome with CAD DEFINE ACK:
      | User | Definition result |
      | M1   | Accepted          |
      | M2   | Accepted          |
    When user U sends CAD ACTIVATE:
      | Restricted user | M1 to M2 |
      | Dispatcher      | E        |
    Then user U is answered by outcome with CAD ACTIVATE ACK:
      | User | Activation result |
      | M1   | Accepted          |
      | M2   | Accepted          |
    When user M2 calls user U
    Then user M2 gets CAD INTERCEPTED:
      | Interception cause | Restricted basic service |
      | Dispatcher         | E or absent              |
    And user E gets CAD REQUEST:
      | Interception cause | Restricted basic service |
      | Circuit mode type  | Speech                   |
      | Calling party      | M2 or absent             |
      | Called party       | U or absent              |
    And user D gets nothing

  @id:CAD-SW-ACT-06 @req:CAD-6.1.3-3 @req:CAD-6.1.3-2
  Scenario: An ACTIVATE that names nobody goes back to the dispatcher defined
    A SwMI may refuse to activate for a dispatcher who is not defined. The definition stands either way.

    Given user U has the profile "authorized user"
    And user D has the profile "dispatcher"
    And user E has the profile "second dispatcher"
    And user M has the profile "CAD managed"
    And user U sends CAD DEFINE:
      | Restricted user                           | M                           |
      | Type of restriction change                | Add specified restrictions  |
      | Activation type                           | Not activated               |
      | Interception type                         | Dispatcher requested set-up |
      | Basic service restriction - called party  | No restrictions             |
      | Basic service restriction - calling party | Speech service              |
      | Dispatcher                                | D                           |
    And user U gets CAD DEFINE ACK:
      | Definition result | Accepted |
    And user U sends CAD ACTIVATE:
      | Restricted user | M |
      | Dispatcher      | E |
    And user U gets CAD ACTIVATE ACK
    And user U sends CAD DEACTIVATE:
      | Restricted user | M |
    And user U gets CAD DEACTIVATE ACK
    When user U sends CAD ACTIVATE:
      | Restricted user | M |
    Then user U is answered by outcome with CAD ACTIVATE ACK:
      | User | Activation result |
      | M    | Accepted          |
    When user M calls user U
    Then user M gets CAD INTERCEPTED:
      | Interception cause | Restricted basic service |
      | Dispatcher         | D or absent              |
    And user D gets CAD REQUEST:
      | Interception cause | Restricted basic service |
      | Circuit mode type  | Speech                   |
      | Calling party      | M or absent              |
      | Called party       | U or absent              |
    And user E gets nothing
