@general @swmi
Feature: EN 300 392-9 clause 9.2, SS PDUs for terminals

  @id:GEN-SW-DLV-01 @req:GEN-9.2.1-1 @pics:cad.activation @pics:cad.deactivateUndefined
  Scenario: The answer to a subscriber at home goes to that terminal alone
    Given user A has the profile "authorized user"
    And user M has the profile "CAD managed"
    When user A sends U-FACILITY with CAD DEACTIVATE:
      | Restricted user | M |
    Then user A gets D-FACILITY with CAD DEACTIVATE ACK:
      | Restricted user     | M        |
      | Deactivation result | Accepted |
    And user M gets nothing

  # The 1998 draft does not ask for a TSI here; GEN-SW-ISI-08 shows the route in both editions.
  @id:GEN-SW-DLV-02 @req:GEN-9.2.1-2 @req:GEN-8.4.1-6 @pics:cad.activation @pics:isi.migration @edition:2018 @pics:cad.deactivateUndefined
  Scenario: The answer to a subscriber who has migrated goes to the visited SwMI
    Given user A has the profile "migrated"
    And user M has the profile "CAD managed"
    When neighbour N1 sends CAD DEACTIVATE:
      | Source MS       | A        |
      | Restricted user | SSI of M |
    Then neighbour N1 gets ANF-ISISS with CAD DEACTIVATE ACK:
      | Routeing            | SwMI to MS |
      | Destination MS      | TSI of A   |
      | Restricted user     | TSI of M   |
      | Deactivation result | Accepted   |

  @id:GEN-SW-DLV-03 @req:GEN-9.2.1-3 @pics:cad.activation @pics:isi.migration
  Scenario: The answer to a visitor is not sent by way of the visitor's home
    Given user V has the profile "visitor"
    And user X is unknown to the SwMI
    When user V sends U-FACILITY with CAD DEACTIVATE:
      | Restricted user | TSI of X |
    Then user V gets D-FACILITY with CAD DEACTIVATE ACK:
      | Restricted user     | X            |
      | Deactivation result | Not accepted |
    And neighbour N1 gets nothing

  @id:GEN-SW-DLV-04 @req:GEN-9.2.1-4 @pics:isi.isiss
  Scenario Outline: The answer to <request> from a neighbour's user is addressed to that terminal
    Given user R belongs to neighbour N1
    And user X is unknown to the SwMI
    When neighbour N1 sends CAD <request>:
      | Source MS       | R |
      | Restricted user | X |
    Then neighbour N1 gets ANF-ISISS with CAD <request> ACK:
      | Routeing        | SwMI to MS   |
      | Destination MS  | R            |
      | Restricted user | X            |
      | <result>        | Not accepted |

    @pics:cad.activation
    Examples:
      | request    | result              |
      | ACTIVATE   | Activation result   |
      | DEACTIVATE | Deactivation result |

  @id:GEN-SW-DLV-05 @req:GEN-9.2.3-2 @req:GEN-10.2-1 @pics:isi.isiss
  Scenario Outline: An SS PDU from the ISI for a <row> is delivered in D-FACILITY, whatever its service
    Given <party> B has the profile "<profile>"
    When neighbour N1 sends OTHER SS PDU:
      | Destination MS | TSI of B  |
      | SS type        | 30        |
      | SS PDU type    | 5         |
      | Contents       | 1011001 0 |
    Then <party> B gets D-FACILITY with OTHER SS PDU
    And its bits are "011110 00101 1011001 0"
    And neighbour N1 gets nothing

    Examples:
      | row        | party | profile  |
      | subscriber | user  | ordinary |

    @pics:isi.migration
    Examples:
      | row     | party | profile |
      | visitor | user  | visitor |

    @pics:isi.group
    Examples:
      | row   | party | profile           |
      | group | group | neighbour's group |

  @id:GEN-SW-DLV-06 @req:GEN-9.2.3-1 @req:GEN-10.3.1-2 @pics:isi.isiss @pics:isi.group
  Scenario: A call related SS PDU from the controlling SwMI reaches the participants in the call
    Given group H has the profile "neighbour's group"
    And user R belongs to neighbour N1
    And neighbour N1 sends ISI-SETUP INITIATE:
      | Connected party | H |
      | Calling party   | R |
    And neighbour N1 gets ISI-SETUP ACKNOWLEDGE
    And neighbour N1 sends ISI-CONNECT
    And group H is connected
    When neighbour N1 sends CALL RELATED ANF-ISISS with OTHER SS PDU:
      | Routeing    | To the MS |
      | SS type     | 30        |
      | SS PDU type | 5         |
      | Contents    | 1011001 0 |
    Then group H gets D-INFO, D-SETUP, D-TX GRANTED or D-TX CEASED with OTHER SS PDU:
      | Call identifier | the call of H |
    And its bits are "011110 00101 1011001 0"
    And neighbour N1 gets nothing

  # In these three the SS PDU may wait for a PDU of the set-up, so the call is connected first.
  @id:GEN-SW-DLV-07 @req:GEN-9.2.3-1 @pics:isi.isiss @pics:isi.group
  Scenario: A call related SS PDU reaches the caller of a group call that is still being set up
    Given user A has the profile "ordinary"
    And group H has the profile "neighbour's group"
    And user A calls group H
    And neighbour N1 gets ISI-ORIGINATING SETUP
    When neighbour N1 sends CALL RELATED ANF-ISISS with OTHER SS PDU:
      | Routeing    | To the MS |
      | SS type     | 30        |
      | SS PDU type | 5         |
      | Contents    | 1011001 0 |
    And neighbour N1 sends ISI-SETUP INITIATE
    And neighbour N1 gets ISI-SETUP ACKNOWLEDGE
    And neighbour N1 sends ISI-CONNECT
    Then user A is connected
    And group H is connected
    And user A has got OTHER SS PDU:
      | Call identifier | the call of A |
      | SS type         | 30            |
    And its bits are "011110 00101 1011001 0"

  @id:GEN-SW-DLV-08 @req:GEN-9.2.3-1 @pics:isi.isiss @pics:isi.individual
  Scenario: A call related SS PDU reaches the caller of an individual call that is not yet answered
    Given user A has the profile "ordinary"
    And user R belongs to neighbour N1
    And user A calls user R
    And neighbour N1 gets ISIIC-SETUP
    And neighbour N1 sends ISIIC-ALERTING
    When neighbour N1 sends CALL RELATED ANF-ISISS with OTHER SS PDU:
      | Routeing    | To the MS |
      | SS type     | 30        |
      | SS PDU type | 5         |
      | Contents    | 1011001 0 |
    And neighbour N1 sends ISIIC-CONNECT
    Then user A is connected
    And user A has got OTHER SS PDU:
      | Call identifier | the call of A |
      | SS type         | 30            |
    And its bits are "011110 00101 1011001 0"

  @id:GEN-SW-DLV-09 @req:GEN-9.2.3-1 @pics:isi.isiss @pics:isi.individual
  Scenario: A call related SS PDU reaches a called user who has not yet answered
    Given user B has the profile "ordinary"
    And user R belongs to neighbour N1
    And neighbour N1 sends ISIIC-SETUP:
      | Called party  | B |
      | Calling party | R |
    And user B gets D-SETUP
    And user B sends U-ALERT
    And neighbour N1 gets ISIIC-ALERTING
    When neighbour N1 sends CALL RELATED ANF-ISISS with OTHER SS PDU:
      | Routeing    | To the MS |
      | SS type     | 30        |
      | SS PDU type | 5         |
      | Contents    | 1011001 0 |
    And user B sends U-CONNECT
    And neighbour N1 gets ISIIC-CONNECT
    And neighbour N1 sends ISIIC-CONNECT ACKNOWLEDGE
    Then user B is connected
    And user B has got OTHER SS PDU:
      | Call identifier | the call of B |
      | SS type         | 30            |
    And its bits are "011110 00101 1011001 0"
