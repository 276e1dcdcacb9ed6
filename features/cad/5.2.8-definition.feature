@cad @terminal @pics:cad.definition
Feature: EN 300 392-12-6 clauses 5.2.8 and 5.2.9, DEFINE request and indication

  Table 6 gives the user no say in the type of restriction change or the interception type, and one case needs a driver
  able to set them. In the others the terminal chooses, but a definition that deletes or changes nothing is not the one
  that the user asked for.

  @id:CAD-MS-DEF-01 @req:CAD-5.2.9-1 @req:CAD-5.2-2 @req:CAD-6.1.8-1 @req:CAD-6.2.3-1 @req:CAD-6.2.4-1 @req:CAD-6.2.5-1
  Scenario Outline: DEFINE holds the activation state and the restricted services: <row>
    When the user issues TNSS-CAD-DEFINE request:
      | Restricted user TETRA identity    | V          |
      | Activate/deactivate               | <state>    |
      | Restricted basic service incoming | <incoming> |
      | Restricted basic service outgoing | <outgoing> |
      | Intercepting dispatcher identity  | D          |
    Then the terminal sends U-FACILITY with CAD DEFINE:
      | Restricted user                           | V                                                              |
      | Type of restriction change                | Add specified restrictions or Add restrictions to all elements |
      | Activation type                           | <activation>                                                   |
      | Basic service restriction - called party  | <called>                                                       |
      | Basic service restriction - calling party | <calling>                                                      |
      | Dispatcher                                | D                                                              |
      | Restricted source                         | absent or none                                                 |
      | Restricted destination                    | absent or none                                                 |
      | Restricted area                           | absent or none                                                 |
      | MNI                                       | absent or the network or MNI of V                              |

    Examples:
      | row        | state      | incoming                | outgoing                | activation | called | calling |
      | speech-out | Activate   | No restrictions         | Speech service          | 1          | 0      | 1       |
      | speech-in  | Deactivate | Speech service          | Data service            | 0          | 1      | 2       |
      | all-out    | Activate   | Data service            | Speech and data service | 1          | 2      | 3       |
      | all-in     | Activate   | Speech and data service | No restrictions         | 1          | 3      | 0       |

  @id:CAD-MS-DEF-02 @req:CAD-5.2.9-1 @req:CAD-6.1.8-1 @req:CAD-6.2.11-1 @req:CAD-6.2.20-1 @req:CAD-6.2.21-1 @req:CAD-6.2.23-1
  Scenario Outline: DEFINE holds a dispatcher, a source, a destination and areas, in that order: <row>
    # 999-4321 is 1111100111 01000011100001.
    When the user issues TNSS-CAD-DEFINE request:
      | Restricted user TETRA identity    | V              |
      | Activate/deactivate               | Activate       |
      | Restricted basic service incoming | Data service   |
      | Restricted basic service outgoing | Speech service |
      | Intercepting dispatcher identity  | 999-4321-5     |
      | Restricted source address         | 999-4321-6     |
      | Restricted destination address    | <destination>  |
      | Restricted area                   | 3, 12          |
    Then the terminal sends U-FACILITY with CAD DEFINE:
      | MNI                        | absent or the network or MNI of V                              |
      | Type of restriction change | Add specified restrictions or Add restrictions to all elements |
    And its bits are "000110 01001 0001 10 {SSI of V} {MNI of V} xxxx 1 x 10 01 1 1 0001 10 000000000000000000000101 111110011101000011100001 1 0001 10 000000000000000000000110 111110011101000011100001 1 0001 <bits> 1 0010 0011 1100 0"

    Examples:
      | row       | destination                               | bits                                                 |
      | tsi       | 999-4321-7                                | 10 000000000000000000000111 111110011101000011100001 |
      | all-calls | external: All calls                       | 11 000                                               |
      | prefix    | external: Number prefix restricted = 0044 | 11 100 00100 0000 0000 0100 0100                     |

  @id:CAD-MS-DEF-03 @req:CAD-5.2.9-1 @req:CAD-6.1.8-1 @pics:cad.lists
  Scenario: DEFINE holds a range of users and lists of addresses
    When the user issues TNSS-CAD-DEFINE request:
      | Restricted user TETRA identity    | B to D         |
      | Activate/deactivate               | Activate       |
      | Restricted basic service incoming | Speech service |
      | Restricted basic service outgoing | Speech service |
      | Restricted source address         | E, V           |
      | Restricted destination address    | F, E           |
    Then the terminal sends U-FACILITY with CAD DEFINE:
      | Restricted user                           | B to D                                                         |
      | Type of restriction change                | Add specified restrictions or Add restrictions to all elements |
      | Activation type                           | Activated                                                      |
      | Basic service restriction - called party  | Speech service                                                 |
      | Basic service restriction - calling party | Speech service                                                 |
      | Dispatcher                                | absent or none                                                 |
      | Restricted source                         | E, V                                                           |
      | Restricted destination                    | F, E                                                           |
      | Restricted area                           | absent or none                                                 |

  @id:CAD-MS-DEF-04 @req:CAD-5.2.9-1 @req:CAD-6.2.25-1 @req:CAD-6.2.13-1
  Scenario Outline: DEFINE holds the change "<change>"
    When the user issues TNSS-CAD-DEFINE request:
      | Restricted user TETRA identity    | V               |
      | Activate/deactivate               | Activate        |
      | Type of restriction change        | <change>        |
      | Interception type                 | <interception>  |
      | Restricted basic service incoming | No restrictions |
      | Restricted basic service outgoing | Speech service  |
    Then the terminal sends U-FACILITY with CAD DEFINE:
      | Restricted user                           | V                                 |
      | Type of restriction change                | <change bits>                     |
      | Activation type                           | 1                                 |
      | Interception type                         | <interception bit>                |
      | Basic service restriction - called party  | 0                                 |
      | Basic service restriction - calling party | 1                                 |
      | Dispatcher                                | absent or none                    |
      | Restricted source                         | absent or none                    |
      | Restricted destination                    | absent or none                    |
      | Restricted area                           | absent or none                    |
      | MNI                                       | absent or the network or MNI of V |

    Examples:
      | row        | change                           | interception                | change bits | interception bit |
      | keep       | No modification                  | Immediate set-up            | 0b0000      | 0                |
      | delete     | Delete specified restrictions    | Dispatcher requested set-up | 0b0001      | 1                |
      | delete-all | Delete all restrictions          | Dispatcher requested set-up | 0b0010      | 1                |
      | add        | Add specified restrictions       | Immediate set-up            | 0b0011      | 0                |
      | add-all    | Add restrictions to all elements | Dispatcher requested set-up | 0b0100      | 1                |

  @id:CAD-MS-DEF-05 @req:CAD-5.2.8-1 @req:CAD-5.2-2 @req:CAD-6.1.9-1 @req:CAD-6.2.9-1 @req:CAD-6.2.10-1
  Scenario Outline: DEFINE ACK is indicated as "<result>"
    Given the user issues TNSS-CAD-DEFINE request:
      | Restricted user TETRA identity    | B              |
      | Activate/deactivate               | Activate       |
      | Restricted basic service outgoing | Speech service |
    And the terminal sends CAD DEFINE
    When the network sends D-FACILITY holding the bits "000110 01010 0001 01 {SSI of B} 0 <outcome> 0"
    Then the user gets TNSS-CAD-DEFINE indication:
      | Definition result              | <result> |
      | Restricted user TETRA identity | B        |

    Examples:
      | row          | outcome  | result                        |
      | accepted     | 1        | Defined                       |
      | undefined    | 0 000000 | Rejected for undefined reason |
      | unauthorized | 0 000001 | Not authorized identity       |
      | invalid      | 0 000010 | Invalid identity              |
      | area         | 0 000100 | Invalid area                  |
      | service      | 0 001000 | Not authorized basic service  |
      | undecodable  | 0 010000 | Undecodeable PDU              |

  @id:CAD-MS-DEF-06 @req:CAD-5.2.8-1 @req:CAD-6.1.9-2 @req:CAD-6.2.16-1 @pics:cad.lists
  Scenario: Two answers in one D-FACILITY, one masked and one not, are each indicated
    Given the user issues TNSS-CAD-DEFINE request:
      | Restricted user TETRA identity    | B to D         |
      | Activate/deactivate               | Activate       |
      | Restricted basic service outgoing | Speech service |
    And the terminal sends CAD DEFINE
    When the network sends D-FACILITY with CAD DEFINE ACK and CAD DEFINE ACK:
      | 1: Restricted user           | B to D           |
      | 1: Multiple user mask        | 011              |
      | 1: Definition result         | Accepted         |
      | 2: Restricted user           | D                |
      | 2: Definition result         | Not accepted     |
      | 2: Definition failure reason | Invalid identity |
    Then the user gets TNSS-CAD-DEFINE indication:
      | Definition result              | Defined |
      | Restricted user TETRA identity | B, C    |
    And the user gets TNSS-CAD-DEFINE indication:
      | Definition result              | Invalid identity |
      | Restricted user TETRA identity | D                |
