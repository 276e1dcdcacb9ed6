@general @swmi @pics:isi.isiss @pics:isi.individual
Feature: EN 300 392-9 clauses 9 and 11, call related SS PDUs in individual calls over the ISI

  The layouts of ANF-ISIIC are an unconfirmed coding. It only carries the call here: the cases check the SS PDUs.

  Background:
    Given user R belongs to neighbour N1

  Rule: A user of the SwMI has made the call

    Background:
      Given user A has the profile "ordinary"
      And user A calls user R
      And neighbour N1 gets ISIIC-SETUP
      And neighbour N1 sends ISIIC-CONNECT
      And user A is connected

    @id:GEN-SW-IC-01 @req:GEN-9.1-4
    Scenario: The caller's SS PDU for the end SwMI crosses the ISI in the call
      When user A sends U-INFO with OTHER SS PDU:
        | Routeing    | End SwMI |
        | SS type     | 41       |
        | SS PDU type | 22       |
        | Contents    | 10110010 |
      Then neighbour N1 gets CALL RELATED ANF-ISISS with OTHER SS PDU:
        | Routeing | To the SwMI |
      And its bits are "101001 10110 10110010"

    @id:GEN-SW-IC-02 @req:GEN-9.2.3-1
    Scenario: An SS PDU for the terminal reaches the caller in the call
      When neighbour N1 sends CALL RELATED ANF-ISISS with OTHER SS PDU:
        | Routeing    | To the MS |
        | SS type     | 30        |
        | SS PDU type | 9         |
        | Contents    | 0110100   |
      Then user A gets D-INFO with OTHER SS PDU:
        | Call identifier | the call of A |
      And its bits are "011110 01001 0110100"

  Rule: A user of the SwMI has answered the call

    Background:
      Given user B has the profile "ordinary"
      And neighbour N1 sends ISIIC-SETUP:
        | Called party  | B |
        | Calling party | R |
      And user B answers
      And neighbour N1 gets ISIIC-CONNECT
      And neighbour N1 sends ISIIC-CONNECT ACKNOWLEDGE
      And user B is connected

    @id:GEN-SW-IC-03 @req:GEN-9.1-4
    Scenario: The called user's SS PDU for the end SwMI goes back to the caller's
      When user B sends U-INFO with OTHER SS PDU:
        | Routeing    | End SwMI |
        | SS type     | 30       |
        | SS PDU type | 13       |
        | Contents    | 1110     |
      Then neighbour N1 gets CALL RELATED ANF-ISISS with OTHER SS PDU:
        | Routeing | To the SwMI |
      And its bits are "011110 01101 1110"

    @id:GEN-SW-IC-04 @req:GEN-9.2.3-1
    Scenario: An SS PDU for the terminal reaches the called user in the call
      When neighbour N1 sends CALL RELATED ANF-ISISS with OTHER SS PDU:
        | Routeing    | To the MS |
        | SS type     | 41        |
        | SS PDU type | 30        |
        | Contents    | 100       |
      Then user B gets D-INFO with OTHER SS PDU:
        | Call identifier | the call of B |
      And its bits are "101001 11110 100"

  Rule: A user of the SwMI is offered the call

    Background:
      Given user B has the profile "ordinary"
      And neighbour N1 sends ISIIC-SETUP:
        | Called party  | B |
        | Calling party | R |
      And user B gets D-SETUP

    @id:GEN-SW-IC-07 @req:GEN-9.1-4
    Scenario Outline: An SS PDU for the end SwMI in <carrier> goes back to the caller's
      When user B sends <carrier> with OTHER SS PDU:
        | Routeing    | End SwMI |
        | SS type     | 30       |
        | SS PDU type | 13       |
        | Contents    | 111 0    |
      Then neighbour N1 gets CALL RELATED ANF-ISISS with OTHER SS PDU:
        | Routeing | To the SwMI |
      And its bits are "011110 01101 111 0"

      Examples:
        | row        | carrier      |
        | alert      | U-ALERT      |
        | connect    | U-CONNECT    |
        | disconnect | U-DISCONNECT |

  @edition:2018
  Rule: The SS PDU goes with the set-up, and gets no further

    @id:GEN-SW-IC-05 @req:GEN-11.1.1.2-1
    Scenario: An SS PDU for an unreachable terminal is rejected by an invoke
      The text does not say which reject PDU the invoke holds, and leaves it to the SwMI whether the call is cleared.

      Given user B has the profile "unreachable"
      When neighbour N1 sends ISIIC-SETUP with OTHER SS PDU:
        | Called party  | B         |
        | Calling party | R         |
        | Routeing      | To the MS |
        | SS type       | 30        |
        | SS PDU type   | 5         |
        | Contents      | 0         |
      Then neighbour N1 gets CALL RELATED ANF-ISISS with ISI PROBLEM, SS NOT SUPPORTED or ACTION NOT SUPPORTED:
        | SS type | 30 |
      And neighbour N1 may get ISIIC-DISCONNECT

    @id:GEN-SW-IC-06 @req:GEN-11.2.2-6
    Scenario: When the far SwMI lacks ambience listening, the refusal is in the caller's D-RELEASE
      A SwMI that only routes the SS PDU knows no more of it than its SS type, so the rest cannot matter.

      Given user A has the profile "ordinary"
      And user A calls user R with OTHER SS PDU:
        | Routeing    | End SwMI |
        | SS type     | AL       |
        | SS PDU type | 5        |
        | Contents    | 0        |
      And neighbour N1 gets CALL RELATED ANF-ISISS with OTHER SS PDU:
        | SS type | AL |
      When neighbour N1 sends ReturnError:
        | Error                | requestNotSupported |
        | Unsupported services | AL                  |
        | PSS1 message         | DISCONNECT          |
      Then user A gets D-RELEASE with SS NOT SUPPORTED
      And its bits are "010101 00000 0"
