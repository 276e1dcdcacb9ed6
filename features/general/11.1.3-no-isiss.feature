@general @swmi
Feature: EN 300 392-9 clause 11.1.3, case c): no ANF-ISISS entity

  @id:GEN-SW-XC-01 @req:GEN-11.1.3.1-1 @pics:isi @pics:!isi.isiss
  Scenario: A SwMI without the entity rejects an invoke for it
    When neighbour N1 sends OTHER SS PDU:
      | SS type     | 30 |
      | SS PDU type | 5  |
      | Contents    | 0  |
    Then neighbour N1 gets Reject:
      | Problem type | invoke                |
      | Problem      | unrecognizedOperation |

  @id:GEN-SW-XC-02 @req:GEN-11.1.3.1-3 @pics:isi.isiss @pics:isi.group
  Scenario: A call goes on when the neighbour rejects an SS PDU of it
    Given group H has the profile "neighbour's group"
    And user A has the profile "ordinary"
    And user A calls group H
    And neighbour N1 gets ISI-ORIGINATING SETUP
    And neighbour N1 sends ISI-SETUP INITIATE
    And neighbour N1 gets ISI-SETUP ACKNOWLEDGE
    And neighbour N1 sends ISI-CONNECT
    And user A is connected
    And group H is connected
    And user A sends U-INFO with OTHER SS PDU:
      | Routeing    | End SwMI |
      | SS type     | 30       |
      | SS PDU type | 5        |
      | Contents    | 0        |
    And neighbour N1 gets OTHER SS PDU
    When neighbour N1 sends Reject:
      | Problem | unrecognizedOperation |
      | Answers | every invoke          |
    Then user A gets SS NOT SUPPORTED:
      | Call identifier | the call of A |
      | SS type         | 30            |
    And user A gets no D-RELEASE or D-DISCONNECT
    And group H gets no D-RELEASE
    And neighbour N1 gets nothing
