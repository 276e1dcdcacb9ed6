@general @terminal
Feature: EN 300 392-9 clause 12, a request and an indication for each management operation

  @id:GEN-MS-MGT-01 @req:GEN-12.1-1 @pics:cad.activation
  Scenario: Activation
    When the user issues TNSS-CAD-ACTIVATE request:
      | Restricted user TETRA identity | B |
    Then the terminal sends U-FACILITY with CAD ACTIVATE:
      | Restricted user | B |
    When the network sends D-FACILITY with CAD ACTIVATE ACK:
      | Restricted user   | B        |
      | Activation result | Accepted |
    Then the user gets TNSS-CAD-ACTIVATE indication:
      | Restricted user TETRA identity | B         |
      | Activation result              | Activated |

  @id:GEN-MS-MGT-02 @req:GEN-12.1-1 @pics:cad.definition
  Scenario: Definition
    When the user issues TNSS-CAD-DEFINE request:
      | Activate/deactivate               | Activate       |
      | Restricted user TETRA identity    | B              |
      | Restricted basic service outgoing | Speech service |
    Then the terminal sends U-FACILITY with CAD DEFINE:
      | Restricted user                           | B                                                              |
      | Type of restriction change                | Add specified restrictions or Add restrictions to all elements |
      | Activation type                           | Activated                                                      |
      | Basic service restriction - called party  | No restrictions                                                |
      | Basic service restriction - calling party | Speech service                                                 |
    When the network sends D-FACILITY with CAD DEFINE ACK:
      | Restricted user   | B        |
      | Definition result | Accepted |
    Then the user gets TNSS-CAD-DEFINE indication:
      | Restricted user TETRA identity | B       |
      | Definition result              | Defined |

  @id:GEN-MS-MGT-03 @req:GEN-12.1-1 @pics:cad.interrogation
  Scenario: Interrogation
    When the user issues TNSS-CAD-INTERROGATE request:
      | Restricted user TETRA identity | B |
    Then the terminal sends U-FACILITY with CAD INTERROGATE:
      | Restricted user | B |
    When the network sends D-FACILITY with CAD INTERROGATE ACK:
      | Restricted user              | B                      |
      | Interrogation result         | Not accepted           |
      | Interrogation failure reason | Unknown TETRA identity |
    Then the user gets TNSS-CAD-INTERROGATE indication:
      | Restricted user TETRA identity | B                      |
      | Interrogation result           | Not accepted           |
      | Interrogation failure reason   | Unknown TETRA identity |
