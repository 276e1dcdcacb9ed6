@general @pics:cad.activation
Feature: EN 300 392-9 clause 8.3, lists, ranges and their answers

  # The users belong to network 262-77. Bare SSIs can name them in a request that is routed there (clause 8.4.1).
  # No clause fixes the order of a list, or the choice between a list and a range.
  @terminal @id:GEN-MS-RNG-01 @req:GEN-8.3.1-1 @req:GEN-8.3.1-2 @pics:cad.lists
  Scenario Outline: A terminal codes a <row> as its range type, then address type and identity for each entry
    When the user issues TNSS-CAD-DEACTIVATE request:
      | Restricted user TETRA identity | <users> |
    Then the terminal sends U-FACILITY with CAD DEACTIVATE:
      | MNI             | 262-77 or absent  |
      | Restricted user | <users> or <SSIs> |

    Examples:
      | row              | users                              | SSIs                 |
      | list             | 262-77-1024, 262-77-1027           | 1024, 1027           |
      | range            | 262-77-1024 to 262-77-1027         | 1024 to 1027         |
      | range at the top | 262-77-16777201 to 262-77-16777214 | 16777201 to 16777214 |

  @terminal @id:GEN-MS-RNG-02 @req:GEN-8.3.2-4 @pics:cad.lists
  Scenario Outline: A terminal reads the last bit of a mask as the first user of a <row>
    Given the user issues TNSS-CAD-ACTIVATE request:
      | Restricted user TETRA identity | <users> |
    And the terminal sends U-FACILITY with CAD ACTIVATE
    When the network sends D-FACILITY with CAD ACTIVATE ACK:
      | Restricted user    | <users>  |
      | Multiple user mask | <mask>   |
      | Activation result  | Accepted |
    Then the user gets TNSS-CAD-ACTIVATE indication:
      | Activation result              | Activated |
      | Restricted user TETRA identity | <meant>   |

    Examples:
      | row         | users                                                                              | mask           | meant            |
      | list        | B, D, F                                                                            | 110            | D, F             |
      | range       | B to E                                                                             | 0101           | B, D             |
      | list of 14  | 7001, 7003, 7005, 7007, 7009, 7011, 7013, 7015, 7017, 7019, 7021, 7023, 7025, 7027 | 10000000000010 | 7003, 7027       |
      | range of 14 | 7001 to 7014                                                                       | 10000100000001 | 7001, 7009, 7014 |
      | range of 2  | 7167 to 7168                                                                       | 10             | 7168             |

  @swmi @id:GEN-SW-RNG-01 @req:GEN-8.3.2-1 @req:GEN-8.3.2-4 @req:GEN-8.3.2-5 @pics:cad.lists @pics:cad.deactivateUndefined
  Scenario: A list with two outcomes gets one answer for each
    Given user A has the profile "authorized user"
    And users M1 and M2 have the profile "CAD managed"
    And user X is unknown to the SwMI
    When user A sends U-FACILITY with CAD DEACTIVATE:
      | Restricted user | M1, M2, X |
    Then user A is answered by outcome with CAD DEACTIVATE ACK:
      | User | Deactivation result |
      | M1   | Accepted            |
      | M2   | Accepted            |
      | X    | Not accepted        |

  @swmi @id:GEN-SW-RNG-02 @req:GEN-8.3.2-1 @req:GEN-8.3.1-1 @pics:cad.lists @pics:cad.deactivateUndefined
  Scenario: A range stands for both its bounds and the users between them
    Given user A has the profile "authorized user"
    And users M1, M2 and M3 have the profile "CAD managed"
    When user A sends U-FACILITY holding the bits "000110 00111 1111 01 {SSI of M1} 01 {SSI of M3} 0"
    Then user A is answered by outcome with CAD DEACTIVATE ACK:
      | User | Deactivation result |
      | M1   | Accepted            |
      | M2   | Accepted            |
      | M3   | Accepted            |

  @swmi @id:GEN-SW-RNG-03 @req:GEN-8.3.2-1 @req:GEN-8.3.1-1 @req:GEN-8.3.1-2 @pics:cad.lists @pics:isi.isiss
  Scenario Outline: Every user of a <row> from the ISI is answered for, in one PDU
    Given user R belongs to neighbour N1
    And users X1, X2 and X3 are unknown to the SwMI
    When neighbour N1 sends CAD ACTIVATE:
      | Source MS       | R       |
      | Restricted user | <users> |
    Then neighbour N1 is answered by outcome with CAD ACTIVATE ACK:
      | User | Activation result | Activation failure reason |
      | X1   | Not accepted      | not Range not supported   |
      | X2   | Not accepted      | not Range not supported   |
      | X3   | Not accepted      | not Range not supported   |

    Examples:
      | row        | users             |
      | list       | X3, X1, X2        |
      | mixed list | X1, SSI of X2, X3 |
      | range      | X1 to X3          |

  @swmi @id:GEN-SW-RNG-04 @req:GEN-8.3.2-2 @pics:cad.lists @pics:isi.isiss
  Scenario Outline: A <row> with a single outcome comes back as it was sent
    Given user R belongs to neighbour N1
    And users X1, X2 and X3 are unknown to the SwMI
    When neighbour N1 sends CAD DEACTIVATE:
      | Source MS       | R       |
      | Restricted user | <users> |
    Then neighbour N1 gets ANF-ISISS with CAD DEACTIVATE ACK:
      | Routeing            | SwMI to MS    |
      | Destination MS      | R             |
      | Restricted user     | <users>       |
      | Multiple user mask  | 111 or absent |
      | Deactivation result | Not accepted  |

    Examples:
      | row   | users      |
      | list  | X3, X1, X2 |
      | range | X1 to X3   |

  @swmi @id:GEN-SW-RNG-05 @req:GEN-8.3.2-3 @pics:!cad.lists
  Scenario Outline: A SwMI that takes one user at a time returns a <row> as not supported
    Given user A has the profile "authorized user"
    And users M1 and M2 have the profile "CAD managed"
    When user A sends U-FACILITY with CAD DEACTIVATE:
      | Restricted user | <users> |
    Then user A gets D-FACILITY with CAD DEACTIVATE ACK:
      | Restricted user             | exactly <users>     |
      | Deactivation result         | Not accepted        |
      | Deactivation failure reason | Range not supported |

    Examples:
      | row          | users    |
      | list         | M1, M2   |
      | range        | M1 to M2 |
      | falling list | M2, M1   |

  @terminal @id:GEN-MS-RNG-03 @req:GEN-8.3.1-1 @pics:cad.lists
  Scenario: A terminal sends a list of 14, the longest, and reads it in the answer
    When the user issues TNSS-CAD-DEACTIVATE request:
      | Restricted user TETRA identity | B, 7003, 7005, 7007, 7009, 7011, 7013, 7015, 7017, 7019, 7021, 7023, 7025, F |
    Then the terminal sends U-FACILITY with CAD DEACTIVATE:
      | Restricted user | B, 7003, 7005, 7007, 7009, 7011, 7013, 7015, 7017, 7019, 7021, 7023, 7025, F |
    When the network sends D-FACILITY with CAD DEACTIVATE ACK:
      | Restricted user     | B, 7003, 7005, 7007, 7009, 7011, 7013, 7015, 7017, 7019, 7021, 7023, 7025, F |
      | Deactivation result | Accepted                                                                     |
    Then the user gets TNSS-CAD-DEACTIVATE indication:
      | Restricted user TETRA identity | B, 7003, 7005, 7007, 7009, 7011, 7013, 7015, 7017, 7019, 7021, 7023, 7025, F |
      | Deactivation result            | Deactivated                                                                  |

  @swmi @id:GEN-SW-RNG-06 @req:GEN-8.3.1-1 @req:GEN-8.3.2-1 @req:GEN-8.3.2-4 @pics:cad.lists @pics:cad.deactivateUndefined
  Scenario: Every user of a list of 14, the longest, has the right outcome
    Given user A has the profile "authorized user"
    And users M1 and M2 have the profile "CAD managed"
    And users X1, X2, X3, X4, X5, X6, X7, X8, X9, X10, X11 and X12 are unknown to the SwMI
    When user A sends U-FACILITY with CAD DEACTIVATE:
      | Restricted user | X1, M2, X2, X3, X4, X5, X6, X7, X8, X9, X10, X11, X12, M1 |
    Then user A is answered by outcome with CAD DEACTIVATE ACK:
      | User | Deactivation result |
      | M1   | Accepted            |
      | M2   | Accepted            |
      | X1   | Not accepted        |
      | X2   | Not accepted        |
      | X3   | Not accepted        |
      | X4   | Not accepted        |
      | X5   | Not accepted        |
      | X6   | Not accepted        |
      | X7   | Not accepted        |
      | X8   | Not accepted        |
      | X9   | Not accepted        |
      | X10  | Not accepted        |
      | X11  | Not accepted        |
      | X12  | Not accepted        |

  @swmi @id:GEN-SW-RNG-07 @req:GEN-8.3.1-1 @pics:cad.lists @pics:cad.deactivateUndefined
  Scenario: A range whose bounds are equal stands for one user
    Given user A has the profile "authorized user"
    And user M has the profile "CAD managed"
    When user A sends U-FACILITY holding the bits "000110 00111 1111 01 {SSI of M} 01 {SSI of M} 0"
    Then user A is answered by outcome with CAD DEACTIVATE ACK:
      | User | Deactivation result |
      | M    | Accepted            |

  @swmi @id:GEN-SW-RNG-08 @req:GEN-8.3.2-1 @req:GEN-8.3.1-1 @pics:cad.lists @pics:isi.isiss
  Scenario: A range may hold more users than a list can
    Given user R belongs to neighbour N1
    And users X1, X2, X3, X4, X5, X6, X7, X8, X9, X10, X11, X12, X13, X14, X15 and X16 are unknown to the SwMI
    When neighbour N1 sends CAD DEACTIVATE:
      | Source MS       | R         |
      | Restricted user | X1 to X16 |
    Then neighbour N1 gets ANF-ISISS with CAD DEACTIVATE ACK:
      | Routeing                    | SwMI to MS                     |
      | Destination MS              | R                              |
      | Restricted user             | X1 to X16                      |
      | Deactivation result         | Not accepted                   |
      | Deactivation failure reason | not including Undecodeable PDU |

  @swmi @id:GEN-SW-RNG-09 @req:GEN-8.3.2-3 @pics:!cad.lists @pics:isi.isiss
  Scenario Outline: A SwMI that takes one user at a time returns a <row> from the ISI as not supported
    Given user R has the profile "remote authorized user"
    And users M1, M2 and M3 have the profile "CAD managed"
    When neighbour N1 sends CAD DEACTIVATE:
      | Source MS       | R       |
      | Restricted user | <users> |
    Then neighbour N1 gets ANF-ISISS with CAD DEACTIVATE ACK:
      | Routeing                    | SwMI to MS          |
      | Destination MS              | R                   |
      | Restricted user             | exactly <users>     |
      | Deactivation result         | Not accepted        |
      | Deactivation failure reason | Range not supported |

    Examples:
      | row   | users      |
      | list  | M3, M1, M2 |
      | range | M1 to M3   |
