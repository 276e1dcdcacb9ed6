@cad @swmi @pics:cad.definition
Feature: EN 300 392-12-6 clause 6.5.3.4, definition

  Background:
    Given user U has the profile "authorized user"
    And user D has the profile "dispatcher"
    And user M has the profile "CAD managed"
    And user B has the profile "ordinary"

  @id:CAD-SW-DEF-01 @req:CAD-6.5.3.4-2 @req:CAD-6.5.3.4-3 @req:CAD-6.1.8-1 @req:CAD-6.1.9-1 @req:CAD-6.2.10-1 @req:CAD-6.2.13-1 @req:CAD-6.2.4-1 @req:CAD-6.2.5-1
  Scenario Outline: A definition for <row> calls takes effect
    When user U sends U-FACILITY holding the bits "000110 01001 0001 01 {SSI of M} 0011 1 1 <services> 1 1 0001 01 {SSI of D} 0 0 0 0"
    Then user U gets D-FACILITY with CAD DEFINE ACK
    And its bits are "000110 01010 0001 01 {SSI of M} 0 1 0 or 000110 01010 0001 10 {SSI of M} {MNI of M} 0 1 0 or 000110 01010 0001 01 {SSI of M} 1 1 1 0 or 000110 01010 0001 10 {SSI of M} {MNI of M} 1 1 1 0"
    When user <caller> calls user <called>
    Then user <caller> gets CAD INTERCEPTED:
      | Interception cause | <cause>     |
      | Dispatcher         | D or absent |
    And user D gets D-FACILITY with CAD REQUEST:
      | Interception cause | <cause>            |
      | Circuit mode type  | Speech             |
      | Calling party      | <caller> or absent |
      | Called party       | <called> or absent |
    And user <called> gets nothing

    Examples:
      | row      | services | caller | called | cause                                                                |
      | outgoing | 00 01    | M      | B      | Restricted basic service                                             |
      | incoming | 11 00    | B      | M      | including Restricted basic service or Restricted destination address |

  @id:CAD-SW-DEF-02 @req:CAD-6.5.3.4-2 @req:CAD-6.2.13-1 @req:CAD-6.5.3.2-1
  Scenario: Interception type 0 brings the call to the dispatcher at once
    Given user U sends U-FACILITY holding the bits "000110 01001 0001 01 {SSI of M} 0011 1 0 00 01 1 1 0001 01 {SSI of D} 0 0 0 0"
    And user U gets CAD DEFINE ACK:
      | Definition result | Accepted |
    When user M calls user B
    Then user D gets D-SETUP with CAD REQUEST:
      | Interception cause         | Restricted basic service |
      | Circuit mode type          | Speech                   |
      | CAD REQUEST: Calling party | M or absent              |
      | CAD REQUEST: Called party  | B or absent              |
      | D-SETUP: Calling party     | M or absent              |
    When user D answers
    Then users M and D are connected
    And user M has got CAD DIVERTED:
      | Interception cause | Restricted basic service |
      | Dispatcher         | D or absent              |

  @id:CAD-SW-DEF-03 @req:CAD-6.5.3.4-2 @req:CAD-6.2.3-1 @req:CAD-6.5.3.1-3
  Scenario: A definition that is not activated restricts no call
    Given user U sends U-FACILITY holding the bits "000110 01001 0001 01 {SSI of M} 0011 0 1 00 01 1 1 0001 01 {SSI of D} 0 0 0 0"
    And user U gets CAD DEFINE ACK:
      | Definition result | Accepted |
    When user M calls user B
    Then user B gets D-SETUP:
      | Calling party | M or absent |
    And user D gets nothing

  @id:CAD-SW-DEF-04 @req:CAD-6.5.3.4-1 @req:CAD-6.5.3.4-3
  Scenario: DEFINE from a user with no authority is refused and restricts no call
    When user B sends CAD DEFINE:
      | Restricted user                           | M                           |
      | Type of restriction change                | Add specified restrictions  |
      | Activation type                           | Activated                   |
      | Interception type                         | Dispatcher requested set-up |
      | Basic service restriction - called party  | No restrictions             |
      | Basic service restriction - calling party | Speech service              |
      | Dispatcher                                | D                           |
    Then user B is answered by outcome with CAD DEFINE ACK:
      | User | Definition result | Definition failure reason                                                                                               |
      | M    | Not accepted      | not including Invalid identity or including Invalid area or including Undecodeable PDU or including Range not supported |
    When user M calls user B
    Then user B gets D-SETUP:
      | Calling party | M or absent |
    And user D gets nothing

  @id:CAD-SW-DEF-05 @req:CAD-6.5.3.4-1 @req:CAD-6.1.9-2 @req:CAD-6.2.16-1 @pics:cad.lists
  Scenario: Only the users within the sender's authority are defined
    Given user X is unknown to the SwMI
    When user U sends CAD DEFINE:
      | Restricted user                           | M, X, B                     |
      | Type of restriction change                | Add specified restrictions  |
      | Activation type                           | Activated                   |
      | Interception type                         | Dispatcher requested set-up |
      | Basic service restriction - called party  | No restrictions             |
      | Basic service restriction - calling party | Speech service              |
      | Dispatcher                                | D                           |
    Then user U is answered by outcome with CAD DEFINE ACK:
      | User | Definition result | Definition failure reason                                                                 |
      | M    | Accepted          | absent                                                                                    |
      | X    | Not accepted      | not including Invalid area or including Undecodeable PDU or including Range not supported |
      | B    | Not accepted      | not including Invalid area or including Undecodeable PDU or including Range not supported |
    When user B calls user M
    Then user M gets D-SETUP:
      | Calling party | B or absent |

  @id:CAD-SW-DEF-06 @req:CAD-6.5.3.4-2 @req:CAD-6.2.25-1
  Scenario Outline: After "<change>", calls go through again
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
    When user U sends U-FACILITY holding the bits "000110 01001 0001 01 {SSI of M} <bits> 0"
    Then user U is answered by outcome with CAD DEFINE ACK:
      | User | Definition result |
      | M    | Accepted          |
    When user M calls user B
    Then user B gets D-SETUP:
      | Calling party | M or absent |
    And user D gets nothing

    Examples:
      | row        | change                        | bits           |
      | delete     | Delete specified restrictions | 0001 1 1 00 01 |
      | delete-all | Delete all restrictions       | 0010 1 1 00 00 |
