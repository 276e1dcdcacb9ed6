@cad @terminal @pics:cad.activation
Feature: EN 300 392-12-6 clauses 5.2.3 and 5.2.4, ACTIVATE request and indication

  A terminal may complete an SSI to a TSI. It may also say "no dispatcher" by a range type of 0, and give a list or range
  in any order and form.

  @id:CAD-MS-ACT-01 @req:CAD-5.2.4-1 @req:CAD-6.1.3-1 @req:CAD-6.2.24-1 @req:CAD-6.2.6-1 @req:CAD-4.2-1
  Scenario: ACTIVATE names one user
    When the user issues TNSS-CAD-ACTIVATE request:
      | Restricted user TETRA identity | B |
    Then the terminal sends U-FACILITY with CAD ACTIVATE:
      | MNI | absent or the network |
    And its bits are "000110 00101 0001 01 {SSI of B} 0 or 000110 00101 0001 10 {SSI of B} {MNI of B} 0 or 000110 00101 0001 01 {SSI of B} 1 1 0000 0 or 000110 00101 0001 10 {SSI of B} {MNI of B} 1 1 0000 0"

  @id:CAD-MS-ACT-02 @req:CAD-5.2.4-1 @req:CAD-6.1.3-1 @req:CAD-6.2.11-1
  Scenario: ACTIVATE names a user of another network, and a dispatcher
    When the user issues TNSS-CAD-ACTIVATE request:
      | Restricted user TETRA identity   | V |
      | Intercepting dispatcher identity | D |
    Then the terminal sends U-FACILITY with CAD ACTIVATE:
      | MNI | absent or the network or MNI of V |
    And its bits are "000110 00101 0001 10 {SSI of V} {MNI of V} 1 1 0001 01 {SSI of D} 0 or 000110 00101 0001 10 {SSI of V} {MNI of V} 1 1 0001 10 {SSI of D} {MNI of D} 0"

  @id:CAD-MS-ACT-03 @req:CAD-5.2.4-1 @req:CAD-6.1.3-1 @pics:cad.lists
  Scenario Outline: ACTIVATE names a <row> of users
    When the user issues TNSS-CAD-ACTIVATE request:
      | Restricted user TETRA identity   | <users>      |
      | Intercepting dispatcher identity | <dispatcher> |
    Then the terminal sends U-FACILITY with CAD ACTIVATE:
      | Restricted user | <users>      |
      | Dispatcher      | <dispatcher> |

    Examples:
      | row         | users                                                   | dispatcher        |
      | list        | B, E, C                                                 | D, V              |
      | range       | B to E                                                  | F                 |
      | dispatchers | B                                                       | C to E            |
      | full-list   | 1, 3, 5, 7, 9, 11, 13, 15, 17, 19, 21, 23, 25, 16777214 | D                 |
      | long-range  | 1001 to 1100                                            | D                 |
      | networks    | 1-1-7, 999-1-7, 1-9999-7                                | 999-9999-16777214 |

  @id:CAD-MS-ACT-04 @req:CAD-5.2.3-1 @req:CAD-6.1.4-1 @req:CAD-6.2.1-1 @req:CAD-6.2.2-1
  Scenario Outline: ACTIVATE ACK is indicated as "<result>"
    Given the user issues TNSS-CAD-ACTIVATE request:
      | Restricted user TETRA identity | B |
    And the terminal sends CAD ACTIVATE
    When the network sends D-FACILITY holding the bits "000110 00110 0001 01 {SSI of B} 0 <outcome> 0"
    Then the user gets TNSS-CAD-ACTIVATE indication:
      | Activation result              | <result> |
      | Restricted user TETRA identity | B        |

    Examples:
      | row                     | outcome   | result                         |
      | accepted                | 1         | Activated                      |
      | undefined               | 0 0000000 | Rejected for undefined reason  |
      | unauthorized-user       | 0 0000001 | Not authorized restricted user |
      | invalid-user            | 0 0000010 | Not valid restricted user      |
      | unauthorized-dispatcher | 0 0000100 | Not authorized dispatcher      |
      | invalid-dispatcher      | 0 0001000 | Not valid dispatcher           |
      | no-dispatcher           | 0 0010000 | No dispatchers available       |
      | undecodable             | 0 0100000 | Undecodeable PDU               |

  @id:CAD-MS-ACT-05 @req:CAD-5.2.3-1 @req:CAD-6.1.4-2 @req:CAD-6.2.16-1 @pics:cad.lists
  Scenario: Each mask is read from its last bit, over the range of its own PDU
    Given the user issues TNSS-CAD-ACTIVATE request:
      | Restricted user TETRA identity | B to E |
    And the terminal sends CAD ACTIVATE
    When the network sends D-FACILITY holding the bits "000110 00110 1111 01 {SSI of B} 01 {SSI of E} 1 1011 1 0"
    Then the user gets TNSS-CAD-ACTIVATE indication:
      | Activation result              | Activated |
      | Restricted user TETRA identity | B, C, E   |
    When the network sends D-FACILITY holding the bits "000110 00110 1111 01 {SSI of D} 01 {SSI of E} 1 01 0 0000010 0"
    Then the user gets TNSS-CAD-ACTIVATE indication:
      | Activation result              | Not valid restricted user |
      | Restricted user TETRA identity | D                         |

  @id:CAD-MS-ACT-06 @req:CAD-5.2.3-1 @req:CAD-6.1.4-2 @req:CAD-6.2.1-1 @pics:cad.lists
  Scenario: A refusal with no mask covers the whole list
    Given the user issues TNSS-CAD-ACTIVATE request:
      | Restricted user TETRA identity | B, C |
    And the terminal sends CAD ACTIVATE
    When the network sends D-FACILITY holding the bits "000110 00110 0010 01 {SSI of B} 01 {SSI of C} 0 0 1000000 0"
    Then the user gets TNSS-CAD-ACTIVATE indication:
      | Activation result              | not Activated |
      | Restricted user TETRA identity | B, C          |
