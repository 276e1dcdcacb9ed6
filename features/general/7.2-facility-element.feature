@general
Feature: EN 300 392-9 clause 7.2, service information in a call

  # D-INFO without type 2 elements, then: M-bit, identifier 3, length 17, CAD INTERCEPTED, M-bit.
  @terminal @id:GEN-MS-FAC-01 @req:GEN-7.2.1-3 @req:GEN-7.2.1-1 @pics:cad.restricted
  Scenario: A downlink Facility element is read without routeing
    Given the user calls user B
    And the terminal sends U-SETUP
    And the network sends D-CALL PROCEEDING
    When the network sends the bits "00101 {the call} 0 0 1 0000000000 1 0011 00000010001 000110 01101 01000 0 0"
    Then the user gets TNSS-CAD-INTERCEPTED indication:
      | Interception cause | Restricted area |

  @terminal @id:GEN-MS-FAC-02 @req:GEN-7.2.1-1 @pics:cad.restricted
  Scenario: Each of two Facility elements in one PDU is read
    Given the user calls user B
    And the terminal sends U-SETUP
    When the network sends D-CALL PROCEEDING with CAD INTERCEPTED and CAD ACCEPTED:
      | Interception cause | Restricted area |
    Then the user gets TNSS-CAD-INTERCEPTED indication:
      | Interception cause | Restricted area |
    And the user gets TNSS-CAD-ACCEPTED indication

  @terminal @id:GEN-MS-FAC-03 @req:GEN-7.2.1-2 @req:GEN-7.2.1-1 @pics:colr.temporary
  Scenario: An uplink Facility element has routeing before its SS PDU
    Given the user issues TNSS-COLR-INVOCATION request:
      | SS-COLR invoked for connected user | Restriction |
    When the network sends D-SETUP
    And the user answers
    Then the terminal has sent U-CONNECT with CI INVOKE COLR:
      | Routeing | any                   |
      | MNI      | the network or absent |
    And its bits are "000001 01100 11 0"

  # U-INFO without type 2 elements, then: M-bit, identifier 3, length, routeing, an SS PDU of service 30, M-bit.
  @swmi @id:GEN-SW-FAC-01 @req:GEN-7.2.1-2 @req:GEN-7.2.1-1 @req:GEN-7.2.1-3
  Scenario Outline: The SwMI finds the SS PDU in an uplink Facility element <row>
    Given users A and B have the profile "ordinary"
    And user A is in a call with user B
    When user A sends the bits "00101 {the call of A} 0 1 0 1 0011 <length> <routeing> 011110 00101 0 0"
    Then user A gets SS NOT SUPPORTED:
      | Call identifier | the call of A |
    And its bits are "011110 00000 0"

    Examples:
      | row         | length      | routeing      |
      | without MNI | 00000001110 | 00            |
      | with MNI    | 00000100110 | 11 {MNI of A} |

  @swmi @id:GEN-SW-FAC-02 @req:GEN-7.2.1-1 @req:GEN-11.2.1-1
  Scenario: The SwMI reads each of two Facility elements in one PDU
    Given users A and B have the profile "ordinary"
    And user A is in a call with user B
    When user B sends U-INFO with OTHER SS PDU and OTHER SS PDU:
      | 1: SS type  | 30 |
      | 2: SS type  | 41 |
      | SS PDU type | 5  |
      | Contents    | 0  |
    Then user B gets SS NOT SUPPORTED:
      | Call identifier | the call of B |
      | SS type         | 30            |
    And user B gets SS NOT SUPPORTED:
      | Call identifier | the call of B |
      | SS type         | 41            |

  @swmi @id:GEN-SW-FAC-03 @req:GEN-7.2.2-1 @pics:clip @pics:clir @edition:2018
  Scenario: A withheld identity is notified with the value 8
    Given user A has the profile "CLIR permanent"
    And user B has the profile "ordinary"
    When user A calls user B
    Then user B gets D-SETUP:
      | Notification indicator | 8 |
