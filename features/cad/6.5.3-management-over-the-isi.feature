@cad @swmi @pics:isi.isiss
Feature: EN 300 392-12-6 clauses 6.5.3.3 to 6.5.3.5, management from another SwMI

  Rule: A stranger asks about unknown users

    These cases need no provisioning. A refusal may give any reason that could be true: a sound PDU is not undecodable,
    and one user is no range. A mask may be there even when it picks everyone.

    Background:
      Given user R belongs to neighbour N1
      And users X, Y and Z are unknown to the SwMI

    @id:CAD-SW-MGT-01 @req:CAD-6.5.3.3-3 @req:CAD-6.5.3.3-1 @req:CAD-6.1.4-1 @req:CAD-6.2.1-1 @req:CAD-6.2.2-1 @req:CAD-6.2.24-1 @pics:cad.activation
    Scenario Outline: ACTIVATE is refused: <row>
      When neighbour N1 sends CAD ACTIVATE:
        | Source MS       | R            |
        | Restricted user | <user>       |
        | Dispatcher      | <dispatcher> |
      Then neighbour N1 gets ANF-ISISS with CAD ACTIVATE ACK:
        | Routeing       | SwMI to MS |
        | Destination MS | R          |
      And its bits are "000110 00110 0001 10 {SSI of X} {MNI of X} 0 0 00xxxxx 0 or 000110 00110 0001 10 {SSI of X} {MNI of X} 1 1 0 00xxxxx 0"

      Examples:
        | row             | user | dispatcher |
        | plain           | X    | absent     |
        | empty-list      | X    | none       |
        | with-dispatcher | X    | R          |

    @id:CAD-SW-MGT-02 @req:CAD-6.5.3.3-3 @req:CAD-6.5.3.3-1 @req:CAD-6.1.7-1 @req:CAD-6.2.7-1 @req:CAD-6.2.8-1 @pics:cad.activation
    Scenario: DEACTIVATE is refused
      When neighbour N1 sends CAD DEACTIVATE:
        | Source MS       | R |
        | Restricted user | X |
      Then neighbour N1 gets ANF-ISISS with CAD DEACTIVATE ACK:
        | Routeing       | SwMI to MS |
        | Destination MS | R          |
      And its bits are "000110 01000 0001 10 {SSI of X} {MNI of X} 0 0 00xxxxx 0 or 000110 01000 0001 10 {SSI of X} {MNI of X} 1 1 0 00xxxxx 0"

    @id:CAD-SW-MGT-03 @req:CAD-6.5.3.3-3 @req:CAD-6.1.4-2 @req:CAD-6.1.7-2 @pics:cad.activation @pics:cad.lists
    Scenario Outline: <request> for "<users>" is refused for each of them
      When neighbour N1 sends CAD <request>:
        | Source MS       | R       |
        | Restricted user | <users> |
      Then neighbour N1 is answered by outcome with CAD <request> ACK:
        | User | <result>     | <reason>                                                        |
        | X    | Not accepted | not including Range not supported or including Undecodeable PDU |
        | Y    | Not accepted | not including Range not supported or including Undecodeable PDU |
        | Z    | Not accepted | not including Range not supported or including Undecodeable PDU |

      Examples:
        | row              | request    | users   | result              | reason                      |
        | activate-list    | ACTIVATE   | Z, X, Y | Activation result   | Activation failure reason   |
        | activate-range   | ACTIVATE   | X to Z  | Activation result   | Activation failure reason   |
        | deactivate-list  | DEACTIVATE | Z, X, Y | Deactivation result | Deactivation failure reason |
        | deactivate-range | DEACTIVATE | X to Z  | Deactivation result | Deactivation failure reason |

    @id:CAD-SW-MGT-04 @req:CAD-6.5.3.4-3 @req:CAD-6.5.3.4-1 @req:CAD-6.1.8-1 @req:CAD-6.1.9-1 @req:CAD-6.2.9-1 @req:CAD-6.2.10-1 @pics:cad.definition
    Scenario Outline: DEFINE with <row> is understood, and refused
      When neighbour N1 sends CAD DEFINE:
        | Source MS                                 | R                           |
        | Restricted user                           | X                           |
        | Type of restriction change                | Add specified restrictions  |
        | Activation type                           | Activated                   |
        | Interception type                         | Dispatcher requested set-up |
        | Basic service restriction - called party  | Speech service              |
        | Basic service restriction - calling party | Speech service              |
        | <element>                                 | <value>                     |
      Then neighbour N1 gets ANF-ISISS with CAD DEFINE ACK:
        | Routeing       | SwMI to MS |
        | Destination MS | R          |
      And its bits are "000110 01010 0001 10 {SSI of X} {MNI of X} 0 0 00xxxx 0 or 000110 01010 0001 10 {SSI of X} {MNI of X} 1 1 0 00xxxx 0"

      Examples:
        | row         | element                | value  |
        | services    | Dispatcher             | absent |
        | dispatcher  | Dispatcher             | R      |
        | source      | Restricted source      | Y      |
        | destination | Restricted destination | Z      |
        | area        | Restricted area        | 3      |

      @req:CAD-6.2.21-1 @pics:gateway
      Examples:
        | row    | element                | value                                     |
        | prefix | Restricted destination | external: Number prefix restricted = 0044 |

    @id:CAD-SW-MGT-05 @req:CAD-6.5.3.4-3 @req:CAD-6.1.9-2 @pics:cad.definition @pics:cad.lists
    Scenario Outline: DEFINE for a <row> is refused for each of its users
      When neighbour N1 sends CAD DEFINE:
        | Source MS                                 | R                           |
        | Restricted user                           | <users>                     |
        | Type of restriction change                | Delete all restrictions     |
        | Activation type                           | Not activated               |
        | Interception type                         | Dispatcher requested set-up |
        | Basic service restriction - called party  | No restrictions             |
        | Basic service restriction - calling party | No restrictions             |
      Then neighbour N1 is answered by outcome with CAD DEFINE ACK:
        | User | Definition result | Definition failure reason                                       |
        | X    | Not accepted      | not including Range not supported or including Undecodeable PDU |
        | Y    | Not accepted      | not including Range not supported or including Undecodeable PDU |
        | Z    | Not accepted      | not including Range not supported or including Undecodeable PDU |

      Examples:
        | row   | users   |
        | list  | Y, Z, X |
        | range | X to Z  |

    @id:CAD-SW-MGT-06 @req:CAD-6.5.3.5-1 @req:CAD-6.1.13-1 @req:CAD-6.1.14-1 @req:CAD-6.2.14-1 @req:CAD-6.2.15-1 @pics:cad.interrogation
    Scenario: INTERROGATE is refused with a 3-bit reason
      When neighbour N1 sends CAD INTERROGATE:
        | Source MS       | R |
        | Restricted user | X |
      Then neighbour N1 gets ANF-ISISS with CAD INTERROGATE ACK:
        | Routeing                     | SwMI to MS                       |
        | Destination MS               | R                                |
        | Interrogation failure reason | 0b000 or 0b001 or 0b010 or 0b101 |
      And its bits are "000110 01100 0001 10 {SSI of X} {MNI of X} 0 0 xxx 0 or 000110 01100 0001 10 {SSI of X} {MNI of X} 1 1 0 xxx 0"

    @id:CAD-SW-MGT-07 @req:CAD-6.5.3.3-3 @req:CAD-6.2.1-1 @req:CAD-6.2.7-1 @pics:cad.activation @pics:!cad.lists
    Scenario Outline: A SwMI without lists says so in <request> ACK, for the users as they were given
      When neighbour N1 sends CAD <request>:
        | Source MS       | R       |
        | Restricted user | <users> |
      Then neighbour N1 gets CAD <request> ACK:
        | Destination MS  | R                             |
        | Restricted user | exactly <users>               |
        | <reason>        | including Range not supported |

      Examples:
        | request    | users  | reason                      |
        | ACTIVATE   | X, Z   | Activation failure reason   |
        | DEACTIVATE | X to Z | Deactivation failure reason |

    @id:CAD-SW-MGT-08 @req:CAD-6.5.3.4-3 @req:CAD-6.2.9-1 @pics:cad.definition @pics:!cad.lists
    Scenario: A SwMI without lists says so in DEFINE ACK
      When neighbour N1 sends CAD DEFINE:
        | Source MS                                 | R                           |
        | Restricted user                           | X, Y                        |
        | Type of restriction change                | Delete all restrictions     |
        | Activation type                           | Not activated               |
        | Interception type                         | Dispatcher requested set-up |
        | Basic service restriction - called party  | No restrictions             |
        | Basic service restriction - calling party | No restrictions             |
      Then neighbour N1 gets CAD DEFINE ACK:
        | Destination MS            | R                             |
        | Restricted user           | exactly X, Y                  |
        | Definition failure reason | including Range not supported |

  Rule: An authorized user in another SwMI manages a user

    @id:CAD-SW-MGT-09 @req:CAD-6.5.3.5-2 @req:CAD-6.5.3.3-2 @req:CAD-6.5.3.4-2 @req:CAD-4.2-1 @pics:cad.definition @pics:cad.activation @pics:cad.interrogation
    Scenario Outline: Interrogation shows the definition, and the state after <request>
      Given user R has the profile "remote authorized user"
      And user D has the profile "remote dispatcher"
      And user M has the profile "CAD managed"
      When neighbour N1 sends CAD DEFINE:
        | Source MS                                 | R                           |
        | Restricted user                           | M                           |
        | Type of restriction change                | Add specified restrictions  |
        | Activation type                           | <before>                    |
        | Interception type                         | Dispatcher requested set-up |
        | Basic service restriction - called party  | Speech service              |
        | Basic service restriction - calling party | Speech and data service     |
        | Dispatcher                                | D                           |
      Then neighbour N1 is answered by outcome with CAD DEFINE ACK:
        | User | Definition result |
        | M    | Accepted          |
      When neighbour N1 sends CAD <request>:
        | Source MS       | R |
        | Restricted user | M |
      Then neighbour N1 is answered by outcome with CAD <request> ACK:
        | User | <result> |
        | M    | Accepted |
      When neighbour N1 sends CAD INTERROGATE:
        | Source MS       | R |
        | Restricted user | M |
      Then neighbour N1 gets ANF-ISISS with CAD INTERROGATE ACK:
        | Routeing                                  | SwMI to MS                  |
        | Destination MS                            | R                           |
        | Restricted user                           | M                           |
        | Activation type                           | <after>                     |
        | Interception type                         | Dispatcher requested set-up |
        | Basic service restriction - called party  | Speech service              |
        | Basic service restriction - calling party | Speech and data service     |
        | Dispatcher                                | D or absent                 |

      Examples:
        | request    | before        | result              | after         |
        | ACTIVATE   | Not activated | Activation result   | Activated     |
        | DEACTIVATE | Activated     | Deactivation result | Not activated |
