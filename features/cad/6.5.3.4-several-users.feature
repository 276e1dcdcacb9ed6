@cad @swmi @pics:cad.definition
Feature: EN 300 392-12-6 clauses 6.5.3.3 and 6.5.3.4, whom a change is for

  Background:
    Given user U has the profile "authorized user"
    And user D has the profile "dispatcher"
    And users M1, M2 and M3 have the profile "CAD managed"
    And user B has the profile "ordinary"

  @pics:cad.lists
  Rule: Three users have been defined together

    Background:
      Given user U sends CAD DEFINE:
        | Restricted user                           | M1 to M3                    |
        | Type of restriction change                | Add specified restrictions  |
        | Activation type                           | Activated                   |
        | Interception type                         | Dispatcher requested set-up |
        | Basic service restriction - called party  | No restrictions             |
        | Basic service restriction - calling party | Speech service              |
        | Dispatcher                                | D                           |
      And user U is answered by outcome with CAD DEFINE ACK:
        | User | Definition result |
        | M1   | Accepted          |
        | M2   | Accepted          |
        | M3   | Accepted          |

    @id:CAD-SW-WHO-01 @req:CAD-6.5.3.4-2
    Scenario Outline: "<change>" for <freed> frees that user, and <held> stays restricted
      Given user U sends CAD DEFINE:
        | Restricted user                           | <freed>                     |
        | Type of restriction change                | <change>                    |
        | Activation type                           | <state>                     |
        | Interception type                         | Dispatcher requested set-up |
        | Basic service restriction - called party  | No restrictions             |
        | Basic service restriction - calling party | Speech service              |
      And user U gets CAD DEFINE ACK:
        | Definition result | Accepted |
      When user <freed> calls user B
      Then user B gets D-SETUP:
        | Calling party | <freed> or absent |
      When user <held> calls user U
      Then user <held> gets CAD INTERCEPTED:
        | Interception cause | Restricted basic service |
        | Dispatcher         | D or absent              |
      And user D gets CAD REQUEST:
        | Interception cause | Restricted basic service |
        | Circuit mode type  | Speech                   |
        | Calling party      | <held> or absent         |
        | Called party       | U or absent              |

      Examples:
        | row        | change                        | state         | freed | held |
        | delete     | Delete specified restrictions | Activated     | M1    | M2   |
        | delete-all | Delete all restrictions       | Activated     | M2    | M3   |
        | switch-off | No modification               | Not activated | M3    | M1   |

    @id:CAD-SW-WHO-02 @req:CAD-6.5.3.4-2 @req:CAD-6.5.3.1-3
    Scenario Outline: A restriction that is added for one of them leaves the next alone: <row>
      Given user U sends CAD DEFINE:
        | Restricted user                           | M1                          |
        | Type of restriction change                | Add specified restrictions  |
        | Activation type                           | Activated                   |
        | Interception type                         | Dispatcher requested set-up |
        | Basic service restriction - called party  | <incoming>                  |
        | Basic service restriction - calling party | No restrictions             |
        | Restricted source                         | <source>                    |
      And user U gets CAD DEFINE ACK:
        | Definition result | Accepted |
      When user B calls user M2
      Then user M2 gets D-SETUP:
        | Calling party | B or absent |
      And user D gets nothing

      Examples:
        | row     | incoming        | source |
        | service | Speech service  | absent |
        | source  | No restrictions | B      |

    @id:CAD-SW-WHO-03 @req:CAD-6.5.3.3-2 @pics:cad.activation
    Scenario Outline: DEACTIVATE for "<users>" frees <freed>, and <held> stays restricted
      When user U sends CAD DEACTIVATE:
        | Restricted user | <users> |
      Then user U is answered by outcome with CAD DEACTIVATE ACK:
        | User    | Deactivation result |
        | <first> | Accepted            |
        | <freed> | Accepted            |
      When user <freed> calls user B
      Then user B gets D-SETUP:
        | Calling party | <freed> or absent |
      When user <held> calls user U
      Then user <held> gets CAD INTERCEPTED:
        | Interception cause | Restricted basic service |
        | Dispatcher         | D or absent              |
      And user D gets CAD REQUEST:
        | Interception cause | Restricted basic service |
        | Circuit mode type  | Speech                   |
        | Calling party      | <held> or absent         |
        | Called party       | U or absent              |

      Examples:
        | row   | users    | first | freed | held |
        | list  | M1, M3   | M1    | M3    | M2   |
        | range | M1 to M2 | M1    | M2    | M3   |

    @id:CAD-SW-WHO-04 @req:CAD-6.5.3.3-2 @req:CAD-6.1.7-2 @pics:cad.activation
    Scenario: An unknown user in the list does not keep the one after it from being deactivated
      Given user X is unknown to the SwMI
      And user U sends CAD DEACTIVATE:
        | Restricted user | X, M2 |
      And user U is answered by outcome with CAD DEACTIVATE ACK:
        | User | Deactivation result |
        | X    | Not accepted        |
        | M2   | Accepted            |
      When user M2 calls user B
      Then user B gets D-SETUP:
        | Calling party | M2 or absent |
      And user D gets nothing

  @pics:cad.activation
  Rule: Destination B has been defined for M1

    Background:
      Given user U sends CAD DEFINE:
        | Restricted user                           | M1                          |
        | Type of restriction change                | Add specified restrictions  |
        | Activation type                           | Activated                   |
        | Interception type                         | Dispatcher requested set-up |
        | Basic service restriction - called party  | No restrictions             |
        | Basic service restriction - calling party | No restrictions             |
        | Dispatcher                                | D                           |
        | Restricted destination                    | B                           |
      And user U gets CAD DEFINE ACK:
        | Definition result | Accepted |

    @id:CAD-SW-WHO-05 @req:CAD-6.5.3.3-2
    Scenario: DEACTIVATE lifts a restriction of an address too
      Given user U sends CAD DEACTIVATE:
        | Restricted user | TSI of M1 |
      And user U gets CAD DEACTIVATE ACK:
        | Deactivation result | Accepted |
      When user M1 calls user B
      Then user B gets D-SETUP:
        | Calling party | M1 or absent |
      And user D gets nothing

    @id:CAD-SW-WHO-06 @req:CAD-6.5.3.3-2
    Scenario Outline: The definition is in force after <first> and then ACTIVATE
      A SwMI may refuse to activate what is already active.

      Given user U sends CAD <first>:
        | Restricted user | M1 |
      And user U gets CAD <first> ACK
      And user U sends CAD ACTIVATE:
        | Restricted user | TSI of M1 |
      And user U gets CAD ACTIVATE ACK
      When user M1 calls user B
      Then user M1 gets CAD INTERCEPTED:
        | Interception cause | Restricted destination address or Restricted destination address + Restricted basic service |
        | Dispatcher         | D or absent                                                                                 |
      And user D gets CAD REQUEST:
        | Interception cause | Restricted destination address or Restricted destination address + Restricted basic service |
        | Circuit mode type  | Speech                                                                                      |
        | Calling party      | M1                                                                                          |
        | Called party       | B                                                                                           |

      Examples:
        | first      |
        | DEACTIVATE |
        | ACTIVATE   |

    @id:CAD-SW-WHO-07 @req:CAD-6.5.3.3-2 @req:CAD-6.2.24-1
    Scenario Outline: DEACTIVATE for a user of another <where> leaves the local user with that SSI restricted
      Given user Y belongs to another <where>, with the SSI of user M1
      And user U sends CAD DEACTIVATE:
        | Restricted user | Y |
      And user U gets CAD DEACTIVATE ACK
      When user M1 calls user B
      Then user M1 gets CAD INTERCEPTED:
        | Interception cause | Restricted destination address or Restricted destination address + Restricted basic service |
        | Dispatcher         | D or absent                                                                                 |
      And user D gets CAD REQUEST:
        | Interception cause | Restricted destination address or Restricted destination address + Restricted basic service |
        | Circuit mode type  | Speech                                                                                      |
        | Calling party      | M1                                                                                          |
        | Called party       | B                                                                                           |

      Examples:
        | where   |
        | network |
        | country |

    @id:CAD-SW-WHO-08 @req:CAD-6.5.3.3-1 @pics:isi.isiss
    Scenario: A user of another network who has the authorized user's SSI has no authority
      Given user Y belongs to neighbour N1, with the SSI of user U
      When neighbour N1 sends CAD DEACTIVATE:
        | Source MS       | Y  |
        | Restricted user | M1 |
      Then neighbour N1 gets ANF-ISISS with CAD DEACTIVATE ACK:
        | Routeing                    | SwMI to MS                                                      |
        | Destination MS              | Y                                                               |
        | Restricted user             | M1                                                              |
        | Deactivation result         | Not accepted                                                    |
        | Deactivation failure reason | not including Undecodeable PDU or including Range not supported |

    @id:CAD-SW-WHO-09 @req:CAD-6.5.3.3-3 @req:CAD-6.5.3.3-2 @pics:!cad.lists
    Scenario: A SwMI without lists refuses one, and deactivates none of its users
      When user U sends CAD DEACTIVATE:
        | Restricted user | M1, M2 |
      Then user U gets CAD DEACTIVATE ACK:
        | Restricted user             | exactly M1, M2                |
        | Deactivation failure reason | including Range not supported |
      When user M1 calls user B
      Then user M1 gets CAD INTERCEPTED:
        | Interception cause | Restricted destination address or Restricted destination address + Restricted basic service |
        | Dispatcher         | D or absent                                                                                 |
      And user D gets CAD REQUEST:
        | Interception cause | Restricted destination address or Restricted destination address + Restricted basic service |
        | Circuit mode type  | Speech                                                                                      |
        | Calling party      | M1                                                                                          |
        | Called party       | B                                                                                           |
