@ci @swmi @pics:colp @pics:gateway
Feature: EN 300 392-12-1 clause 5.5.3, COLP and COLR for calls to other networks

  Clause 5.5.3.1 lets a SwMI discard a connected number whose plan is neither TETRA nor unknown. For such a SwMI, the
  bench's external parties must answer in one of those two plans.

  Background:
    Given user A has the profile "COLP"

  @colp @id:CI-SW-EXT-06 @req:CI-5.5.3.1-1 @req:CI-5.3.2.3-2 @req:CI-5.1.1.1-1
  Scenario: The caller is shown the gateway and the number that answered
    Given external party X has the profile "external party"
    When user A calls external party X
    Then user A gets D-CONNECT or D-INFO with CI INFORM4 COLP PRESENTATION:
      | Connected user             | the gateway |
      | External subscriber number | X           |
    And user A is connected

  @colp @id:CI-SW-EXT-07 @req:CI-5.5.3.1-5 @req:CI-5.3.2.1.2-1
  Scenario: The caller is told that the other network gave no number, and is not shown the dialled one
    Given external party X has the profile "external party, unidentified"
    When user A calls external party X
    Then user A gets D-CONNECT or D-INFO with CI INFORM4 COLP PRESENTATION:
      | Connected user             | the gateway    |
      | External subscriber number | none or absent |
    And user A is connected

  @colp @id:CI-SW-EXT-08 @req:CI-5.5.3.2-3 @req:CI-A.2-3 @req:CI-A.3.1-1 @req:CI-A.3.2-1 @req:CI-A.3.3-1
  Scenario: A missing number is put down to interworking, and not to a restriction
    Annex A has the only PDU that can bring a screening indicator to the caller.

    Given external party X has the profile "external party, unidentified"
    When user A calls external party X
    Then user A gets D-CONNECT:
      | Notification indicator | absent |
    And user A has got D-CONNECT or D-INFO with CI EXTERNAL NUMBER PARAMETERS COLP:
      | Numbering plan identifier | Unknown or TETRA or E.164 or X.121                     |
      | Type of number            | Unknown or Local or National or International or TETRA |
      | Screening indicator       | 0b0100                                                 |
    And user A has got CI INFORM4 COLP PRESENTATION:
      | Connected user             | the gateway    |
      | External subscriber number | none or absent |
    And user A gets no D-INFO:
      | Notification indicator | 8 or 9 |

  @colr @id:CI-SW-EXT-09 @req:CI-5.5.3.2-1 @req:CI-5.5.3.2-2 @pics:colr
  Scenario: A number that the other network restricts is withheld
    Clause 5.5.3.2 keeps the gateway's identity in INFORM4 and table 15 takes any address out, so either will do.
    Annex A.2 may bring the number's parameters along, but they must then give no screening (value 0).

    Given external party X has the profile "external party, restricted"
    When user A calls external party X
    Then user A gets D-CONNECT or D-INFO with CI INFORM4 COLP PRESENTATION:
      | Connected user             | the gateway or absent |
      | External subscriber number | absent or none        |
      | Notification indicator     | not 9                 |
    And user A is connected
    And user A gets no CI EXTERNAL NUMBER PARAMETERS COLP:
      | Screening indicator | not 0 |
    And the number of external party X appears in nothing sent to user A

  @colr @id:CI-SW-EXT-10 @req:CI-5.5.3.2-2 @pics:colr @edition:2018
  Scenario: The caller is notified that the external number is restricted
    Given external party X has the profile "external party, restricted"
    When user A calls external party X
    Then user A gets D-CONNECT or D-INFO:
      | Notification indicator | Identity presentation restricted |
    And user A has got CI INFORM4 COLP PRESENTATION:
      | Connected user             | the gateway or absent |
      | External subscriber number | absent or none        |
    And user A is connected
