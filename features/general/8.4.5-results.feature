@general
Feature: EN 300 392-9 clause 8.4.5, results and failure reasons

  # INTERROGATE ACK: one user, no mask, result 0, the reason, O-bit.
  @terminal @id:GEN-MS-RES-01 @req:GEN-8.4.5-2 @req:GEN-8.4.5-1 @pics:cad.interrogation
  Scenario Outline: A terminal reads reason <bits> as "<reason>"
    Given the user issues TNSS-CAD-INTERROGATE request:
      | Restricted user TETRA identity | B |
    And the terminal sends U-FACILITY with CAD INTERROGATE
    When the network sends D-FACILITY holding the bits "000110 01100 0001 01 {SSI of B} 0 0 <bits> 0"
    Then the user gets TNSS-CAD-INTERROGATE indication:
      | Restricted user TETRA identity | B            |
      | Interrogation result           | Not accepted |
      | Interrogation failure reason   | <reason>     |

    Examples:
      | bits | reason                  |
      | 000  | Rejected for any reason |
      | 001  | User not authorized     |
      | 011  | Range not supported     |
      | 100  | Invalid PDU contents    |

    @edition:2018
    Examples:
      | bits | reason                               |
      | 101  | SS not subscribed for user addressed |

  @swmi @id:GEN-SW-RES-01 @req:GEN-8.4.5-2 @req:GEN-8.4.5-1 @pics:cad.interrogation
  Scenario: A refusal has result 0 and a reason that fits
    Given user A has the profile "ordinary"
    And user M has the profile "CAD managed"
    When user A sends U-FACILITY with CAD INTERROGATE:
      | Restricted user | M |
    Then user A gets D-FACILITY with CAD INTERROGATE ACK:
      | Restricted user              | M              |
      | Interrogation result         | 0              |
      | Interrogation failure reason | 0b000 or 0b001 |

  @swmi @id:GEN-SW-RES-02 @req:GEN-8.4.5-2 @req:GEN-8.4.5-1 @pics:cad.interrogation @pics:isi.isiss @edition:2018
  Scenario: A stranger who asks about an unknown user gets a reason that fits one or the other
    Given user R belongs to neighbour N1
    And user X is unknown to the SwMI
    When neighbour N1 sends CAD INTERROGATE:
      | Source MS       | R |
      | Restricted user | X |
    Then neighbour N1 gets ANF-ISISS with CAD INTERROGATE ACK:
      | Routeing                     | SwMI to MS                       |
      | Destination MS               | R                                |
      | Restricted user              | X                                |
      | Interrogation result         | 0                                |
      | Interrogation failure reason | 0b000 or 0b001 or 0b010 or 0b101 |

  # Table 20 of the draft has no reason 101, and its note 3 counts an identity that is not allocated as invalid contents.
  @swmi @id:GEN-SW-RES-03 @req:GEN-8.4.5-2 @req:GEN-8.4.5-1 @pics:cad.interrogation @pics:isi.isiss @edition:1998
  Scenario: A stranger who asks about an unknown user gets a reason of the 1998 draft
    Given user R belongs to neighbour N1
    And user X is unknown to the SwMI
    When neighbour N1 sends CAD INTERROGATE:
      | Source MS       | R |
      | Restricted user | X |
    Then neighbour N1 gets ANF-ISISS with CAD INTERROGATE ACK:
      | Routeing                     | SwMI to MS                       |
      | Destination MS               | R                                |
      | Restricted user              | X                                |
      | Interrogation result         | 0                                |
      | Interrogation failure reason | 0b000 or 0b001 or 0b010 or 0b100 |

  # An authorized user's rights need not cover an identity that does not exist, so "not authorized" also fits.
  @swmi @id:GEN-SW-RES-04 @req:GEN-8.4.5-2 @req:GEN-8.4.5-1 @pics:cad.interrogation @edition:2018
  Scenario: An authorized user who asks about an unknown user gets no false reason
    Given user A has the profile "authorized user"
    And user X is unknown to the SwMI
    When user A sends U-FACILITY with CAD INTERROGATE:
      | Restricted user | X |
    Then user A gets D-FACILITY with CAD INTERROGATE ACK:
      | Restricted user              | X                                |
      | Interrogation result         | 0                                |
      | Interrogation failure reason | 0b000 or 0b001 or 0b010 or 0b101 |

  @swmi @id:GEN-SW-RES-05 @req:GEN-8.4.5-2 @req:GEN-8.4.5-1 @pics:cad.interrogation @pics:isi.isiss
  Scenario: A stranger who asks about a subscriber of the service is not told that there is none
    Given user R belongs to neighbour N1
    And user M has the profile "CAD managed"
    When neighbour N1 sends CAD INTERROGATE:
      | Source MS       | R |
      | Restricted user | M |
    Then neighbour N1 gets ANF-ISISS with CAD INTERROGATE ACK:
      | Routeing                     | SwMI to MS     |
      | Destination MS               | R              |
      | Restricted user              | M              |
      | Interrogation result         | 0              |
      | Interrogation failure reason | 0b000 or 0b001 |
