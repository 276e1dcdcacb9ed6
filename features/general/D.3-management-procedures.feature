@general @edition:1998 @pics:cad.activation
Feature: EN 300 392-9 (1998 draft) clause D.3, generic management procedures

  The annex is informative, so a breach only warns. CAD's deactivation stands for the three operations.

  @terminal @id:GEN-MS-D3-01 @req:GEN98-D.3.1.1-1
  Scenario: A request about a user of another network is routed to that user's home
    A TESS request has no field for routeing, so over TNP1 only a terminal that reads the SS PDU can pass this.

    When the user issues TNSS-CAD-DEACTIVATE request:
      | Restricted user TETRA identity | V |
    Then the terminal sends U-FACILITY with CAD DEACTIVATE:
      | Routeing        | Other SwMI    |
      | MNI             | MNI of V      |
      | Restricted user | V or SSI of V |

  @terminal @id:GEN-MS-D3-02 @req:GEN98-D.3.1.1-2
  Scenario: A bare SSI in the answer is a user of the terminal's own network
    Given the user issues TNSS-CAD-DEACTIVATE request:
      | Restricted user TETRA identity | TSI of B |
    And the terminal sends U-FACILITY with CAD DEACTIVATE
    When the network sends D-FACILITY with CAD DEACTIVATE ACK:
      | Restricted user     | SSI of B |
      | Deactivation result | Accepted |
    Then the user gets TNSS-CAD-DEACTIVATE indication:
      | Restricted user TETRA identity | B           |
      | Deactivation result            | Deactivated |

  @swmi @id:GEN-SW-D3-01 @req:GEN98-D.3.2.1-1 @pics:cad.deactivateUndefined
  Scenario: The requester's SwMI serves a request about its own subscriber
    Given user A has the profile "authorized user"
    And user M has the profile "CAD managed"
    When user A sends U-FACILITY with CAD DEACTIVATE:
      | Routeing        | Home SwMI of sender |
      | Restricted user | SSI of M            |
    Then user A gets D-FACILITY with CAD DEACTIVATE ACK:
      | Restricted user     | M        |
      | Deactivation result | Accepted |

  @swmi @id:GEN-SW-D3-02 @req:GEN98-D.3.2.1-2 @req:GEN98-D.3.2.1-3 @pics:isi.isiss
  Scenario: The requester's SwMI passes on a request about a neighbour's user, and its answer
    Given user A has the profile "authorized user"
    And user R belongs to neighbour N1
    When user A sends U-FACILITY with CAD DEACTIVATE:
      | MNI             | N1 |
      | Restricted user | R  |
    Then neighbour N1 gets ANF-ISISS with CAD DEACTIVATE:
      | Routeing        | MS to SwMI |
      | Source MS       | A          |
      | Restricted user | R          |
      | NFE source      | endPINX    |
      | NFE destination | endPINX    |
      | Interpretation  | absent     |
    When neighbour N1 sends CAD DEACTIVATE ACK:
      | Destination MS      | A        |
      | Restricted user     | R        |
      | Deactivation result | Accepted |
    Then user A gets D-FACILITY with CAD DEACTIVATE ACK:
      | Restricted user     | R        |
      | Deactivation result | Accepted |

  @swmi @id:GEN-SW-D3-03 @req:GEN98-D.3.2.2-1 @pics:isi.isiss
  Scenario: The requester is told when the managed user's home lacks the operation
    Given user A has the profile "authorized user"
    And user R belongs to neighbour N1
    And user A sends U-FACILITY with CAD DEACTIVATE:
      | MNI             | N1 |
      | Restricted user | R  |
    And neighbour N1 gets CAD DEACTIVATE
    When neighbour N1 sends ReturnError:
      | Error               | requestNotSupported |
      | Unsupported actions | CAD 7               |
    Then user A gets D-FACILITY with ACTION NOT SUPPORTED
    And its bits are "000110 00001 0"

  @swmi @id:GEN-SW-D3-04 @req:GEN98-D.3.3.1-1 @pics:isi.isiss @pics:cad.deactivateUndefined
  Scenario: The managed user's home answers a request from the ISI
    Given user R has the profile "remote authorized user"
    And user M has the profile "CAD managed"
    When neighbour N1 sends CAD DEACTIVATE:
      | Source MS       | R        |
      | Restricted user | SSI of M |
    Then neighbour N1 gets ANF-ISISS with CAD DEACTIVATE ACK:
      | Routeing            | SwMI to MS |
      | Destination MS      | R          |
      | Restricted user     | M          |
      | Deactivation result | Accepted   |
      | NFE source          | endPINX    |
      | NFE destination     | endPINX    |
      | Interpretation      | absent     |

  @swmi @id:GEN-SW-D3-05 @req:GEN98-D.3.3.2-1 @pics:isi.isiss @pics:!cad.interrogation
  Scenario: The managed user's home reports an operation that it lacks as case b)
    Given user R belongs to neighbour N1
    And user X is unknown to the SwMI
    When neighbour N1 sends CAD INTERROGATE:
      | Source MS       | R |
      | Restricted user | X |
    Then neighbour N1 gets ReturnError:
      | Error               | requestNotSupported |
      | Unsupported actions | CAD 11              |
