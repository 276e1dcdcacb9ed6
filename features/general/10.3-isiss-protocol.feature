@general @swmi @pics:isi.isiss
Feature: EN 300 392-9 clause 10.3, the ANF-ISISS PDU and its carriage

  An error that names service 30 shows that the SwMI found the SS PDU behind whatever came before it.

  @id:GEN-SW-ISI-01 @req:GEN-10.3.1-1 @pics:cad.interrogation
  Scenario: An answer travels between the two anfIsiss entities, on a call-independent connection
    Given user R belongs to neighbour N1
    And user X is unknown to the SwMI
    When neighbour N1 sends CAD INTERROGATE:
      | Source MS       | R |
      | Restricted user | X |
    Then neighbour N1 gets ANF-ISISS with CAD INTERROGATE ACK:
      | Source entity      | anfIsiss    |
      | Destination entity | anfIsiss    |
      | Connection         | independent |
      | Routeing           | SwMI to MS  |
      | Destination MS     | R           |
      | Restricted user    | X           |

  @id:GEN-SW-ISI-02 @req:GEN-10.3.1-1
  Scenario Outline: An invoke with <lengths> BER lengths is read
    When neighbour N1 sends OTHER SS PDU:
      | Lengths     | <lengths> |
      | SS type     | 30        |
      | SS PDU type | 5         |
      | Contents    | 0         |
    Then neighbour N1 gets ReturnError:
      | Error                | requestNotSupported |
      | Unsupported services | 30                  |

    Examples:
      | lengths    |
      | long       |
      | indefinite |

  @id:GEN-SW-ISI-03 @req:GEN-10.3.1-1
  Scenario Outline: A second invoke is served on <row> connection
    Given neighbour N1 sends ANF-ISISS holding the bits "011110 00101 0"
    And neighbour N1 gets ReturnError
    When neighbour N1 sends OTHER SS PDU:
      | Connection  | <connection> |
      | SS type     | 41           |
      | SS PDU type | 5            |
      | Contents    | 0            |
    Then neighbour N1 gets ReturnError:
      | Error                | requestNotSupported |
      | Unsupported services | 41                  |

    Examples:
      | row      | connection  |
      | the same | independent |
      | another  | new         |

  @id:GEN-SW-ISI-04
  Scenario Outline: Routeing "<routeing>" with the source <source> is for the SwMI itself
    Given user R belongs to neighbour N1
    And user X is unknown to the SwMI
    When neighbour N1 sends OTHER SS PDU:
      | Routeing    | <routeing> |
      | Source MS   | <source>   |
      | SS type     | 30         |
      | SS PDU type | 5          |
      | Contents    | 0          |
    Then neighbour N1 gets ReturnError:
      | Error                | requestNotSupported |
      | Unsupported services | 30                  |

    @req:GEN-10.3.1-3 @edition:2018
    Examples:
      | row     | routeing           | source   |
      | 000     | SwMI to SwMI       | absent   |
      | 010     | SwMI of MS to SwMI | TSI of R |
      | 110     | MS to SwMI         | TSI of R |
      | 110 SSI | MS to SwMI         | SSI of X |

    @req:GEN98-10.3.1-1 @edition:1998
    Examples:
      | row | routeing     | source   |
      | 00  | SwMI to SwMI | absent   |
      | 10  | MS to SwMI   | TSI of R |

  @id:GEN-SW-ISI-05 @req:GEN-10.3.1-3 @edition:2018
  Scenario Outline: Routeing <row> is for the SwMI where the first terminal named is registered, not for that terminal
    Given user B has the profile "ordinary"
    And user R belongs to neighbour N1
    When neighbour N1 sends OTHER SS PDU:
      | Routeing       | <routeing> |
      | Destination MS | B          |
      | Source MS      | <source>   |
      | SS type        | 30         |
      | SS PDU type    | 5          |
      | Contents       | 0          |
    Then neighbour N1 gets ReturnError:
      | Error                | requestNotSupported |
      | Unsupported services | 30                  |
    And user B gets no OTHER SS PDU:
      | SS type | 30 |

    Examples:
      | row | routeing                 | source |
      | 001 | SwMI to SwMI of MS       | absent |
      | 011 | SwMI of MS to SwMI of MS | R      |

  # Routeing, address type, SSI, extension, one SS PDU, length 12. Whether an O-bit follows is an unconfirmed coding.
  @id:GEN-SW-ISI-06
  Scenario Outline: A terminal's SS PDU goes out with routeing <routeing> and its source
    Given user A has the profile "ordinary"
    When user A sends U-FACILITY with OTHER SS PDU:
      | MNI         | N1 |
      | SS type     | 30 |
      | SS PDU type | 5  |
      | Contents    | 0  |
    Then neighbour N1 gets ANF-ISISS
    And its bits are "<routeing> 10 {SSI of A} {MNI of A} 0001 00000001100 011110 00101 0 0 or <routeing> 10 {SSI of A} {MNI of A} 0001 00000001100 011110 00101 0"
    And neighbour N1 gets OTHER SS PDU

    @req:GEN-10.3.1-3 @edition:2018
    Examples:
      | routeing |
      | 110      |

    @req:GEN98-10.3.1-1 @edition:1998
    Examples:
      | routeing |
      | 10       |

  @id:GEN-SW-ISI-07 @req:GEN-10.3.1-4
  Scenario: A bare SSI as destination is the SwMI's own subscriber
    Given user B has the profile "ordinary"
    When neighbour N1 sends OTHER SS PDU:
      | Destination MS | SSI of B |
      | SS type        | 30       |
      | SS PDU type    | 5        |
      | Contents       | 0        |
    Then user B gets D-FACILITY with OTHER SS PDU
    And its bits are "011110 00101 0"

  @id:GEN-SW-ISI-08 @req:GEN-10.3.1-4 @pics:cad.activation @pics:isi.migration @pics:cad.deactivateUndefined
  Scenario: A bare SSI as source is the SwMI's own subscriber
    Given user A has the profile "migrated"
    And user M has the profile "CAD managed"
    When neighbour N1 sends CAD DEACTIVATE:
      | Source MS       | SSI of A |
      | Restricted user | M        |
    Then neighbour N1 gets ANF-ISISS with CAD DEACTIVATE ACK:
      | Routeing            | SwMI to MS |
      | Destination MS      | TSI of A   |
      | Restricted user     | M          |
      | Deactivation result | Accepted   |

  @id:GEN-SW-ISI-09 @req:GEN-10.3.2-1 @pics:cad.interrogation
  Scenario: Answers to two terminals go in separate ANF-ISISS PDUs
    Given users R1 and R2 belong to neighbour N1
    And users X1 and X2 are unknown to the SwMI
    When neighbour N1 sends CAD INTERROGATE:
      | Source MS       | R1 |
      | Restricted user | X1 |
    And neighbour N1 sends CAD INTERROGATE:
      | Source MS       | R2 |
      | Restricted user | X2 |
    Then neighbour N1 gets ANF-ISISS with CAD INTERROGATE ACK:
      | Routeing        | SwMI to MS |
      | Destination MS  | R1         |
      | Restricted user | X1         |
    And neighbour N1 gets ANF-ISISS with CAD INTERROGATE ACK:
      | Routeing        | SwMI to MS |
      | Destination MS  | R2         |
      | Restricted user | X2         |

  @id:GEN-SW-ISI-10 @req:GEN98-10.3.3-1 @req:GEN98-10.3.1-2 @pics:cad.interrogation @edition:1998
  Scenario: An invoke outside a call has an NFE and no interpretation APDU
    Given user R belongs to neighbour N1
    And user X is unknown to the SwMI
    When neighbour N1 sends CAD INTERROGATE:
      | Source MS       | R |
      | Restricted user | X |
    Then neighbour N1 gets ANF-ISISS with CAD INTERROGATE ACK:
      | Interpretation  | absent     |
      | NFE source      | any        |
      | NFE destination | any        |
      | Routeing        | SwMI to MS |
      | Destination MS  | R          |
      | Restricted user | X          |
