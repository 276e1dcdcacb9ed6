@cad @swmi @pics:cad @pics:isi.isiss
Feature: EN 300 392-12-6 clause 6.5.5.1, the SwMI of a dispatcher whom another SwMI asks

  Background:
    Given user D has the profile "dispatcher"
    And users A and B belong to neighbour N1

  @id:CAD-SW-FE7-01 @req:CAD-6.5.5.1-3 @req:CAD-4.2-1
  Scenario Outline: REQUEST is relayed to the dispatcher, and <answer> back to the intercepting SwMI
    When neighbour N1 sends CAD REQUEST:
      | Destination MS                           | D                              |
      | SS-CAD intercepting SwMI call identifier | 4711                           |
      | Interception cause                       | Restricted destination address |
      | Circuit mode type                        | Speech                         |
      | Calling party                            | A                              |
      | Called party                             | B                              |
      | MNI                                      | N1                             |
    Then user D gets D-FACILITY with CAD REQUEST
    And its bits are "000110 01110 01001001100111 00010 000 1 1 10 {SSI of A} {MNI of A} 0 1 10 {SSI of B} {MNI of B} 0 1 {MNI of A} 0 0 0 0 0"
    # U-FACILITY for another SwMI, with its MNI and one SS PDU.
    When user D sends the bits "10000 11 {MNI of A} 0001 <length> <bits> 0"
    Then neighbour N1 gets ANF-ISISS with CAD <answer>:
      | Routeing  | MS to SwMI |
      | Source MS | D          |
    And its bits are "<bits>"

    Examples:
      | answer | length      | bits                                |
      | ACCEPT | 00000011010 | 000110 01111 01001001100111 0       |
      | DIVERT | 00000011010 | 000110 10010 01001001100111 0       |
      | REJECT | 00000011111 | 000110 10100 01001001100111 00010 0 |
