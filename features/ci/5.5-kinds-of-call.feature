@ci @swmi @pics:colp
Feature: EN 300 392-12-1 clause 5.5, COLP and COLR in every kind of call

  No procedure of this clause depends on the basic service, the duplex mode, the signalling or the priority of a call.

  @colp @id:CI-SW-KIND-09 @req:CI-5.5.1.1.1-1
  Scenario Outline: The caller is shown who answered: <kind>
    Given user A has the profile "COLP"
    And user B has the profile "ordinary"
    And user A calls user B:
      | Basic service information | <service> |
      | <element>                 | <value>   |
    And user B gets D-SETUP
    When user B answers
    Then user A gets CI INFORM4 COLP PRESENTATION:
      | Connected user | B |
    And users A and B are connected

    Examples:
      | kind      | service                              | element                  | value  |
      | data      | Data 7.2 individual                  | Call priority            | 1      |
      | protected | Data 4.8 N=8 individual, 2 slots     | Hook method selection    | Direct |
      | duplex    | Speech individual                    | Simplex/duplex selection | Duplex |
      | encrypted | Speech individual, encrypted         | Area selection           | 15     |
      | codec     | Speech individual, proprietary codec | Call priority            | 11     |
      | emergency | Speech individual                    | Call priority            | 15     |

  @colr @id:CI-SW-KIND-10 @req:CI-5.5.2.2-2 @req:CI-5.5.2.4.1-1 @pics:colr
  Scenario Outline: Permanent mode hides the connected user: <kind>
    Given user A has the profile "COLP"
    And user B has the profile "COLR permanent"
    And user A calls user B:
      | Basic service information | <service> |
      | <element>                 | <value>   |
    And user B gets D-SETUP
    When user B answers
    Then user A gets CI INFORM4 COLP PRESENTATION:
      | Connected user | absent |
    And users A and B are connected
    And the identity of user B appears in nothing sent to user A

    Examples:
      | kind      | service                              | element                  | value               |
      | data      | Data 7.2 individual                  | Call priority            | 1                   |
      | protected | Data 2.4 N=1 individual              | Area selection           | 15                  |
      | multislot | Data 4.8 N=4 individual, 4 slots     | Hook method selection    | Direct              |
      | duplex    | Speech individual                    | Simplex/duplex selection | Duplex              |
      | direct    | Speech individual                    | Hook method selection    | Direct              |
      | encrypted | Speech individual, encrypted         | Call priority            | 11                  |
      | codec     | Speech individual, proprietary codec | Call priority            | 5                   |
      | listening | Speech individual                    | Request to transmit      | Others may transmit |
      | emergency | Speech individual                    | Call priority            | 15                  |

  @colr @id:CI-SW-KIND-11 @req:CI-5.5.2.4.1-2 @pics:colr.temporary
  Scenario Outline: Temporary mode decides in any kind of call: <kind>
    Given user A has the profile "COLP"
    And user B has the profile "COLR temporary, default <default>"
    And user A calls user B:
      | Basic service information | <service> |
      | <element>                 | <value>   |
    And user B gets D-SETUP
    When user B answers with CI INVOKE COLR:
      | SS-COLR requested by connected user | <choice> |
    Then user A gets CI INFORM4 COLP PRESENTATION:
      | Connected user | <shown> |
    And users A and B are connected

    Examples: Hidden by choice
      | kind      | default | choice | shown  | service                      | element                  | value  |
      | data      | allowed | 0b11   | absent | Data 4.8 N=4 individual      | Call priority            | 11     |
      | duplex    | allowed | 0b11   | absent | Speech individual            | Simplex/duplex selection | Duplex |
      | direct    | allowed | 0b11   | absent | Speech individual            | Hook method selection    | Direct |
      | encrypted | allowed | 0b11   | absent | Speech individual, encrypted | Area selection           | 15     |

    Examples: Hidden by default, and shown by choice
      | kind           | default    | choice | shown  | service                      | element                  | value  |
      | default data   | restricted | 0b00   | absent | Data 7.2 individual          | Simplex/duplex selection | Duplex |
      | default direct | restricted | 0b00   | absent | Speech individual, encrypted | Hook method selection    | Direct |
      | waived data    | restricted | 0b10   | B      | Data 2.4 N=8 individual      | Simplex/duplex selection | Duplex |
      | waived direct  | restricted | 0b10   | B      | Speech individual            | Hook method selection    | Direct |

  @colr @id:CI-SW-KIND-12 @req:CI-5.5.1.3.1-3 @req:CI-5.5.1.1.1-3 @pics:colr.override
  Scenario Outline: Override shows the connected user, who is told so: <kind>
    Given user A has the profile "COLP with override"
    And user B has the profile "COLR permanent"
    And user A calls user B:
      | Basic service information | <service> |
      | <element>                 | <value>   |
    And user B gets D-SETUP
    When user B answers
    Then user A gets CI INFORM4 COLP PRESENTATION:
      | Connected user | B |
    And user B gets D-CONNECT ACKNOWLEDGE with CI INFORM5 COLR OVERRIDE
    And user A may get CI INFORM6 COLR OVERRIDE
    And user A is connected

    Examples:
      | kind   | service                      | element                  | value  |
      | data   | Data 4.8 N=1 individual      | Call priority            | 11     |
      | duplex | Speech individual            | Simplex/duplex selection | Duplex |
      | direct | Speech individual, encrypted | Hook method selection    | Direct |

  @id:CI-SW-KIND-13 @req:CI-5.5.1.2-1
  Scenario Outline: The caller is shown the group, unless it has COLR: <kind>
    Given user A has the profile "COLP"
    And group G has the profile "<profile>"
    When user A calls group G:
      | Basic service information | <service>  |
      | Call priority             | <priority> |
    Then user A gets CI INFORM4 COLP PRESENTATION:
      | Connected user | <shown> |
    And user A is connected
    And group G has got D-SETUP:
      | Calling party | A or absent |

    @colp
    Examples:
      | kind               | profile | service                              | priority | shown |
      | shown data         | group   | Data 7.2 group                       | 11       | G     |
      | shown acknowledged | group   | Speech acknowledged group, encrypted | 0        | G     |
      | shown broadcast    | group   | Speech broadcast                     | 1        | G     |

    @colr @req:CI-5.5.2.3-1 @pics:colr
    Examples:
      | kind         | profile         | service                     | priority | shown  |
      | data         | group with COLR | Data 2.4 N=4 group          | 0        | absent |
      | acknowledged | group with COLR | Speech acknowledged group   | 11       | absent |
      | broadcast    | group with COLR | Speech broadcast, encrypted | 0        | absent |

  @colr @id:CI-SW-KIND-14 @req:CI-5.5.3.2-2 @pics:colr
  Scenario Outline: A restricted external number is withheld: <kind>
    Given user A has the profile "COLP"
    And external party X has the profile "external party, restricted"
    When user A calls external party X:
      | <element> | <value> |
    Then user A gets D-CONNECT or D-INFO with CI INFORM4 COLP PRESENTATION:
      | Connected user             | the gateway or absent |
      | External subscriber number | absent or none        |
      | Notification indicator     | not 9                 |
    And user A is connected
    And the number of external party X appears in nothing sent to user A

    Examples:
      | kind     | element                  | value  |
      | duplex   | Simplex/duplex selection | Duplex |
      | priority | Call priority            | 11     |

  @colp @id:CI-SW-KIND-16 @req:CI-5.5.1.1.1-2
  Scenario: A caller without COLP is told nothing of an external party
    Given user A has the profile "ordinary"
    And external party X has the profile "external party"
    When user A calls external party X
    Then user A is connected
    And user A gets no CI INFORM4 COLP PRESENTATION

  @colr @id:CI-SW-KIND-17 @req:CI-5.5.1.1.1-3 @req:CI-5.3.3.1.2-1 @pics:colr.override @pics:isi.group
  Scenario: Override shows a neighbour's group that arrives marked as restricted
    Given user A has the profile "COLP with override"
    And group H has the profile "neighbour's group"
    And user A calls group H
    And neighbour N1 gets ISI-ORIGINATING SETUP
    And neighbour N1 sends ISI-SETUP INITIATE:
      | SS-COLR invoked for connected group | Invoked |
    And neighbour N1 gets ISI-SETUP ACKNOWLEDGE
    When neighbour N1 sends ISI-CONNECT
    Then user A gets CI INFORM4 COLP PRESENTATION:
      | Connected user | TSI of H |
    And user A may get CI INFORM6 COLR OVERRIDE
    And neighbour N1 may get CI INFORM5 COLR OVERRIDE
    And group H has got D-SETUP:
      | Calling party | A or absent |
    And group H gets no CI INFORM5 COLR OVERRIDE
