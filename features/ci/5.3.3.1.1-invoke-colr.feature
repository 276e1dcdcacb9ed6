@ci @colr @swmi
Feature: EN 300 392-12-1 clause 5.3.3.1.1, where INVOKE COLR counts

  Clause 5.5.2.4.1 takes the choice from the connected user's U-CONNECT, and from nowhere else.

  @id:CI-SW-COLR-15 @req:CI-5.5.2.4.1-2 @pics:colp @pics:colr.temporary
  Scenario Outline: The choice counts wherever it stands among the SS PDUs of U-CONNECT: <row>
    Given user A has the profile "COLP"
    And user B has the profile "COLR temporary, default <default>"
    And user A calls user B
    And user B gets D-SETUP
    When user B answers with <SS PDUs>:
      | SS-COLR requested by connected user | <choice> |
      | SS type                             | 30       |
      | SS PDU type                         | 5        |
      | Contents                            | 0        |
    Then user A gets CI INFORM4 COLP PRESENTATION:
      | Connected user | <shown> |
    And user B gets SS NOT SUPPORTED:
      | SS type | 30 |
    And users A and B are connected

    Examples:
      | row          | SS PDUs                         | default    | choice         | shown  |
      | hidden last  | OTHER SS PDU and CI INVOKE COLR | allowed    | Restriction    | absent |
      | hidden first | CI INVOKE COLR and OTHER SS PDU | allowed    | Restriction    | absent |
      | shown last   | OTHER SS PDU and CI INVOKE COLR | restricted | No restriction | B      |

  @id:CI-SW-COLR-16 @req:CI-5.5.2.4.1-3 @pics:colp @pics:colr.temporary
  Scenario Outline: A wish to be shown lifts no restriction when it comes from <row>
    Given user A has the profile "COLP"
    And user B has the profile "COLR temporary, default restricted"
    And user A calls user B
    And user B gets D-SETUP
    And user B sends U-ALERT
    And user A has got D-CALL PROCEEDING or D-ALERT
    When user <sender> sends <carrier> with CI INVOKE COLR:
      | SS-COLR requested by connected user | No restriction |
    And user B sends U-CONNECT
    Then user A gets CI INFORM4 COLP PRESENTATION:
      | Connected user | absent |
    And users A and B are connected
    And user <sender> may get ACTION NOT SUPPORTED
    And user B gets no D-RELEASE or D-DISCONNECT

    Examples:
      | row        | sender | carrier    |
      | the caller | A      | U-INFO     |
      | U-INFO     | B      | U-INFO     |
      | U-FACILITY | B      | U-FACILITY |

  @id:CI-SW-COLR-17 @req:CI-5.5.2.4.1-1 @pics:colp @pics:colr
  Scenario Outline: Permanent mode ignores a wish to be shown in <carrier>
    A SwMI without temporary mode may refuse the request as well.

    Given user A has the profile "COLP"
    And user B has the profile "COLR permanent"
    And user A calls user B
    And user B gets D-SETUP
    When user B sends <carrier> with CI INVOKE COLR:
      | SS-COLR requested by connected user | No restriction |
    And user B answers
    Then user A gets CI INFORM4 COLP PRESENTATION:
      | Connected user | absent |
    And users A and B are connected
    And user B may get ACTION NOT SUPPORTED
    And user B gets no D-RELEASE or D-DISCONNECT
    And the identity of user B appears in nothing sent to user A

    Examples:
      | carrier |
      | U-ALERT |
      | U-INFO  |

  @id:CI-SW-COLR-18 @req:CI-5.5.2.4.1-1 @pics:colp @pics:colr
  Scenario Outline: Permanent mode ignores a <request> request in U-CONNECT
    Given user A has the profile "COLP"
    And user B has the profile "COLR permanent"
    And user A calls user B
    And user B gets D-SETUP
    When user B answers with CI INVOKE COLR:
      | SS-COLR requested by connected user | <bits> |
    Then user A gets CI INFORM4 COLP PRESENTATION:
      | Connected user | absent |
    And users A and B are connected
    And user B may get ACTION NOT SUPPORTED
    And user B gets no D-RELEASE or D-DISCONNECT

    Examples:
      | request  | bits |
      | default  | 0b00 |
      | reserved | 0b01 |

    @pics:!colr.temporary
    Examples:
      | request | bits |
      | waiving | 0b10 |

  @id:CI-SW-COLR-19 @req:GEN-8.2-3 @pics:colr @pics:!colr.temporary @edition:2018
  Scenario: A SwMI without temporary mode refuses INVOKE COLR, and connects the call
    Given users A and B have the profile "ordinary"
    And user A calls user B
    And user B gets D-SETUP
    When user B answers with CI INVOKE COLR:
      | SS-COLR requested by connected user | Restriction |
    Then user B gets ACTION NOT SUPPORTED
    And its bits are "000001 00001 01100 0"
    And users A and B are connected
