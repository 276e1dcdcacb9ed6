@ccbs @swmi @pics:ccbs.recall
Feature: EN 300 392-12-13 clauses 5.2.1.14 and 5.2.1.15, recall and completion of each kind of call

  Each case completes its request, so most need no cancellation by the user. A SwMI may tell user A
  of the completed request with CANCELLED.

  Background: User B is busy
    Given users B and C have the profile "ordinary"
    And user C is in a call with user B

  @id:CCBS-SW-COMPLETE-01 @req:CCBS-5.2.1.15-2 @req:CCBS-5.2.1.14-1 @req:CCBS-4.3-1 @req:CCBS-5.1.3-1
  Scenario Outline: A <row> call is recalled, and offered with its parameters
    Given user A has the profile "CCBS"
    And user A calls user B:
      | Basic service information | <service>  |
      | Simplex/duplex selection  | <duplex>   |
      | Hook method selection     | <hook>     |
      | Call priority             | <priority> |
    And user A gets D-RELEASE or D-DISCONNECT
    And user A gets CCBS CALL-INFORMATION-RETENTION:
      | TETRA call identifier | $call |
    When user A sends CCBS REQUEST:
      | Routeing              | <routeing> |
      | TETRA call identifier | $call      |
    Then user A gets CCBS REQUEST ACK:
      | CCBS request result | Successful |
      | CCBSI               | $id        |
    And user A gets no CCBS RECALL
    When user C sends U-DISCONNECT:
      | Disconnect cause | <cause> |
    Then user A gets CCBS RECALL:
      | CCBSI | $id |
    When user A calls user B with CCBS CCBSI:
      | CCBSI                     | $id         |
      | Called party              | <form> of B |
      | Basic service information | <service>   |
      | Simplex/duplex selection  | <duplex>    |
      | Hook method selection     | <hook>      |
      | Call priority             | <priority>  |
    Then user B gets D-SETUP:
      | Basic service information | <service>   |
      | Simplex/duplex selection  | <duplex>    |
      | Hook method selection     | <hook>      |
      | Call priority             | <priority>  |
      | Calling party             | A or absent |
    When user B answers
    Then user B gets D-CONNECT ACKNOWLEDGE:
      | Call identifier | the call of B |
    And user A is connected
    When user B hangs up
    Then user A gets no CCBS RECALL
    And user B may get CCBS CCBSI
    And user A may get CCBS CANCELLED:
      | CCBSI | $id |

    Examples:
      | row       | service                          | duplex  | hook   | priority | form | routeing            | cause                       |
      | speech    | Speech individual                | Simplex | Hook   | 0        | TSI  | Home SwMI of sender | Not defined                 |
      | direct    | Speech individual                | Simplex | Direct | 1        | SSI  | Same SwMI           | Expiry of timer             |
      | duplex    | Speech individual                | Duplex  | Hook   | 3        | SSI  | Same SwMI           | User requested              |
      | encrypted | Speech individual, encrypted     | Simplex | Hook   | 2        | TSI  | Same SwMI           | Pre-emptive use of resource |
      | data      | Data 7.2 individual              | Simplex | Hook   | 5        | SSI  | Home SwMI of sender | User requested              |
      | protected | Data 4.8 N=4 individual, 2 slots | Duplex  | Direct | 4        | TSI  | Same SwMI           | Not defined                 |

    @pics:ccbs.priority
    Examples:
      | row      | service           | duplex  | hook | priority | form | routeing  | cause          |
      | priority | Speech individual | Simplex | Hook | 11       | SSI  | Same SwMI | User requested |

  @id:CCBS-SW-COMPLETE-02 @req:CCBS-5.2.1.15-2 @pics:clir.temporary
  Scenario: A restricted caller stays hidden in the completed call
    Given user A has the profile "CCBS with CLIR"
    And user A calls user B:
      | CLIR control | Restriction |
    And user A gets D-RELEASE or D-DISCONNECT
    And user A gets CCBS CALL-INFORMATION-RETENTION:
      | TETRA call identifier | $callId |
    And user A sends CCBS REQUEST:
      | TETRA call identifier | $callId |
    And user A gets CCBS REQUEST ACK:
      | CCBS request result | Successful |
      | CCBSI               | $id        |
    When user B hangs up
    Then user A gets CCBS RECALL:
      | CCBSI | $id |
    When user A calls user B with CCBS CCBSI:
      | CCBSI        | $id         |
      | CLIR control | Restriction |
    Then user B gets D-SETUP:
      | Calling party | absent |
    And the identity of user A appears in nothing sent to user B
    When user B answers
    Then user B gets D-CONNECT ACKNOWLEDGE:
      | Call identifier | the call of B |
    And user A is connected
    And user B may get CCBS CCBSI
    And user A may get CCBS CANCELLED:
      | CCBSI | $id |

  @id:CCBS-SW-COMPLETE-03 @req:CCBS-5.2.1.7-2 @req:CCBS-5.2.1.15-2 @pics:ccbs.cancel
  Scenario: The identifier is found behind another SS PDU, and with the routeing of the end SwMI
    Given user A has the profile "CCBS"
    And user A calls user B
    And user A gets D-RELEASE or D-DISCONNECT
    And user A gets CCBS CALL-INFORMATION-RETENTION:
      | TETRA call identifier | $callId |
    And user A sends CCBS REQUEST:
      | TETRA call identifier | $callId |
    And user A gets CCBS REQUEST ACK:
      | CCBS request result | Successful |
      | CCBSI               | $id        |
    And user B hangs up
    And user A gets CCBS RECALL:
      | CCBSI | $id |
    When user A calls user B with OTHER SS PDU and CCBS CCBSI:
      | Routeing    | End SwMI |
      | SS type     | 46       |
      | SS PDU type | 5        |
      | Contents    | 0        |
      | CCBSI       | $id      |
    And user B answers
    Then user B gets D-CONNECT ACKNOWLEDGE:
      | Call identifier | the call of B |
    And user A is connected
    When user A sends CCBS CANCEL:
      | CCBSI | $id |
    Then user A gets CCBS CANCEL ACK:
      | CCBSI               | $id          |
      | Cancellation result | Unsuccessful |
    And user A has got SS NOT SUPPORTED:
      | SS type         | 46            |
      | Call identifier | the call of A |
    And user B may get CCBS CCBSI
    And user A may get CCBS CANCELLED:
      | CCBSI | $id |

  @id:CCBS-SW-COMPLETE-04 @req:CCBS-5.2.1.11-1 @pics:ccbs.list
  Scenario Outline: A call that is <row> is complete (clause 3.1), and its request is no longer listed
    Given user A has the profile "CCBS"
    And user A calls user B:
      | Hook method selection | <hook> |
    And user A gets D-RELEASE or D-DISCONNECT
    And user A gets CCBS CALL-INFORMATION-RETENTION:
      | TETRA call identifier | $callId |
    And user A sends CCBS REQUEST:
      | TETRA call identifier | $callId |
    And user A gets CCBS REQUEST ACK:
      | CCBS request result | Successful |
      | CCBSI               | $id        |
    And user B hangs up
    And user A gets CCBS RECALL:
      | CCBSI | $id |
    And user A calls user B with CCBS CCBSI:
      | CCBSI                 | $id    |
      | Hook method selection | <hook> |
    And user B gets D-SETUP
    And user B sends <answer>
    And user A gets <news>
    When user A sends CCBS LIST:
      | List request | List of CCBSI |
    Then user A gets CCBS LIST ACK:
      | Length of CCBS list | absent or 0             |
      | List request        | absent or List of CCBSI |
    And user B may get CCBS CCBSI
    And user A may get CCBS CANCELLED:
      | CCBSI | $id |

    Examples:
      | row      | hook   | answer    | news      |
      | alerting | Hook   | U-ALERT   | D-ALERT   |
      | answered | Direct | U-CONNECT | D-CONNECT |

  @id:CCBS-SW-COMPLETE-05 @req:CCBS-4.2.11-2 @pics:!ccbs.cancel
  Scenario: A SwMI without cancellation by the user accepts a repeated request
    Given user A has the profile "CCBS"
    And user A calls user B
    And user A gets D-RELEASE or D-DISCONNECT
    And user A gets CCBS CALL-INFORMATION-RETENTION:
      | TETRA call identifier | $callFirst |
    And user A sends CCBS REQUEST:
      | TETRA call identifier | $callFirst |
    And user A gets CCBS REQUEST ACK:
      | CCBS request result | Successful |
      | CCBSI               | $first     |
    And user A calls user B
    And user A gets D-RELEASE or D-DISCONNECT
    And user A gets CCBS CALL-INFORMATION-RETENTION:
      | TETRA call identifier | $call |
    When user A sends CCBS REQUEST:
      | TETRA call identifier | $call |
    Then user A gets CCBS REQUEST ACK:
      | CCBS request result | Successful            |
      | CCBSI               | 1 or 2 or 3 or 4 or 5 |
      | CCBSI               | $again                |
    When user B hangs up
    Then user A gets CCBS RECALL:
      | CCBSI | $first or $again |
      | CCBSI | $id              |
    When user A calls user B with CCBS CCBSI:
      | CCBSI | $id |
    And user B answers
    Then user B gets D-CONNECT ACKNOWLEDGE:
      | Call identifier | the call of B |
    And user A is connected
    And user B may get CCBS CCBSI
    And user A may get CCBS CANCELLED:
      | CCBSI | $id |
