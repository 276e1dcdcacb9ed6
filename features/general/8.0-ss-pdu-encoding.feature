@general
Feature: EN 300 392-9 clause 8.0, optional elements and broken SS PDUs

  # CAD INTERCEPTED: cause, O-bit, no dispatcher, M-bit, a type 3 element 9 of five bits, M-bit.
  @terminal @id:GEN-MS-ENC-01 @req:GEN-8.0-1 @pics:cad.restricted
  Scenario: A terminal skips a type 3 element that it does not know
    Given the user calls user B
    And the terminal sends U-SETUP
    When the network sends D-CALL PROCEEDING holding the bits "000110 01101 01000 1 0 1 1001 00000000101 10110 0"
    Then the user gets TNSS-CAD-INTERCEPTED indication:
      | Interception cause | Restricted area |

  # No text says what a terminal answers, so any refusal will do.
  @terminal @id:GEN-MS-ENC-02 @req:GEN-8.0-1 @pics:cad.dispatcher @display-suffices
  Scenario Outline: A CAD REQUEST with <defect> is not presented, and the next one is
    When the network sends the bits "<D-FACILITY>"
    Then the user gets no TNSS-CAD-REQUEST indication
    And the terminal may send SS NOT SUPPORTED, ACTION NOT SUPPORTED or CMCE FUNCTION NOT SUPPORTED
    When the network sends D-FACILITY with CAD REQUEST:
      | SS-CAD intercepting SwMI call identifier | 4712            |
      | Interception cause                       | Restricted area |
      | Circuit mode type                        | Speech          |
    Then the user gets TNSS-CAD-REQUEST indication:
      | Call identifier    | 4712            |
      | Interception cause | Restricted area |

    Examples:
      | row     | defect                        | D-FACILITY                                                     |
      | cut     | half a call identifier        | 10000 0001 00000010010 000110 01110 0100100 0                  |
      | overrun | a length beyond its carrier's | 10000 0001 00001100100 000110 01110 01001001100111 01000 000 0 |

  # In the 1998 draft an unknown identity is itself "Invalid PDU contents" (table 20, note 3).
  @swmi @id:GEN-SW-ENC-01 @req:GEN-8.0-1 @pics:isi.isiss @pics:cad.interrogation @edition:2018
  Scenario: A SwMI skips a type 3 element that it does not know
    Given user R belongs to neighbour N1
    And user X is unknown to the SwMI
    When neighbour N1 sends CAD INTERROGATE:
      | Source MS       | R        |
      | Restricted user | X        |
      | Unknown element | 9: 10110 |
    Then neighbour N1 gets ANF-ISISS with CAD INTERROGATE ACK:
      | Routeing                     | SwMI to MS               |
      | Destination MS               | R                        |
      | Restricted user              | X                        |
      | Interrogation result         | Not accepted             |
      | Interrogation failure reason | not Invalid PDU contents |

  @swmi @id:GEN-SW-ENC-02 @req:GEN-11.2.1-1 @req:GEN-8.0-1 @pics:cad
  Scenario: A broken SS PDU from a terminal does not hide the one after it
    Given user A has the profile "ordinary"
    When user A sends U-FACILITY with RAW SS PDU and OTHER SS PDU:
      | Bits        | 000110 01111 0100100 |
      | SS type     | 30                   |
      | SS PDU type | 5                    |
      | Contents    | 0                    |
    Then user A gets D-FACILITY with SS NOT SUPPORTED:
      | SS type | 30 |
    And user A may get ACTION NOT SUPPORTED:
      | SS type | CAD |
    And user A may get CMCE FUNCTION NOT SUPPORTED
