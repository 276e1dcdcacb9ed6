@general @swmi @pics:isi.isiss
Feature: EN 300 392-9 clause 11.1.4, case d): invalid invokes

  # These PDUs have no acknowledgement in which CAD could report the defect itself.
  @id:GEN-SW-XD-01 @req:GEN-11.1.4.1-1 @pics:cad
  Scenario Outline: <defect> gets an error
    Given user R belongs to neighbour N1
    When neighbour N1 sends RAW SS PDU:
      | Source MS | R      |
      | Bits      | <bits> |
    Then neighbour N1 gets ReturnError:
      | Error | invalidInfoElement or unspecified |

    Examples:
      | row     | defect                                          | bits                                                 |
      | cut     | CAD ACCEPT with half a call identifier          | 000110 01111 0100100                                 |
      | missing | CAD REJECT without its cause                    | 000110 10100 01001001100111 0                        |
      | overrun | CAD ACCEPT with a type 3 element beyond its end | 000110 01111 01001001100111 1 1 1001 00001100100 1 0 |

  # A defect outside the SS PDUs may count as case d.2) or as case d.3).
  @id:GEN-SW-XD-02 @req:GEN-11.1.4.1-1 @pics:cad.interrogation
  Scenario Outline: A request with routeing <routeing> and source <source> is refused
    Given user X is unknown to the SwMI
    When neighbour N1 sends CAD INTERROGATE:
      | Routeing        | <routeing> |
      | Source MS       | <source>   |
      | Restricted user | X          |
    Then neighbour N1 gets ReturnError or Reject:
      | Error | invalidInfoElement or unspecified |

    Examples:
      | row            | routeing   | source         |
      | address type 0 | MS to SwMI | address type 0 |
      | address type 3 | MS to SwMI | address type 3 |

    @edition:2018
    Examples:
      | row | routeing | source |
      | 100 | 0b100    | absent |
      | 111 | 0b111    | absent |

    @edition:1998
    Examples:
      | row | routeing | source |
      | 11  | 0b11     | absent |

  @id:GEN-SW-XD-03 @req:GEN-11.1.4.1-1
  Scenario: An ANF-ISISS PDU without an SS PDU is refused
    When neighbour N1 sends ANF-ISISS
    Then neighbour N1 gets ReturnError or Reject:
      | Error | invalidInfoElement or unspecified |

  # Routeing 0, one SS PDU, length 100, and only 12 bits.
  @id:GEN-SW-XD-04 @req:GEN-11.1.4.1-1 @pics:cad @edition:2018
  Scenario: An ANF-ISISS PDU that ends inside its SS PDU is refused
    When neighbour N1 sends the bits "000 0001 00001100100 000110 01111 0"
    Then neighbour N1 gets ReturnError or Reject:
      | Error | invalidInfoElement or unspecified or incompleteTetraPdu |

  @id:GEN-SW-XD-05 @req:GEN-11.1.4.2-1
  Scenario Outline: An invoke with a wrong <row> is rejected
    When neighbour N1 sends Invoke:
      | Message   | 00000000 |
      | <element> | <value>  |
    Then neighbour N1 gets Reject:
      | Problem type | invoke    |
      | Problem      | <problem> |

    Examples:
      | row       | element            | value    | problem                                   |
      | operation | Operation          | 9999     | unrecognizedOperation                     |
      | argument  | Argument           | 01 01 FF | mistypedArgument                          |
      | entity    | Destination entity | 99       | unrecognizedOperation or mistypedArgument |

  # An invoke with the identifier 30000 and nothing else. General problems 1 and 2: mistyped, badly structured.
  @id:GEN-SW-XD-06 @req:GEN-11.1.4.2-1
  Scenario: An invoke without an operation is rejected, and the next one is served
    When neighbour N1 sends APDU:
      | Octets | A1 04 02 02 75 30 |
    Then neighbour N1 gets Reject:
      | Problem type | general |
      | Problem      | 1 or 2  |
    When neighbour N1 sends ANF-ISISS holding the bits "011110 00101 0"
    Then neighbour N1 gets ReturnError:
      | Error                | requestNotSupported |
      | Unsupported services | 30                  |

  @id:GEN-SW-XD-07
  Scenario Outline: An invoke is sent again after <answer> with <value>
    Given user A has the profile "ordinary"
    And user A sends U-FACILITY with OTHER SS PDU:
      | MNI         | N1 |
      | SS type     | 30 |
      | SS PDU type | 5  |
      | Contents    | 0  |
    And neighbour N1 gets OTHER SS PDU
    When neighbour N1 sends <answer>:
      | <element> | <value> |
    Then neighbour N1 gets ANF-ISISS with OTHER SS PDU:
      | Routeing  | MS to SwMI |
      | Source MS | A          |
    And its bits are "011110 00101 0"

    @req:GEN-11.1.4.1-2
    Examples:
      | value              | answer      | element |
      | incompleteTetraPdu | ReturnError | Error   |
      | invalidInfoElement | ReturnError | Error   |
      | unspecified        | ReturnError | Error   |

    @req:GEN-11.1.4.2-2
    Examples:
      | value            | answer | element |
      | mistypedArgument | Reject | Problem |
