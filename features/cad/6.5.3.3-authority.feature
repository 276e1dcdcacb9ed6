@cad @swmi
Feature: EN 300 392-12-6 clauses 6.5.3.3 and 6.5.3.5, the limits of a requester's authority

  @id:CAD-SW-AUT-01 @req:CAD-6.5.3.3-1 @req:CAD-6.5.3.3-3 @pics:cad.activation
  Scenario Outline: The <profile> cannot deactivate a user outside its remit
    Given user U has the profile "<profile>"
    And user A has the profile "CAD outgoing speech"
    When user U sends CAD DEACTIVATE:
      | Restricted user | A |
    Then user U is answered by outcome with CAD DEACTIVATE ACK:
      | User | Deactivation result | Deactivation failure reason                                                                           |
      | A    | Not accepted        | not including No dispatchers available or including Undecodeable PDU or including Range not supported |

    Examples:
      | row        | profile         |
      | authorized | authorized user |
      | dispatcher | dispatcher      |

  @id:CAD-SW-AUT-02 @req:CAD-6.5.3.3-3 @req:CAD-6.2.8-1 @pics:cad.activation
  Scenario Outline: DEACTIVATE for a user with no definition is answered: <row>
    Given user U has the profile "authorized user"
    And user M has the profile "CAD managed"
    When user U sends CAD DEACTIVATE:
      | Restricted user | M |
    Then user U is answered by outcome with CAD DEACTIVATE ACK:
      | User | Deactivation result | Deactivation failure reason                                     |
      | M    | <result>            | not including Undecodeable PDU or including Range not supported |

    @pics:cad.deactivateUndefined
    Examples:
      | row      | result   |
      | accepted | Accepted |

    @pics:!cad.deactivateUndefined
    Examples:
      | row     | result       |
      | refused | Not accepted |

  @id:CAD-SW-AUT-03 @req:CAD-6.5.3.5-1 @req:CAD-6.2.14-1 @pics:cad.interrogation
  Scenario: INTERROGATE about an unknown user is refused for a reason that is true
    Given user U has the profile "authorized user"
    And user X is unknown to the SwMI
    When user U sends CAD INTERROGATE:
      | Restricted user | X |
    Then user U is answered by outcome with CAD INTERROGATE ACK:
      | User | Interrogation result | Interrogation failure reason                                             |
      | X    | Not accepted         | Unknown TETRA identity or User not authorized or Rejected for any reason |

  @id:CAD-SW-AUT-04 @req:CAD-6.5.3.5-1 @req:CAD-6.2.24-1 @pics:cad.interrogation
  Scenario: INTERROGATE about a user of another country does not disclose the local user with that SSI
    Given user U has the profile "authorized user"
    And user M has the profile "CAD managed"
    And user Y belongs to another country, with the SSI of user M
    When user U sends CAD INTERROGATE:
      | Restricted user | Y |
    Then user U gets CAD INTERROGATE ACK:
      | Restricted user      | Y            |
      | Interrogation result | Not accepted |
