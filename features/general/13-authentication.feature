@general @swmi @pics:authentication @edition:2018
Feature: EN 300 392-9 clause 13, authentication

  For CAD, table 28 wants authentication before activation, deactivation and interrogation. The air link does not show
  a cell's security class, so each case holds for every class in which its user can exist.

  Background:
    Given user M has the profile "CAD managed"

  @id:GEN-SW-AUT-01 @req:GEN-13.2.1-1 @req:GEN-13.2.2-1
  Scenario Outline: <request> from a user who has the right but is not authenticated is refused
    Given user A has the profile "unauthenticated user"
    When user A sends U-FACILITY with CAD <request>:
      | Restricted user | M |
    Then user A gets D-FACILITY with CAD <request> ACK, ACTION NOT SUPPORTED or SS NOT SUPPORTED:
      | Restricted user | M            |
      | <result>        | Not accepted |
      | SS type         | CAD          |

    @pics:cad.activation
    Examples:
      | request    | result              |
      | ACTIVATE   | Activation result   |
      | DEACTIVATE | Deactivation result |

    @pics:cad.interrogation
    Examples:
      | request     | result               |
      | INTERROGATE | Interrogation result |

  @id:GEN-SW-AUT-02 @req:GEN-13.2.2-2 @req:GEN-13.2.3-1 @pics:cad.activation @pics:cad.deactivateUndefined
  Scenario: An authenticated user with the same right is served
    Given user A has the profile "authorized user"
    When user A sends U-FACILITY with CAD DEACTIVATE:
      | Restricted user | M |
    Then user A gets D-FACILITY with CAD DEACTIVATE ACK:
      | Restricted user     | M        |
      | Deactivation result | Accepted |
