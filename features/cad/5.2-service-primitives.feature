@cad @terminal
Feature: EN 300 392-12-6 clause 5.2, the primitives of each kind of user

  @id:CAD-MS-SAP-01 @req:CAD-5.2-1 @req:CAD-6.5.2-1 @pics:cad.restricted
  Scenario: A restricted user follows a call through two authorizations, of which the second fails
    Given the user calls user B
    And the terminal sends U-SETUP
    When the network sends D-CALL PROCEEDING with CAD INTERCEPTED:
      | Interception cause | Restricted basic service |
    Then the user gets TNSS-CAD-INTERCEPTED indication:
      | Interception cause | Restricted basic service |
    When the network sends D-INFO with CAD ACCEPTED
    Then the user gets TNSS-CAD-ACCEPTED indication
    When the network sends D-INFO with CAD DIVERTED:
      | Interception cause | Restricted source address |
    Then the user gets TNSS-CAD-DIVERTED indication:
      | Interception cause | Restricted source address |
    When the network sends D-RELEASE with CAD REJECTED:
      | Rejection cause | Restricted source address |
    Then the user gets TNSS-CAD-REJECTED indication:
      | Rejection cause | Restricted source address |

  @id:CAD-MS-SAP-02 @req:CAD-5.2-4 @req:CAD-6.5.5.1-1 @req:CAD-6.5.5.1-2 @pics:cad.dispatcher
  Scenario: A dispatcher deals with one request after another, and each answer names its own call
    When the network sends D-FACILITY with CAD REQUEST:
      | SS-CAD intercepting SwMI call identifier | 101             |
      | Interception cause                       | Restricted area |
      | Circuit mode type                        | Speech          |
    Then the user gets TNSS-CAD-REQUEST indication:
      | Interception cause | Restricted area |
      | Circuit mode type  | Speech          |
    When the user issues TNSS-CAD-ACCEPT response
    Then the terminal sends U-FACILITY with CAD ACCEPT:
      | SS-CAD intercepting SwMI call identifier | 101 |
    When the network sends D-FACILITY with CAD REQUEST:
      | SS-CAD intercepting SwMI call identifier | 202                      |
      | Interception cause                       | Restricted basic service |
      | Circuit mode type                        | Data 7.2                 |
    Then the user gets TNSS-CAD-REQUEST indication:
      | Interception cause | Restricted basic service |
      | Circuit mode type  | Data 7.2                 |
    When the user issues TNSS-CAD-DIVERT response
    Then the terminal sends U-FACILITY with CAD DIVERT:
      | SS-CAD intercepting SwMI call identifier | 202 |
    When the network sends D-FACILITY with CAD CANCEL:
      | SS-CAD intercepting SwMI call identifier | 202 |
    Then the user gets TNSS-CAD-CANCEL indication
    When the network sends D-FACILITY with CAD REQUEST:
      | SS-CAD intercepting SwMI call identifier | 303                      |
      | Interception cause                       | Restricted basic service |
      | Circuit mode type                        | Speech                   |
    Then the user gets TNSS-CAD-REQUEST indication:
      | Interception cause | Restricted basic service |
      | Circuit mode type  | Speech                   |
    When the user issues TNSS-CAD-REJECT response:
      | Rejection cause | Restricted basic service |
    Then the terminal sends U-FACILITY with CAD REJECT:
      | SS-CAD intercepting SwMI call identifier | 303                      |
      | Rejection cause                          | Restricted basic service |

  @id:CAD-MS-SAP-03 @req:CAD-5.2-3 @req:CAD-4.2-1 @pics:cad.activation
  Scenario: Activation during a call still uses call unrelated signalling
    Given the terminal is in an outgoing call
    When the user issues TNSS-CAD-ACTIVATE request:
      | Restricted user TETRA identity | C |
    Then the terminal sends U-FACILITY with CAD ACTIVATE:
      | Restricted user | C |
    When the network sends D-FACILITY with CAD ACTIVATE ACK:
      | Restricted user   | C        |
      | Activation result | Accepted |
    Then the user gets TNSS-CAD-ACTIVATE indication:
      | Activation result              | Activated |
      | Restricted user TETRA identity | C         |

  @id:CAD-MS-SAP-04 @req:GEN-8.2-8 @pics:cad @pics:!cad.dispatcher
  Scenario: A terminal that is no dispatcher says that REQUEST is not supported
    When the network sends D-FACILITY with CAD REQUEST:
      | SS-CAD intercepting SwMI call identifier | 4711                     |
      | Interception cause                       | Restricted basic service |
      | Circuit mode type                        | Speech                   |
    Then the terminal sends ACTION NOT SUPPORTED:
      | SS type               | CAD          |
      | Requested SS PDU type | 14 or absent |

  @id:CAD-MS-SAP-05 @req:GEN-8.2-8 @pics:cad @pics:!cad.restricted
  Scenario: A terminal without the restricted user's part says so, and keeps its call
    Given the user calls user B
    And the terminal sends U-SETUP
    When the network sends D-CALL PROCEEDING with CAD INTERCEPTED:
      | Interception cause | Restricted basic service |
    Then the terminal sends ACTION NOT SUPPORTED:
      | SS type               | CAD          |
      | Requested SS PDU type | 13 or absent |
    And the call is connected

  @id:CAD-MS-SAP-06 @req:GEN-8.2-8 @pics:cad
  Scenario: The highest reserved PDU type is no primitive, but an action not supported
    When the network sends D-FACILITY holding the bits "000110 11111 0"
    Then the terminal sends ACTION NOT SUPPORTED:
      | SS type               | CAD          |
      | Requested SS PDU type | 31 or absent |
