@cad @terminal
Feature: EN 300 392-12-6 clauses 5.2.3 to 5.2.14, the ends of every list, range and length

  @id:CAD-MS-END-01 @req:CAD-5.2.9-1 @req:CAD-6.1.8-1 @pics:cad.definition
  Scenario Outline: DEFINE holds what the user gave: <row>
    Given user W belongs to another country
    When the user issues TNSS-CAD-DEFINE request:
      | Restricted user TETRA identity    | B               |
      | Activate/deactivate               | Deactivate      |
      | Restricted basic service incoming | No restrictions |
      | Restricted basic service outgoing | No restrictions |
      | <parameter>                       | <value>         |
    Then the terminal sends U-FACILITY with CAD DEFINE:
      | Restricted user                           | B                                                              |
      | Type of restriction change                | Add specified restrictions or Add restrictions to all elements |
      | Activation type                           | Not activated                                                  |
      | Basic service restriction - called party  | No restrictions                                                |
      | Basic service restriction - calling party | No restrictions                                                |
      | <element>                                 | <value>                                                        |

    Examples:
      | row                 | parameter                      | element                | value    |
      | foreign-source      | Restricted source address      | Restricted source      | W        |
      | highest-destination | Restricted destination address | Restricted destination | 16777214 |
      | lowest-area         | Restricted area                | Restricted area        | 1        |
      | all-areas           | Restricted area                | Restricted area        | 15       |

    @pics:cad.lists
    Examples:
      | row          | parameter                        | element                | value                                             |
      | dispatchers  | Intercepting dispatcher identity | Dispatcher             | F, W, D                                           |
      | source-range | Restricted source address        | Restricted source      | 1001 to 1100                                      |
      | full-list    | Restricted destination address   | Restricted destination | 1, 3, 5, 7, 9, 11, 13, 15, 17, 19, 21, 23, 25, 27 |
      | area-range   | Restricted area                  | Restricted area        | 1 to 14                                           |

    @pics:gateway @req:CAD-6.2.21-1
    Examples:
      | row            | parameter                      | element                | value                                                           |
      | international  | Restricted destination address | Restricted destination | external: Only international calls restricted                   |
      | emergency      | Restricted destination address | Restricted destination | external: Only emergency calls allowed                          |
      | number-allowed | Restricted destination address | Restricted destination | external: Specific number allowed = 112                         |
      | prefix-allowed | Restricted destination address | Restricted destination | external: Number prefix allowed = 0                             |

    @edition:2018
    Examples:
      | row            | parameter                      | element                | value                                                           |
      | longest        | Restricted destination address | Restricted destination | external: Specific number restricted = +*#012345678901234567890 |

  @id:CAD-MS-END-02 @req:CAD-5.2.13-1 @req:CAD-6.1.14-1 @pics:cad.interrogation
  Scenario Outline: INTERROGATE indication holds what the SwMI gave: <row>
    Given user W belongs to another country
    And the user issues TNSS-CAD-INTERROGATE request:
      | Restricted user TETRA identity | W |
    And the terminal sends CAD INTERROGATE
    When the network sends D-FACILITY with CAD INTERROGATE ACK:
      | Restricted user                           | W                       |
      | Interrogation result                      | Accepted                |
      | Activation type                           | Not activated           |
      | Interception type                         | Immediate set-up        |
      | Basic service restriction - called party  | Speech and data service |
      | Basic service restriction - calling party | Speech service          |
      | <element>                                 | <value>                 |
    Then the user gets TNSS-CAD-INTERROGATE indication:
      | Restricted user TETRA identity    | W                       |
      | Interrogation result              | Not activated           |
      | Restricted basic service incoming | Speech and data service |
      | Restricted basic service outgoing | Speech service          |
      | <parameter>                       | <value>                 |

    Examples:
      | row            | parameter                 | element           | value |
      | foreign-source | Restricted source address | Restricted source | W     |
      | all-areas      | Restricted area           | Restricted area   | 15    |

    @pics:cad.lists
    Examples:
      | row               | parameter                        | element                | value                                                   |
      | dispatcher-range  | Intercepting dispatcher identity | Dispatcher             | C to F                                                  |
      | full-list         | Restricted source address        | Restricted source      | 1, 3, 5, 7, 9, 11, 13, 15, 17, 19, 21, 23, 25, 16777214 |
      | destination-range | Restricted destination address   | Restricted destination | 1001 to 1100                                            |
      | area-range        | Restricted area                  | Restricted area        | 1 to 14                                                 |

    @pics:gateway @req:CAD-6.2.21-1
    Examples:
      | row       | parameter                      | element                | value                                                      |
      | all-calls | Restricted destination address | Restricted destination | external: All calls                                        |

    @edition:2018
    Examples:
      | row       | parameter                      | element                | value                                                      |
      | longest   | Restricted destination address | Restricted destination | external: Number prefix allowed = +*#012345678901234567890 |

  @id:CAD-MS-END-03 @req:CAD-6.2.1-1 @req:CAD-6.2.7-1 @req:CAD-5.2.3-1 @req:CAD-5.2.6-1 @pics:cad.activation
  Scenario Outline: A refusal of <request> that sets two reasons is indicated with one of them at least
    Given the user issues TNSS-CAD-<request> request:
      | Restricted user TETRA identity | V |
    And the terminal sends CAD <request>
    When the network sends D-FACILITY with CAD <request> ACK:
      | Restricted user       | V               |
      | <name> result         | Not accepted    |
      | <name> failure reason | <one> + <other> |
    Then the user gets TNSS-CAD-<request> indication:
      | <name> result                  | <one> + <other> or <one> or <other> |
      | Restricted user TETRA identity | V                                   |

    Examples:
      | request    | name         | one                       | other                     |
      | ACTIVATE   | Activation   | Not valid dispatcher      | No dispatchers available  |
      | DEACTIVATE | Deactivation | Not valid restricted user | Not authorized dispatcher |

  @id:CAD-MS-END-04 @req:CAD-5.2.3-1 @req:CAD-6.1.4-2 @req:CAD-6.2.16-1 @pics:cad.activation @pics:cad.lists
  Scenario Outline: A mask over a <row> picks its first and last users
    Given the user issues TNSS-CAD-ACTIVATE request:
      | Restricted user TETRA identity | <users> |
    And the terminal sends CAD ACTIVATE
    When the network sends D-FACILITY with CAD ACTIVATE ACK:
      | Restricted user    | <users>  |
      | Multiple user mask | <mask>   |
      | Activation result  | Accepted |
    Then the user gets TNSS-CAD-ACTIVATE indication:
      | Activation result              | Activated |
      | Restricted user TETRA identity | <picked>  |

    Examples:
      | row        | users                                             | mask                                     | picked           |
      | full-list  | 27, 3, 5, 7, 9, 11, 13, 15, 17, 19, 21, 23, 25, 1 | 10000000000011                           | 27, 3, 1         |
      | long-range | 1001 to 1040                                      | 1000000100000000000000000000000000000001 | 1001, 1033, 1040 |
