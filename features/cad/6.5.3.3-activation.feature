@cad @swmi @pics:cad.activation @pics:cad.definition
Feature: EN 300 392-12-6 clause 6.5.3.3, activation and deactivation

  A SwMI may refuse to activate a user who has no restriction or dispatcher, so each case defines these first.
  A failure reason may be incomplete, but none of its bits may be false.

  Background:
    Given user U has the profile "authorized user"
    And user D has the profile "dispatcher"
    And user M has the profile "CAD managed"
    And user B has the profile "ordinary"

  Rule: CAD is defined but not activated

    Background:
      Given user U sends CAD DEFINE:
        | Restricted user                           | M                           |
        | Type of restriction change                | Add specified restrictions  |
        | Activation type                           | Not activated               |
        | Interception type                         | Dispatcher requested set-up |
        | Basic service restriction - called party  | No restrictions             |
        | Basic service restriction - calling party | Speech service              |
        | Dispatcher                                | D                           |
      And user U gets CAD DEFINE ACK:
        | Definition result | Accepted |

    @id:CAD-SW-ACT-01 @req:CAD-6.5.3.3-2 @req:CAD-6.5.3.3-3 @req:CAD-6.1.3-1 @req:CAD-6.1.3-2 @req:CAD-6.1.4-1 @req:CAD-6.2.2-1
    Scenario Outline: ACTIVATE from the <row> starts interception, for the dispatcher defined
      When user <sender> sends U-FACILITY with CAD ACTIVATE:
        | Restricted user | M            |
        | Dispatcher      | <dispatcher> |
      Then user <sender> gets D-FACILITY with CAD ACTIVATE ACK
      And its bits are "000110 00110 0001 01 {SSI of M} 0 1 0 or 000110 00110 0001 10 {SSI of M} {MNI of M} 0 1 0 or 000110 00110 0001 01 {SSI of M} 1 1 1 0 or 000110 00110 0001 10 {SSI of M} {MNI of M} 1 1 1 0"
      When user M calls user B
      Then user M gets CAD INTERCEPTED:
        | Interception cause | Restricted basic service |
        | Dispatcher         | D or absent              |
      And user D gets CAD REQUEST:
        | Interception cause | Restricted basic service |
        | Circuit mode type  | Speech                   |
        | Calling party      | M or absent              |
        | Called party       | B or absent              |
      And user B gets nothing

      Examples:
        | row        | sender | dispatcher |
        | authorized | U      | absent     |
        | dispatcher | D      | none       |

    @id:CAD-SW-ACT-02 @req:CAD-6.5.3.3-1 @req:CAD-6.5.3.3-3
    Scenario: ACTIVATE from a user with no authority is refused and starts nothing
      When user B sends CAD ACTIVATE:
        | Restricted user | M |
      Then user B is answered by outcome with CAD ACTIVATE ACK:
        | User | Activation result | Activation failure reason                                                                                                                    |
        | M    | Not accepted      | not including Not valid restricted user or including No dispatchers available or including Undecodeable PDU or including Range not supported |
      When user M calls user B
      Then user B gets D-SETUP:
        | Calling party | M or absent |
      And user D gets nothing

    @id:CAD-SW-ACT-03 @req:CAD-6.5.3.3-1 @req:CAD-6.1.4-2 @req:CAD-6.2.16-1 @pics:cad.lists
    Scenario: Each user of a list gets the result that the sender's authority allows
      Given user X is unknown to the SwMI
      When user U sends CAD ACTIVATE:
        | Restricted user | M, B, X |
      Then user U is answered by outcome with CAD ACTIVATE ACK:
        | User | Activation result | Activation failure reason                                       |
        | M    | Accepted          | absent                                                          |
        | B    | Not accepted      | not including Undecodeable PDU or including Range not supported |
        | X    | Not accepted      | not including Undecodeable PDU or including Range not supported |

    @id:CAD-SW-ACT-04 @req:CAD-6.5.3.3-3 @req:CAD-6.2.1-1
    Scenario: ACTIVATE that names an unknown dispatcher is answered, and a refusal gives a fitting reason
      # Only the sender must be checked, so the SwMI may also accept.
      Given user X is unknown to the SwMI
      When user U sends CAD ACTIVATE:
        | Restricted user | M |
        | Dispatcher      | X |
      Then user U is answered by outcome with CAD ACTIVATE ACK:
        | User | Activation failure reason                                                                                                                              |
        | M    | absent or Rejected for undefined reason or including Not valid dispatcher or including Not authorized dispatcher or including No dispatchers available |

  Rule: CAD is activated

    Background:
      Given user U sends CAD DEFINE:
        | Restricted user                           | M                           |
        | Type of restriction change                | Add specified restrictions  |
        | Activation type                           | Activated                   |
        | Interception type                         | Dispatcher requested set-up |
        | Basic service restriction - called party  | No restrictions             |
        | Basic service restriction - calling party | Speech service              |
        | Dispatcher                                | D                           |
      And user U gets CAD DEFINE ACK:
        | Definition result | Accepted |

    @id:CAD-SW-DEA-01 @req:CAD-6.5.3.3-2 @req:CAD-6.5.3.3-3 @req:CAD-6.1.6-1 @req:CAD-6.1.7-1 @req:CAD-6.2.8-1
    Scenario Outline: DEACTIVATE from the <row> stops interception
      When user <sender> sends U-FACILITY holding the bits "000110 00111 0001 01 {SSI of M} 0"
      Then user <sender> gets D-FACILITY with CAD DEACTIVATE ACK
      And its bits are "000110 01000 0001 01 {SSI of M} 0 1 0 or 000110 01000 0001 10 {SSI of M} {MNI of M} 0 1 0 or 000110 01000 0001 01 {SSI of M} 1 1 1 0 or 000110 01000 0001 10 {SSI of M} {MNI of M} 1 1 1 0"
      When user M calls user B
      Then user B gets D-SETUP:
        | Calling party | M or absent |
      And user D gets nothing

      Examples:
        | row        | sender |
        | authorized | U      |
        | dispatcher | D      |

    @id:CAD-SW-DEA-02 @req:CAD-6.5.3.3-1 @req:CAD-6.5.3.3-3
    Scenario: The restricted user cannot lift the restriction
      When user M sends CAD DEACTIVATE:
        | Restricted user | M |
      Then user M is answered by outcome with CAD DEACTIVATE ACK:
        | User | Deactivation result | Deactivation failure reason                                                                                                                  |
        | M    | Not accepted        | not including Not valid restricted user or including No dispatchers available or including Undecodeable PDU or including Range not supported |
      When user M calls user B
      Then user M gets CAD INTERCEPTED:
        | Interception cause | Restricted basic service |
        | Dispatcher         | D or absent              |
      And user D gets CAD REQUEST:
        | Interception cause | Restricted basic service |
        | Circuit mode type  | Speech                   |
        | Calling party      | M or absent              |
        | Called party       | B or absent              |
      And user B gets nothing

    @id:CAD-SW-DEA-03 @req:CAD-6.5.3.3-3 @req:CAD-6.1.7-2 @req:CAD-6.2.16-1 @pics:cad.lists
    Scenario: A list with unknown users is deactivated in part
      Given users X and Y are unknown to the SwMI
      When user U sends CAD DEACTIVATE:
        | Restricted user | X, Y, M |
      Then user U is answered by outcome with CAD DEACTIVATE ACK:
        | User | Deactivation result | Deactivation failure reason                                                                           |
        | X    | Not accepted        | not including No dispatchers available or including Undecodeable PDU or including Range not supported |
        | Y    | Not accepted        | not including No dispatchers available or including Undecodeable PDU or including Range not supported |
        | M    | Accepted            | absent                                                                                                |
