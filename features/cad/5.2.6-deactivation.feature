@cad @terminal @pics:cad.activation
Feature: EN 300 392-12-6 clauses 5.2.6 and 5.2.7, DEACTIVATE request and indication

  @id:CAD-MS-DEA-01 @req:CAD-5.2.7-1 @req:CAD-5.2-3 @req:CAD-6.1.6-1 @req:CAD-6.2.6-1
  Scenario: DEACTIVATE names one user
    When the user issues TNSS-CAD-DEACTIVATE request:
      | Restricted user TETRA identity | B |
    Then the terminal sends U-FACILITY with CAD DEACTIVATE
    And its bits are "000110 00111 0001 01 {SSI of B} 0 or 000110 00111 0001 10 {SSI of B} {MNI of B} 0"

  @id:CAD-MS-DEA-02 @req:CAD-5.2.7-1 @req:CAD-6.1.6-1 @pics:cad.lists
  Scenario: DEACTIVATE names a range by its lower and then its upper bound, or user by user
    When the user issues TNSS-CAD-DEACTIVATE request:
      | Restricted user TETRA identity | B to D |
    Then the terminal sends U-FACILITY with CAD DEACTIVATE
    And its bits are "000110 00111 1111 01 {SSI of B} 01 {SSI of D} 0 or 000110 00111 1111 10 {SSI of B} {MNI of B} 10 {SSI of D} {MNI of D} 0 or 000110 00111 0011 01 {SSI of B} 01 {SSI of C} 01 {SSI of D} 0 or 000110 00111 0011 10 {SSI of B} {MNI of B} 10 {SSI of C} {MNI of C} 10 {SSI of D} {MNI of D} 0"

  @id:CAD-MS-DEA-03 @req:CAD-5.2.6-1 @req:CAD-6.1.7-1 @req:CAD-6.2.7-1 @req:CAD-6.2.8-1
  Scenario Outline: DEACTIVATE ACK is indicated as "<result>"
    Given the user issues TNSS-CAD-DEACTIVATE request:
      | Restricted user TETRA identity | V |
    And the terminal sends CAD DEACTIVATE
    When the network sends D-FACILITY holding the bits "000110 01000 0001 10 {SSI of V} {MNI of V} 0 <outcome> 0"
    Then the user gets TNSS-CAD-DEACTIVATE indication:
      | Deactivation result            | <result> |
      | Restricted user TETRA identity | V        |

    Examples:
      | row          | outcome   | result                         |
      | accepted     | 1         | Deactivated                    |
      | undefined    | 0 0000000 | Rejected for undefined reason  |
      | unauthorized | 0 0000001 | Not authorized restricted user |
      | undecodable  | 0 0100000 | Undecodeable PDU               |

  @id:CAD-MS-DEA-04 @req:CAD-5.2.6-1 @req:CAD-6.1.7-2 @req:CAD-6.2.16-1 @pics:cad.lists
  Scenario: Two masks over one list give each user its own result
    Given the user issues TNSS-CAD-DEACTIVATE request:
      | Restricted user TETRA identity | B, D, F |
    And the terminal sends CAD DEACTIVATE
    When the network sends D-FACILITY holding the bits "000110 01000 0011 01 {SSI of B} 01 {SSI of D} 01 {SSI of F} 1 001 0 0000001 0"
    Then the user gets TNSS-CAD-DEACTIVATE indication:
      | Deactivation result            | Not authorized restricted user |
      | Restricted user TETRA identity | B                              |
    When the network sends D-FACILITY holding the bits "000110 01000 0011 01 {SSI of B} 01 {SSI of D} 01 {SSI of F} 1 110 1 0"
    Then the user gets TNSS-CAD-DEACTIVATE indication:
      | Deactivation result            | Deactivated |
      | Restricted user TETRA identity | D, F        |
