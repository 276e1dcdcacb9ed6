@cad @swmi @pics:cad.interrogation
Feature: EN 300 392-12-6 clause 6.5.3.5, interrogation

  @id:CAD-SW-INT-01 @req:CAD-6.5.3.5-2 @req:CAD-6.1.13-1 @req:CAD-6.1.14-1 @req:CAD-6.2.15-1 @req:CAD-6.2.3-1
  Scenario Outline: The <profile> learns that a user has no restrictions
    Given user U has the profile "<profile>"
    And user M has the profile "CAD managed"
    When user U sends U-FACILITY holding the bits "000110 01011 01 {SSI of M} 0"
    Then user U is answered by outcome with CAD INTERROGATE ACK:
      | User | Interrogation result | Activation type | Basic service restriction - called party | Basic service restriction - calling party | Restricted source | Restricted destination | Restricted area |
      | M    | Accepted             | Not activated   | No restrictions                          | No restrictions                           | absent or none    | absent or none         | absent or none  |

    Examples:
      | row        | profile         |
      | authorized | authorized user |
      | dispatcher | dispatcher      |

  @id:CAD-SW-INT-02 @req:CAD-6.5.3.5-1 @req:CAD-6.2.14-1 @req:CAD-6.2.15-1
  Scenario Outline: Nothing is disclosed <what>
    Given user U has the profile "<requester>"
    And user M has the profile "<restricted>"
    When user U sends CAD INTERROGATE:
      | Restricted user | M |
    Then user U is answered by outcome with CAD INTERROGATE ACK:
      | User | Interrogation result | Interrogation failure reason                   |
      | M    | Not accepted         | User not authorized or Rejected for any reason |

    Examples:
      | row      | what                                    | requester       | restricted          |
      | stranger | to a user with no authority             | ordinary        | CAD managed         |
      | outside  | about a user outside the sender's remit | authorized user | CAD outgoing speech |

  @pics:cad.definition
  Rule: A definition is read back

    Background:
      Given user U has the profile "authorized user"
      And user D has the profile "dispatcher"
      And user M has the profile "CAD managed"
      And users B and C have the profile "ordinary"
      And user U sends CAD DEFINE:
        | Restricted user                           | M                          |
        | Type of restriction change                | Add specified restrictions |
        | Activation type                           | Activated                  |
        | Interception type                         | Immediate set-up           |
        | Basic service restriction - called party  | Data service               |
        | Basic service restriction - calling party | Speech service             |
        | Dispatcher                                | D                          |
        | Restricted source                         | B                          |
        | Restricted destination                    | C                          |
        | Restricted area                           | 3                          |
      And user U gets CAD DEFINE ACK:
        | Definition result | Accepted |

    @id:CAD-SW-INT-03 @req:CAD-6.5.3.5-2 @req:CAD-6.5.3.4-2 @req:CAD-6.1.14-1 @req:CAD-6.2.4-1 @req:CAD-6.2.5-1 @req:CAD-6.2.13-1 @req:CAD-6.2.20-1 @req:CAD-6.2.23-1
    Scenario: Every part of it comes back
      When user U sends CAD INTERROGATE:
        | Restricted user | M |
      Then user U gets D-FACILITY with CAD INTERROGATE ACK:
        | Restricted user                           | M                |
        | Interrogation result                      | Accepted         |
        | Activation type                           | Activated        |
        | Interception type                         | Immediate set-up |
        | Basic service restriction - called party  | Data service     |
        | Basic service restriction - calling party | Speech service   |
        | Dispatcher                                | D or absent      |
        | Restricted source                         | B                |
        | Restricted destination                    | C                |
        | Restricted area                           | 3                |

    @id:CAD-SW-INT-04 @req:CAD-6.5.3.5-2 @req:CAD-6.5.3.4-2 @req:CAD-6.2.25-1
    Scenario Outline: "<change>" leaves the rest of it as it was
      Given user U sends CAD DEFINE:
        | Restricted user                           | M                |
        | Type of restriction change                | <change>         |
        | Activation type                           | Activated        |
        | Interception type                         | Immediate set-up |
        | Basic service restriction - called party  | <called>         |
        | Basic service restriction - calling party | <calling>        |
        | Restricted source                         | <source>         |
      And user U gets CAD DEFINE ACK:
        | Definition result | Accepted |
      When user U sends CAD INTERROGATE:
        | Restricted user | M |
      Then user U gets CAD INTERROGATE ACK:
        | Restricted user                           | M                |
        | Activation type                           | Activated        |
        | Interception type                         | Immediate set-up |
        | Basic service restriction - called party  | Data service     |
        | Basic service restriction - calling party | Speech service   |
        | Dispatcher                                | D or absent      |
        | Restricted source                         | <sources after>  |
        | Restricted destination                    | C                |
        | Restricted area                           | 3                |

      Examples:
        | row    | change                        | called          | calling         | source | sources after  |
        | keep   | No modification               | No restrictions | No restrictions | absent | B              |
        | delete | Delete specified restrictions | No restrictions | No restrictions | B      | absent or none |
        | add    | Add specified restrictions    | Data service    | Speech service  | C      | B, C           |
