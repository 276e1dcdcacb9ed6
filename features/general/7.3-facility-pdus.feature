@general
Feature: EN 300 392-9 clause 7.3, U-FACILITY and D-FACILITY

  # PDU type, one SS PDU, length 26, CAD CANCEL for call 4711, O-bit.
  @terminal @id:GEN-MS-UDF-01 @req:GEN-7.3-3 @req:GEN-8.1-1 @req:GEN-8.2-1 @pics:cad.dispatcher
  Scenario: D-FACILITY is read without routeing
    Given the network sends D-FACILITY with CAD REQUEST:
      | SS-CAD intercepting SwMI call identifier | 4711            |
      | Interception cause                       | Restricted area |
      | Circuit mode type                        | Speech          |
    And the user gets TNSS-CAD-REQUEST indication
    When the network sends the bits "10000 0001 00000011010 000110 10001 01001001100111 0 0"
    Then the user gets TNSS-CAD-CANCEL indication

  @terminal @id:GEN-MS-UDF-02 @req:GEN-7.3-3 @req:GEN-8.3.3-1 @pics:cad.concurrent @display-suffices
  Scenario: Both SS PDUs of a D-FACILITY are read, and a proprietary element after them does no harm
    When the network sends D-FACILITY with CAD REQUEST and CAD REQUEST:
      | 1: SS-CAD intercepting SwMI call identifier | 4711                     |
      | 1: Interception cause                       | Restricted area          |
      | 2: SS-CAD intercepting SwMI call identifier | 4712                     |
      | 2: Interception cause                       | Restricted basic service |
      | Circuit mode type                           | Speech                   |
      | Proprietary                                 | 255: 10110               |
    Then the user gets TNSS-CAD-REQUEST indication:
      | Call identifier    | 4711            |
      | Interception cause | Restricted area |
    And the user gets TNSS-CAD-REQUEST indication:
      | Call identifier    | 4712                     |
      | Interception cause | Restricted basic service |
    And the terminal may send CMCE FUNCTION NOT SUPPORTED

  @terminal @id:GEN-MS-UDF-03 @req:GEN-7.3-1 @req:GEN-8.1-1 @pics:cad.dispatcher
  Scenario: U-FACILITY for another SwMI has routeing 3 and that SwMI's MNI
    A TESS request has no field for routeing, so over TNP1 only a terminal that reads the SS PDU can pass this.

    Given the network sends D-FACILITY with CAD REQUEST:
      | SS-CAD intercepting SwMI call identifier | 4711            |
      | Interception cause                       | Restricted area |
      | Circuit mode type                        | Speech          |
      | MNI                                      | MNI of V        |
    And the user gets TNSS-CAD-REQUEST indication
    When the user issues TNSS-CAD-ACCEPT response
    Then the terminal sends U-FACILITY with CAD ACCEPT:
      | Routeing | Other SwMI |
      | MNI      | MNI of V   |
    And its bits are "000110 01111 01001001100111 0"

  # PDU type, routeing, one SS PDU, length 12, an SS PDU of service 30, O-bit.
  @swmi @id:GEN-SW-UDF-01 @req:GEN-7.3-1 @req:GEN-7.3-3 @req:GEN-9.1-1
  Scenario Outline: U-FACILITY routed to the <row> SwMI, which is this one, is answered in D-FACILITY
    Given user A has the profile "ordinary"
    When user A sends the bits "10000 <routeing> 0001 00000001100 011110 00101 0 0"
    Then user A gets D-FACILITY with SS NOT SUPPORTED
    And its bits are "011110 00000 0"

    Examples:
      | row   | routeing      |
      | same  | 00            |
      | home  | 01            |
      | named | 11 {MNI of A} |

  # Only the last SS PDU is followed by the carrier's O-bit.
  @swmi @id:GEN-SW-UDF-02 @req:GEN-7.3-1 @req:GEN-8.3.3-1 @req:GEN-11.2.1-1
  Scenario: Two SS PDUs of different lengths in one U-FACILITY are told apart
    Given user A has the profile "ordinary"
    When user A sends the bits "10000 00 0010 00000010001 011110 00101 11111 0 00000001100 101001 00101 0 0"
    Then user A gets D-FACILITY with SS NOT SUPPORTED:
      | SS type | 30 |
    And user A gets D-FACILITY with SS NOT SUPPORTED:
      | SS type | 41 |

  @swmi @id:GEN-SW-UDF-03 @req:GEN-7.3-1 @req:GEN-8.3.3-1
  Scenario: A proprietary element is no SS PDU, whether alone or after one
    Given user A has the profile "ordinary"
    When user A sends U-FACILITY:
      | Proprietary | 255: 10110 |
    Then user A gets no SS NOT SUPPORTED, ACTION NOT SUPPORTED or ISI PROBLEM
    And user A may get CMCE FUNCTION NOT SUPPORTED
    When user A sends U-FACILITY with OTHER SS PDU:
      | SS type     | 30         |
      | SS PDU type | 5          |
      | Contents    | 0          |
      | Proprietary | 255: 10110 |
    Then user A gets D-FACILITY with SS NOT SUPPORTED:
      | SS type | 30 |
    And user A may get CMCE FUNCTION NOT SUPPORTED

  # Fourteen SS PDUs of service 30, then one of service 41.
  @swmi @id:GEN-SW-UDF-04 @req:GEN-7.3-1 @req:GEN-8.3.3-1 @req:GEN-11.2.1-1
  Scenario: The last of 15 SS PDUs, the most that a U-FACILITY can hold, is read
    Given user A has the profile "ordinary"
    When user A sends the bits "10000 00 1111 {14 times 00000001100 011110 00101 0} 00000001100 101001 00101 0 0"
    Then user A gets D-FACILITY with SS NOT SUPPORTED:
      | SS type | 30 |
    And user A gets D-FACILITY with SS NOT SUPPORTED:
      | SS type | 41 |
