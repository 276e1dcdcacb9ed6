# Needs ccbs.cancel, since the harness takes back each request with CANCEL after the case.
@ccbs @swmi @pics:ccbs.recall @pics:ccbs.cancel @pics:ccbs.several
Feature: EN 300 392-12-13 clause 5.2.1.14, two requests of one user

  The SwMI may hold a recall back while user A is busy or has another to answer. It may also tell user A of a
  completed request with CANCELLED.

  Background: Users B and D are busy
    Given user A has the profile "CCBS"
    And users B, C, D and E have the profile "ordinary"
    And user B is in a call with user C
    And user E is in a call with user D

  @id:CCBS-SW-TWO-01 @req:CCBS-5.2.1.14-1 @req:CCBS-4.3-1
  Scenario Outline: The <row> request is completed first, and the other user becomes free during its recall
    Given user A calls user B:
      | Call priority | 2 |
    And user A gets D-RELEASE or D-DISCONNECT
    And user A gets CCBS CALL-INFORMATION-RETENTION:
      | TETRA call identifier | $callOlder |
    And user A sends CCBS REQUEST:
      | TETRA call identifier | $callOlder |
    And user A gets CCBS REQUEST ACK:
      | CCBS request result | Successful |
      | CCBSI               | $older     |
    And user A calls user D:
      | Call priority | 4 |
    And user A gets D-RELEASE or D-DISCONNECT
    And user A gets CCBS CALL-INFORMATION-RETENTION:
      | TETRA call identifier | $callNewer |
    And user A sends CCBS REQUEST:
      | TETRA call identifier | $callNewer |
    And user A gets CCBS REQUEST ACK:
      | CCBS request result | Successful |
      | CCBSI               | $newer     |
    When user <first> hangs up
    Then user A gets CCBS RECALL:
      | CCBSI | <id> |
    When user <second> hangs up
    And user A calls user <first> with CCBS CCBSI:
      | CCBSI         | <id>       |
      | Call priority | <priority> |
    Then user <first> gets D-SETUP:
      | Call priority | <priority>  |
      | Calling party | A or absent |
    When user <first> answers
    Then user <first> gets D-CONNECT ACKNOWLEDGE:
      | Call identifier | the call of <first> |
    And user A is connected
    When user A hangs up
    Then user A has got CCBS RECALL:
      | CCBSI | <other id> |
    And user A gets no CCBS RECALL:
      | CCBSI | <id> |
    And user <first> may get CCBS CCBSI
    And user A may get CCBS USER-B-FREE:
      | CCBSI | <other id> |
    And user A may get CCBS CANCELLED:
      | CCBSI | <id> |

    Examples:
      | row   | first | id     | priority | second | other id |
      | older | B     | $older | 2        | D      | $newer   |
      | newer | D     | $newer | 4        | B      | $older   |

  @id:CCBS-SW-TWO-02 @req:CCBS-5.2.1.14-1
  Scenario: Both users become free at once
    Given user A calls user B
    And user A gets D-RELEASE or D-DISCONNECT
    And user A gets CCBS CALL-INFORMATION-RETENTION:
      | TETRA call identifier | $callOlder |
    And user A sends CCBS REQUEST:
      | TETRA call identifier | $callOlder |
    And user A gets CCBS REQUEST ACK:
      | CCBS request result | Successful |
      | CCBSI               | $older     |
    And user A calls user C
    And user A gets D-RELEASE or D-DISCONNECT
    And user A gets CCBS CALL-INFORMATION-RETENTION:
      | TETRA call identifier | $callNewer |
    And user A sends CCBS REQUEST:
      | TETRA call identifier | $callNewer |
    And user A gets CCBS REQUEST ACK:
      | CCBS request result | Successful |
      | CCBSI               | $newer     |
    When user B hangs up
    Then user A gets CCBS RECALL:
      | CCBSI | $older or $newer |
      | CCBSI | $recalled        |
    When user A sends CCBS CANCEL:
      | CCBSI | $recalled |
    Then user A gets CCBS CANCEL ACK:
      | CCBSI               | $recalled  |
      | Cancellation result | Successful |
    And user A has got CCBS RECALL:
      | CCBSI | $older or $newer |
      | CCBSI | not $recalled    |

  # The note under table 16 makes the basic service part of what an identifier stands for.
  @id:CCBS-SW-TWO-03 @req:CCBS-5.2.1.3-2 @req:CCBS-5.2.1.14-1
  Scenario Outline: Calls to one user with two basic services are two requests (<row>)
    Given user A calls user B
    And user A gets D-RELEASE or D-DISCONNECT
    And user A gets CCBS CALL-INFORMATION-RETENTION:
      | TETRA call identifier | $callSpeech |
    And user A sends CCBS REQUEST:
      | TETRA call identifier | $callSpeech |
    And user A gets CCBS REQUEST ACK:
      | CCBS request result | Successful |
      | CCBSI               | $speech    |
    And user A calls user B:
      | Basic service information | <service> |
    And user A gets D-RELEASE or D-DISCONNECT
    And user A gets CCBS CALL-INFORMATION-RETENTION:
      | TETRA call identifier | $call |
    When user A sends CCBS REQUEST:
      | TETRA call identifier | $call |
    And user A gets CCBS REQUEST ACK:
      | CCBS request result | Successful |
      | CCBSI               | $other     |
    And user A sends CCBS CANCEL:
      | CCBSI | <cancelled> |
    Then user A gets CCBS CANCEL ACK:
      | CCBSI               | <cancelled> |
      | Cancellation result | Successful  |
    When user B hangs up
    Then user A gets CCBS RECALL:
      | CCBSI | <left> |

    Examples:
      | row       | service                      | cancelled | left    |
      | data      | Data 7.2 individual          | $speech   | $other  |
      | encrypted | Speech individual, encrypted | $other    | $speech |

  @id:CCBS-SW-TWO-04 @req:CCBS-5.2.1.14-1
  Scenario: A request for the older of two retained calls waits for that call's user
    Given user A calls user B
    And user A gets D-RELEASE or D-DISCONNECT
    And user A gets CCBS CALL-INFORMATION-RETENTION:
      | TETRA call identifier | $older |
    And user A calls user D
    And user A gets D-RELEASE or D-DISCONNECT
    And user A gets CCBS CALL-INFORMATION-RETENTION:
      | TETRA call identifier | $newer |
    And user A sends CCBS REQUEST:
      | TETRA call identifier | $older |
      | Called party          | B      |
    And user A gets CCBS REQUEST ACK:
      | CCBS request result | Successful |
      | CCBSI               | $id        |
    When user D hangs up
    Then user A gets no CCBS RECALL
    When user B hangs up
    Then user A gets CCBS RECALL:
      | CCBSI | $id |
