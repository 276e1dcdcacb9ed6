@general @swmi @pics:isi.isiss
Feature: EN 300 392-9 clause 10.2, ANF-ISISS carries every SS PDU

  @id:GEN-SW-SVC-01 @req:GEN-10.2-1
  Scenario: Two SS PDUs from a terminal both reach the neighbour
    Given user A has the profile "ordinary"
    When user A sends U-FACILITY with OTHER SS PDU and PROPRIETARY SS PDU:
      | MNI                     | N1        |
      | 1: SS type              | 30        |
      | SS PDU type             | 5         |
      | 2: SS type              | 63        |
      | Manufacturer identifier | 255       |
      | Contents                | 1011001 0 |
    Then neighbour N1 gets ANF-ISISS with OTHER SS PDU:
      | Routeing  | MS to SwMI |
      | Source MS | A          |
    And its bits are "011110 00101 1011001 0"
    And neighbour N1 gets ANF-ISISS with PROPRIETARY SS PDU:
      | Routeing  | MS to SwMI |
      | Source MS | A          |
    And its bits are "111111 11111111 1011001 0"

  @id:GEN-SW-SVC-02 @req:GEN-10.2-1 @req:GEN-9.2.3-2
  Scenario: Two SS PDUs from the neighbour both reach the terminal
    Given user B has the profile "ordinary"
    When neighbour N1 sends OTHER SS PDU and ISI PROBLEM:
      | Destination MS | B  |
      | 1: SS type     | 30 |
      | SS PDU type    | 5  |
      | Contents       | 0  |
      | 2: SS type     | 41 |
    Then user B gets D-FACILITY with OTHER SS PDU
    And its bits are "011110 00101 0"
    And user B gets D-FACILITY with ISI PROBLEM
    And its bits are "101001 00010 0"

  @id:GEN-SW-SVC-03 @req:GEN-10.2-1 @pics:cad.activation @pics:cad.interrogation
  Scenario: Two requests in one ANF-ISISS PDU are both served
    Given user R belongs to neighbour N1
    And user X is unknown to the SwMI
    When neighbour N1 sends CAD DEACTIVATE and CAD INTERROGATE:
      | Source MS       | R |
      | Restricted user | X |
    Then neighbour N1 gets ANF-ISISS with CAD DEACTIVATE ACK:
      | Routeing            | SwMI to MS   |
      | Destination MS      | R            |
      | Restricted user     | X            |
      | Deactivation result | Not accepted |
    And neighbour N1 gets ANF-ISISS with CAD INTERROGATE ACK:
      | Routeing             | SwMI to MS   |
      | Destination MS       | R            |
      | Restricted user      | X            |
      | Interrogation result | Not accepted |
