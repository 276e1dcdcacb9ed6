@general
Feature: EN 300 392-9 clause 8.4.1, an identity is the whole of its SSI, country code and network code

  @terminal @id:GEN-MS-ID-03 @req:GEN-8.4.1-1 @req:GEN-8.4.1-3 @pics:cad.interrogation @edition:2018
  Scenario Outline: A terminal keeps the whole identity of a user <row>, in a request and from its answer
    Given user W <standing>
    When the user issues TNSS-CAD-INTERROGATE request:
      | Restricted user TETRA identity | TSI of W |
    Then the terminal sends U-FACILITY with CAD INTERROGATE:
      | MNI | MNI of W or absent |
    And its bits are "000110 01011 10 {SSI of W} {MNI of W} 0"
    When the network sends D-FACILITY with CAD INTERROGATE ACK:
      | Restricted user              | TSI of W               |
      | Interrogation result         | Not accepted           |
      | Interrogation failure reason | Unknown TETRA identity |
    Then the user gets TNSS-CAD-INTERROGATE indication:
      | Restricted user TETRA identity | TSI of W               |
      | Interrogation result           | Not accepted           |
      | Interrogation failure reason   | Unknown TETRA identity |

    Examples:
      | row              | standing                                                 |
      | abroad           | belongs to another country                               |
      | with its own SSI | belongs to another network, with the SSI of the terminal |
      | at the top       | has the identity "999-9999-16777214"                     |
      | at the bottom    | has the identity "1-0-1"                                 |

  # The SwMI may refuse the request in any way, or try to pass it on.
  @swmi @id:GEN-SW-ID-07 @req:GEN-8.4.1-1 @pics:cad.activation
  Scenario Outline: A user of another <row> is not taken for the subscriber with that SSI
    Given user A has the profile "authorized user"
    And user M has the profile "CAD managed"
    And user Y belongs to another <row>, with the SSI of user M
    When user A sends U-FACILITY with CAD DEACTIVATE:
      | Restricted user | TSI of Y |
    Then user A may get D-FACILITY with CAD DEACTIVATE ACK:
      | Restricted user     | TSI of Y     |
      | Deactivation result | Not accepted |
    And user A may get ISI PROBLEM, SS NOT SUPPORTED or ACTION NOT SUPPORTED
    And user A gets no CAD DEACTIVATE ACK:
      | Deactivation result | Accepted |

    Examples:
      | row     |
      | country |
      | network |

  # No text says what the terminal is told when there is no route.
  @swmi @id:GEN-SW-ID-08 @req:GEN-9.1-2 @pics:cad.activation
  Scenario Outline: A request that is routed to another <row> is not served here
    Given user A has the profile "authorized user"
    And user M has the profile "CAD managed"
    And user W belongs to another <row>
    When user A sends U-FACILITY with CAD DEACTIVATE:
      | MNI             | MNI of W |
      | Restricted user | SSI of M |
    Then user A may get ISI PROBLEM, SS NOT SUPPORTED or ACTION NOT SUPPORTED
    And user A may get CAD DEACTIVATE ACK:
      | Deactivation result | Not accepted |
    And user A gets no CAD DEACTIVATE ACK:
      | Deactivation result | Accepted |

    Examples:
      | row     |
      | country |
      | network |

  @swmi @id:GEN-SW-ID-09 @req:GEN-9.2.1-4 @req:GEN-8.4.1-1 @pics:cad.activation @pics:isi.isiss
  Scenario: A neighbour's user with the SSI of an authorized user gets neither that user's rights nor place
    Given user A has the profile "authorized user"
    And user M has the profile "CAD managed"
    And user Y belongs to neighbour N1, with the SSI of user A
    When neighbour N1 sends CAD DEACTIVATE:
      | Source MS       | TSI of Y |
      | Restricted user | M        |
    Then neighbour N1 gets ANF-ISISS with CAD DEACTIVATE ACK:
      | Routeing            | SwMI to MS   |
      | Destination MS      | Y            |
      | Restricted user     | M            |
      | Deactivation result | Not accepted |
    And user A gets nothing

  @swmi @id:GEN-SW-ID-10 @req:GEN-11.1.0-4 @req:GEN-8.4.1-1 @pics:isi.isiss @edition:2018
  Scenario Outline: An SS PDU for an absent user of another <row> does not reach the subscriber with that SSI
    Given user B has the profile "ordinary"
    And user Y belongs to another <row>, with the SSI of user B
    When neighbour N1 sends OTHER SS PDU:
      | Destination MS | TSI of Y |
      | SS type        | 30       |
      | SS PDU type    | 5        |
      | Contents       | 0        |
    Then neighbour N1 gets ANF-ISISS with ISI PROBLEM, SS NOT SUPPORTED or ACTION NOT SUPPORTED:
      | SS type | 30 |
    And user B gets nothing

    Examples:
      | row     |
      | country |
      | network |

  @swmi @id:GEN-SW-ID-11 @req:GEN-8.4.1-1 @req:GEN-8.4.1-6 @pics:cad.interrogation @pics:isi.isiss @edition:2018
  Scenario Outline: The SSI <SSI> comes back whole in an answer
    Given user R belongs to neighbour N1
    And user L has the identity "<SSI>"
    When neighbour N1 sends CAD INTERROGATE:
      | Source MS       | R        |
      | Restricted user | SSI of L |
    Then neighbour N1 gets ANF-ISISS with CAD INTERROGATE ACK:
      | Routeing             | SwMI to MS   |
      | Destination MS       | R            |
      | Restricted user      | TSI of L     |
      | Interrogation result | Not accepted |

    Examples:
      | SSI      |
      | 1        |
      | 16777214 |

  @swmi @id:GEN-SW-ID-12 @req:GEN-9.2.1-4 @pics:cad.interrogation @pics:isi.isiss
  Scenario: Users of two neighbours with one SSI each get their own answer
    Given user R belongs to neighbour N1
    And user Y belongs to neighbour N2, with the SSI of user R
    And users X1 and X2 are unknown to the SwMI
    When neighbour N1 sends CAD INTERROGATE:
      | Source MS       | R  |
      | Restricted user | X1 |
    And neighbour N2 sends CAD INTERROGATE:
      | Source MS       | Y  |
      | Restricted user | X2 |
    Then neighbour N1 gets ANF-ISISS with CAD INTERROGATE ACK:
      | Routeing        | SwMI to MS |
      | Destination MS  | R          |
      | Restricted user | X1         |
    And neighbour N2 gets ANF-ISISS with CAD INTERROGATE ACK:
      | Routeing        | SwMI to MS |
      | Destination MS  | Y          |
      | Restricted user | X2         |
