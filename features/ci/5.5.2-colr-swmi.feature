@ci @colr @swmi @pics:colr
Feature: EN 300 392-12-1 clause 5.5.2, COLR and its override in the SwMI

  @id:CI-SW-COLR-04 @req:CI-5.5.2.4.1-1 @req:CI-5.1.3.1-2 @req:CI-5.3.3.2-3 @req:CI-5.6.1-1 @req:CI-5.5.2.2-1
  @req:CI-5.2.2.2-1 @req:CI-5.2.2.3-3 @pics:colp
  Scenario: Permanent mode takes the address out of INFORM4
    Given user A has the profile "COLP"
    And user B has the profile "COLR permanent"
    And user A calls user B
    And user B gets D-SETUP
    When user B answers
    Then user A gets D-CONNECT or D-INFO with CI INFORM4 COLP PRESENTATION:
      | Connected user | absent |
    And its bits are "000001 01000 0"
    And users A and B are connected
    And the identity of user B appears in nothing sent to user A

  @id:CI-SW-COLR-05 @req:CI-5.5.2.4.1-1 @pics:colp @pics:colr.temporary
  Scenario: Permanent mode ignores a wish to be shown
    Given user A has the profile "COLP"
    And user B has the profile "COLR permanent"
    And user A calls user B
    And user B gets D-SETUP
    When user B answers with CI INVOKE COLR:
      | SS-COLR requested by connected user | No restriction |
    Then user A gets CI INFORM4 COLP PRESENTATION:
      | Connected user | absent |
    And users A and B are connected
    And the identity of user B appears in nothing sent to user A

  @id:CI-SW-COLR-06 @req:CI-5.5.2.4.1-2 @req:CI-5.3.3.1.1-1 @req:CI-5.3.3.1.6-1 @pics:colp @pics:colr.temporary
  Scenario Outline: Temporary mode follows INVOKE COLR: <purpose>
    Given user A has the profile "COLP"
    And user B has the profile "COLR temporary, default <default>"
    And user A calls user B
    And user B gets D-SETUP
    When user B answers with CI INVOKE COLR:
      | SS-COLR requested by connected user | <bits> |
    Then user A gets CI INFORM4 COLP PRESENTATION:
      | Connected user | <shown> |
    And users A and B are connected

    Examples:
      | purpose           | default    | bits | shown  |
      | hidden by choice  | allowed    | 0b11 | absent |
      | shown by choice   | restricted | 0b10 | B      |
      | hidden by default | restricted | 0b00 | absent |
      | shown by default  | allowed    | 0b00 | B      |

  @id:CI-SW-COLR-07 @req:CI-5.5.2.4.1-3 @pics:colp @pics:colr.temporary
  Scenario Outline: An answer with no choice is <default> by default, even after one that chose otherwise
    Given user A has the profile "COLP"
    And user B has the profile "COLR temporary, default <default>"
    And user A calls user B
    And user B answers with CI INVOKE COLR:
      | SS-COLR requested by connected user | <earlier> |
    And users A and B are connected
    And user A has got CI INFORM4 COLP PRESENTATION
    And user A hangs up
    And user B gets D-RELEASE or D-DISCONNECT
    And user A calls user B
    And user B gets D-SETUP
    When user B answers
    Then user A gets CI INFORM4 COLP PRESENTATION:
      | Connected user | <shown> |
    And users A and B are connected

    Examples:
      | default    | earlier        | shown  |
      | allowed    | Restriction    | B      |
      | restricted | No restriction | absent |

  @id:CI-SW-COLR-08 @req:CI-5.5.2.2-3 @req:CI-5.5.1.1.1-3 @req:CI-5.5.1.3.1-3 @req:CI-5.5.2.4.1-6 @req:CI-5.3.3.1.2-1
  @req:CI-5.3.3.1.2-2 @req:CI-5.3.3.1.5-1 @req:CI-5.6.1-1 @req:CI-6.2-1 @pics:colr.override
  Scenario: Override shows the connected user, who is told so
    Given user A has the profile "COLP with override"
    And user B has the profile "COLR permanent"
    And user A calls user B
    And user B gets D-SETUP
    When user B answers
    Then user A gets D-CONNECT or D-INFO with CI INFORM4 COLP PRESENTATION:
      | Connected user | B |
    And its bits are "000001 01000 1 1 01 {SSI of B} 0 0 or 000001 01000 1 1 10 {SSI of B} {MNI of B} 0 0"
    And user B gets D-CONNECT ACKNOWLEDGE with CI INFORM5 COLR OVERRIDE
    And its bits are "000001 01010 0"
    And user A may get CI INFORM6 COLR OVERRIDE
    And user A is connected

  @id:CI-SW-COLR-09 @req:CI-5.5.2.4.1-7 @req:CI-5.5.1.1.1-3 @req:CI-5.3.3.1.3-1 @req:CI-6.2-1
  @pics:colr.inform6 @pics:colr.temporary
  Scenario: INFORM6 tells the caller that a restriction chosen for this call was overridden
    Given user A has the profile "COLP with override"
    And user B has the profile "COLR temporary, default allowed"
    And user A calls user B
    And user B gets D-SETUP
    When user B answers with CI INVOKE COLR:
      | SS-COLR requested by connected user | Restriction |
    Then user A gets CI INFORM6 COLR OVERRIDE
    And its bits are "000001 01011 0"
    And user A gets CI INFORM4 COLP PRESENTATION:
      | Connected user | B |
    And user B gets D-CONNECT ACKNOWLEDGE with CI INFORM5 COLR OVERRIDE
    And user A is connected

  @id:CI-SW-COLR-10 @req:CI-5.5.2.2-3 @pics:colr.override @pics:!colr.inform6
  Scenario: A SwMI without INFORM6 still tells the connected user of the override
    Given user A has the profile "COLP with override"
    And user B has the profile "COLR permanent"
    When user A calls user B
    And user B answers
    Then user B gets D-CONNECT ACKNOWLEDGE with CI INFORM5 COLR OVERRIDE
    And user A gets CI INFORM4 COLP PRESENTATION:
      | Connected user | B |
    And user A is connected
    And user A gets no CI INFORM6 COLR OVERRIDE

  @id:CI-SW-COLR-11 @req:CI-5.5.2.3-1 @req:CI-5.1.3.1-2 @pics:colp @pics:group
  Scenario: The controlling SwMI withholds a group that has COLR from its own caller
    Given user A has the profile "COLP"
    And group G has the profile "group with COLR"
    When user A calls group G
    Then user A gets D-CONNECT or D-INFO with CI INFORM4 COLP PRESENTATION:
      | Connected user | absent |
    And user A is connected
    And group G has got D-SETUP:
      | Calling party | A or absent |

  @id:CI-SW-COLR-12 @req:CI-5.5.2.3-1 @req:CI-5.5.2.4.1-4 @req:CI-5.1.3.1-1 @req:CI-5.1.3.1-3 @req:CI-5.3.2.3-3
  @req:CI-5.5.1.3.1-2 @req:CI-5.2.2.3-1 @pics:isi.group
  Scenario Outline: The originating SwMI gets the identity of a <group> group, and whether it may be shown
    This needs no air link.

    Given group G has the profile "<profile>"
    And user R belongs to neighbour N1
    When neighbour N1 sends ISI-ORIGINATING SETUP:
      | Called party  | G |
      | Calling party | R |
    Then neighbour N1 gets ISI-SETUP INITIATE:
      | SS-COLR invoked for connected group | <colr>      |
      | Connected party                     | G           |
      | SS-CLIR invoked for calling party   | Not invoked |
      | Calling party                       | R           |

    Examples:
      | group      | profile                     | colr        |
      | shown      | group spanning N1           | Not invoked |
      | restricted | group spanning N1 with COLR | Invoked     |

  @id:CI-SW-COLR-13 @req:CI-5.5.2.2-2 @req:CI-5.3.2.3-3 @req:CI-5.2.2.2-2 @pics:colp @pics:isi.group
  Scenario: The originating SwMI withholds a group that arrives marked as restricted
    Given user A has the profile "COLP"
    And group H has the profile "neighbour's group"
    And user A calls group H
    And neighbour N1 gets ISI-ORIGINATING SETUP
    And neighbour N1 sends ISI-SETUP INITIATE:
      | SS-COLR invoked for connected group | Invoked |
    And neighbour N1 gets ISI-SETUP ACKNOWLEDGE
    When neighbour N1 sends ISI-CONNECT
    Then user A gets D-CONNECT or D-INFO with CI INFORM4 COLP PRESENTATION:
      | Connected user | absent |
    And user A is connected
    And group H has got D-SETUP:
      | Calling party | A or absent |

  @id:CI-SW-COLR-20 @req:CI-5.5.2.2-3 @req:CI-5.3.3.1.2-1 @pics:colr.override @pics:colr.temporary
  Scenario: A user who is restricted by default, and makes no choice, is told of an override
    Given user A has the profile "COLP with override"
    And user B has the profile "COLR temporary, default restricted"
    And user A calls user B
    And user B gets D-SETUP
    When user B answers
    Then user B gets D-CONNECT ACKNOWLEDGE with CI INFORM5 COLR OVERRIDE
    And user A gets CI INFORM4 COLP PRESENTATION:
      | Connected user | B |
    And user A may get CI INFORM6 COLR OVERRIDE
    And user A is connected

  @id:CI-SW-COLR-21 @req:CI-5.5.2.2-3 @req:CI-5.3.3.1.2-1 @pics:colr.override @pics:colr.temporary
  Scenario Outline: The connected user is told of an override however the restriction arose: <row>
    Given user A has the profile "COLP with override"
    And user B has the profile "COLR <mode>"
    And user A calls user B
    And user B gets D-SETUP
    When user B answers with CI INVOKE COLR:
      | SS-COLR requested by connected user | <choice> |
    Then user B gets D-CONNECT ACKNOWLEDGE with CI INFORM5 COLR OVERRIDE
    And user A gets CI INFORM4 COLP PRESENTATION:
      | Connected user | B |
    And user A may get CI INFORM6 COLR OVERRIDE
    And user A is connected

    Examples:
      | row                  | mode                          | choice         |
      | default              | temporary, default restricted | Default        |
      | choice               | temporary, default allowed    | Restriction    |
      | permanent and waived | permanent                     | No restriction |
