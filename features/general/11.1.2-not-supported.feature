@general @swmi @pics:isi.isiss
Feature: EN 300 392-9 clause 11.1.2, case b): SS PDUs from the ISI that the SwMI does not support

  @id:GEN-SW-XB-01 @req:GEN-11.1.2-1
  Scenario Outline: Service <type> is reported as an unsupported service
    When neighbour N1 sends OTHER SS PDU:
      | SS type     | <type>     |
      | SS PDU type | <PDU type> |
      | Contents    | <contents> |
    Then neighbour N1 gets ReturnError:
      | Error                | requestNotSupported |
      | Unsupported services | <type>              |
      | Unsupported actions  | none                |

    Examples:
      | type | PDU type | contents               |
      | 26   | 5        | 0                      |
      | 46   | 31       | 1111000011110000 0     |
      | 31   | 3        | 0                      |
      | 32   | 4        | {127 times 10110010} 0 |

    @edition:2018
    Examples:
      | type | PDU type | contents |
      | 0    | 16       | 0        |
      | 15   | 15       | 0        |

  @id:GEN-SW-XB-02 @req:GEN-11.1.2-1
  Scenario Outline: <service> PDU type <PDU type> is reported as an unsupported action
    When neighbour N1 sends OTHER SS PDU:
      | SS type     | <service>  |
      | SS PDU type | <PDU type> |
      | Contents    | 0          |
    Then neighbour N1 gets ReturnError:
      | Error                | requestNotSupported  |
      | Unsupported services | none                 |
      | Unsupported actions  | <service> <PDU type> |

    @pics:clip
    Examples:
      | row | service | PDU type |
      | ci  | CI      | 31       |

    @pics:cad
    Examples:
      | row   | service | PDU type |
      | cad   | CAD     | 22       |
      | cad 4 | CAD     | 4        |

    @pics:ccbs
    Examples:
      | row  | service | PDU type |
      | ccbs | CCBS    | 3        |

  @id:GEN-SW-XB-03 @req:GEN-11.1.2-1 @req:GEN-8.3.3-1
  Scenario Outline: One error reports <row>
    When neighbour N1 sends OTHER SS PDU and OTHER SS PDU:
      | 1: SS type     | <first>  |
      | 1: SS PDU type | 22       |
      | 2: SS type     | <second> |
      | 2: SS PDU type | 31       |
      | Contents       | 0        |
    Then neighbour N1 gets ReturnError:
      | Error                | requestNotSupported |
      | Unsupported services | <services>          |
      | Unsupported actions  | <actions>           |

    Examples:
      | row          | first | second | services | actions |
      | two services | 30    | 41     | 30, 41   | none    |

    @pics:cad
    Examples:
      | row         | first | second | services | actions        |
      | two actions | CAD   | CAD    | none     | CAD 22, CAD 31 |
      | one of each | CAD   | 41     | 41       | CAD 22         |

  # The text does not say whether the supported PDU is then served.
  @id:GEN-SW-XB-04 @req:GEN-11.1.2-1 @pics:cad.interrogation
  Scenario: A supported SS PDU beside an unsupported one is not reported
    Given user R belongs to neighbour N1
    And user X is unknown to the SwMI
    When neighbour N1 sends CAD INTERROGATE and OTHER SS PDU:
      | Source MS       | R  |
      | Restricted user | X  |
      | SS type         | 30 |
      | SS PDU type     | 5  |
      | Contents        | 0  |
    Then neighbour N1 gets ReturnError:
      | Error                | requestNotSupported |
      | Unsupported services | 30                  |
      | Unsupported actions  | none                |
    And neighbour N1 may get CAD INTERROGATE ACK:
      | Routeing                     | SwMI to MS              |
      | Destination MS               | R                       |
      | Restricted user              | X                       |
      | Interrogation failure reason | not Range not supported |

  @id:GEN-SW-XB-05 @req:GEN-11.1.2-1
  Scenario Outline: A SwMI without CAD's <row> reports INTERROGATE accordingly
    Given user R belongs to neighbour N1
    And user X is unknown to the SwMI
    When neighbour N1 sends CAD INTERROGATE:
      | Source MS       | R |
      | Restricted user | X |
    Then neighbour N1 gets ReturnError:
      | Error                | requestNotSupported |
      | Unsupported services | <services>          |
      | Unsupported actions  | <actions>           |

    @pics:!cad
    Examples:
      | row           | services | actions |
      | whole service | CAD      | none    |

    @pics:cad @pics:!cad.interrogation
    Examples:
      | row           | services | actions |
      | interrogation | none     | CAD 11  |

  @id:GEN-SW-XB-08 @req:GEN-11.1.2-1 @pics:cad @pics:!cad.activation
  Scenario Outline: A SwMI without CAD's activation reports <request> as an action
    Given user R belongs to neighbour N1
    And user X is unknown to the SwMI
    When neighbour N1 sends CAD <request>:
      | Source MS       | R |
      | Restricted user | X |
    Then neighbour N1 gets ReturnError:
      | Error                | requestNotSupported |
      | Unsupported services | none                |
      | Unsupported actions  | CAD <PDU type>      |

    Examples:
      | request    | PDU type |
      | ACTIVATE   | 5        |
      | DEACTIVATE | 7        |

  @id:GEN-SW-XB-09 @req:GEN-11.1.2-1
  Scenario: Two invokes that follow each other at once each get their own error
    When neighbour N1 sends ANF-ISISS holding the bits "011110 00101 0"
    And neighbour N1 sends OTHER SS PDU and OTHER SS PDU and OTHER SS PDU:
      | Connection  | independent |
      | 1: SS type  | 27          |
      | 2: SS type  | 41          |
      | 3: SS type  | 44          |
      | SS PDU type | 5           |
      | Contents    | 0           |
    Then neighbour N1 has got ReturnError:
      | Error                | requestNotSupported |
      | Unsupported services | 30                  |
    And neighbour N1 gets ReturnError:
      | Error                | requestNotSupported |
      | Unsupported services | 27, 41, 44          |

  @pics:isi.group
  Rule: In a group call that the neighbour controls

    Background:
      Given group H has the profile "neighbour's group"
      And user R belongs to neighbour N1
      And neighbour N1 sends ISI-SETUP INITIATE:
        | Connected party | H |
        | Calling party   | R |
      And neighbour N1 gets ISI-SETUP ACKNOWLEDGE
      And neighbour N1 sends ISI-CONNECT
      And group H is connected

    @id:GEN-SW-XB-06 @req:GEN-11.1.2-1 @req:GEN-10.3.1-2
    Scenario: An SS PDU for the SwMI is reported on the call's connection, and not passed to the group
      When neighbour N1 sends CALL RELATED ANF-ISISS with OTHER SS PDU:
        | Routeing    | To the SwMI |
        | SS type     | 30          |
        | SS PDU type | 5           |
        | Contents    | 0           |
      Then neighbour N1 gets ReturnError:
        | Error                | requestNotSupported |
        | Unsupported services | 30                  |
        | Connection           | call                |
      And group H gets no OTHER SS PDU:
        | SS type | 30 |

    # A SwMI without the service knows only its SS type, so the rest of the PDU cannot matter.
    @id:GEN-SW-XB-07 @req:GEN-11.1.2-2 @pics:!other.al @edition:2018
    Scenario: Ambience listening is reported in the message that clears the call
      When neighbour N1 sends CALL RELATED ANF-ISISS with OTHER SS PDU:
        | Routeing    | To the SwMI |
        | SS type     | AL          |
        | SS PDU type | 5           |
        | Contents    | 0           |
      Then neighbour N1 gets ReturnError:
        | Error                | requestNotSupported                       |
        | Unsupported services | AL                                        |
        | PSS1 message         | DISCONNECT or RELEASE or RELEASE COMPLETE |
      And neighbour N1 may get ISI-DISCONNECT
      And group H may get D-RELEASE
