@cad @terminal @pics:cad.interrogation
Feature: EN 300 392-12-6 clauses 5.2.13 and 5.2.14, INTERROGATE request and indication

  @id:CAD-MS-INT-01 @req:CAD-5.2.14-1 @req:CAD-5.2-3 @req:CAD-6.1.13-1 @req:CAD-6.2.24-1
  Scenario Outline: INTERROGATE names a user of <network>, with no range type
    When the user issues TNSS-CAD-INTERROGATE request:
      | Restricted user TETRA identity | <user> |
    Then the terminal sends U-FACILITY with CAD INTERROGATE:
      | MNI | absent or the network or MNI of V |
    And its bits are "<bits>"

    Examples:
      | row | network         | user | bits                                                                    |
      | ssi | its own network | B    | 000110 01011 01 {SSI of B} 0 or 000110 01011 10 {SSI of B} {MNI of B} 0 |
      | tsi | another network | V    | 000110 01011 10 {SSI of V} {MNI of V} 0                                 |

  Rule: User B has been asked about

    Background:
      Given the user issues TNSS-CAD-INTERROGATE request:
        | Restricted user TETRA identity | B |
      And the terminal sends CAD INTERROGATE

    @id:CAD-MS-INT-02 @req:CAD-5.2.13-1 @req:CAD-6.1.14-1 @req:CAD-6.2.15-1 @req:CAD-6.2.3-1 @req:CAD-6.2.4-1 @req:CAD-6.2.5-1
    Scenario Outline: The state "<result>" is indicated with the dispatcher and the services
      When the network sends D-FACILITY holding the bits "000110 01100 0001 01 {SSI of B} 0 1 <bits> 1 1 0001 01 {SSI of D} 0 0 0 0"
      Then the user gets TNSS-CAD-INTERROGATE indication:
        | Restricted user TETRA identity    | B          |
        | Interrogation result              | <result>   |
        | Intercepting dispatcher identity  | D          |
        | Restricted basic service incoming | <incoming> |
        | Restricted basic service outgoing | <outgoing> |

      Examples:
        | row | bits      | result        | incoming                  | outgoing                |
        | on  | 1 1 01 10 | Activated     | Speech service            | Data service            |
        | off | 0 0 00 11 | Not activated | No restrictions or absent | Speech and data service |

    @id:CAD-MS-INT-03 @req:CAD-5.2.13-1 @req:CAD-6.1.14-1 @req:CAD-6.2.20-1 @req:CAD-6.2.21-1 @req:CAD-6.2.23-1
    Scenario: Dispatchers, sources, destinations and areas are all indicated
      When the network sends D-FACILITY holding the bits "000110 01100 0001 01 {SSI of B} 0 1 1 1 01 01 1 1 0010 01 {SSI of D} 10 {SSI of V} {MNI of V} 1 0001 01 {SSI of C} 1 0010 01 {SSI of E} 11 011 00011 0001 0010 0011 1 0010 0011 1100 0"
      Then the user gets TNSS-CAD-INTERROGATE indication:
        | Restricted user TETRA identity    | B                                             |
        | Interrogation result              | Activated                                     |
        | Intercepting dispatcher identity  | D, V                                          |
        | Restricted basic service incoming | Speech service                                |
        | Restricted basic service outgoing | Speech service                                |
        | Restricted source address         | C                                             |
        | Restricted destination address    | E, external: Specific number restricted = 123 |
        | Restricted area                   | 3, 12                                         |

    @id:CAD-MS-INT-04 @req:CAD-5.2.13-1 @req:CAD-6.1.14-1 @req:CAD-6.2.14-1 @req:CAD-6.2.15-1
    Scenario Outline: The refusal "<reason>" is indicated
      When the network sends D-FACILITY holding the bits "000110 01100 0001 01 {SSI of B} 0 0 <bits> 0"
      Then the user gets TNSS-CAD-INTERROGATE indication:
        | Restricted user TETRA identity | B            |
        | Interrogation result           | Not accepted |
        | Interrogation failure reason   | <reason>     |

      Examples:
        | row          | bits | reason                 |
        | unauthorized | 001  | User not authorized    |
        | unknown      | 010  | Unknown TETRA identity |
        | invalid      | 100  | Invalid PDU contents   |

    @id:CAD-MS-INT-05 @req:CAD-5.2.13-1 @req:CAD-6.1.14-2 @req:CAD-6.2.16-1 @pics:cad.lists
    Scenario: The result is indicated only for the user that the mask picks from a wider range
      When the network sends D-FACILITY holding the bits "000110 01100 1111 01 {SSI of B} 01 {SSI of D} 1 001 1 1 1 00 01 1 1 0001 01 {SSI of E} 0 0 0 0"
      Then the user gets TNSS-CAD-INTERROGATE indication:
        | Restricted user TETRA identity    | B                         |
        | Interrogation result              | Activated                 |
        | Intercepting dispatcher identity  | E                         |
        | Restricted basic service incoming | No restrictions or absent |
        | Restricted basic service outgoing | Speech service            |
