@ci @colp @terminal @pics:colp
Feature: EN 300 392-12-1 clause 5.1.1.3, INFORM4 indication

  The network sends exact bits, laid out as in table 15: SS type, PDU type, O-bit, then a P-bit before the address and
  one before the external number, and the closing M-bit.

  @id:CI-MS-COLP-01 @req:CI-5.1.1.3-1 @req:CI-5.1.1.2-1 @req:CI-5.1.1.1-1 @req:CI-5.3.2.1.2-1 @req:CI-5.3.2.2.1-1
  @req:CI-6.2-1
  Scenario Outline: The caller is shown who answered, given as <form>
    Given the user calls user B
    And the terminal sends U-SETUP
    When the network sends D-CONNECT holding the bits "000001 01000 1 1 <address> 0 0"
    Then the user gets TNSS-COLP-INFORM4 indication:
      | SS-COLR invoked for connected user | Default or No restriction |
      | Connected line identity            | <shown>                   |
      | External subscriber number         | absent                    |
      | Override                           | not Overridden            |
    And the call is connected

    Examples:
      | form           | address                  | shown |
      | the called SSI | 01 {SSI of B}            | B     |
      | another SSI    | 01 {SSI of C}            | C     |
      | a local TSI    | 10 {SSI of C} {MNI of C} | C     |
      | a foreign TSI  | 10 {SSI of V} {MNI of V} | V     |

  @id:CI-MS-COLP-02 @req:CI-5.1.1.3-1 @req:CI-5.7-1
  Scenario: The connected identity may come late, in D-INFO, and none is made up before it
    Given the terminal is in an outgoing call
    When 3 silence periods pass
    Then the user gets no TNSS-COLP-INFORM4 indication
    When the network sends D-INFO holding the bits "000001 01000 1 1 01 {SSI of C} 0 0"
    Then the user gets TNSS-COLP-INFORM4 indication:
      | Connected line identity | C |

  @id:CI-MS-COLP-03 @req:CI-5.1.1.3-1 @pics:group
  Scenario: The connected identity of a group call is the group's
    Given the terminal is a member of group G
    And the user calls group G
    And the terminal sends U-SETUP
    When the network sends D-CONNECT holding the bits "000001 01000 1 1 01 {SSI of G} 0 0"
    Then the user gets TNSS-COLP-INFORM4 indication:
      | Connected line identity | G |
    And the call is connected

  @id:CI-MS-COLP-04 @req:CI-5.1.1.3-1 @req:CI-5.1.1.1-1 @req:CI-5.3.2.1.2-1 @req:CI-5.3.2.2.1-1 @pics:gateway
  Scenario Outline: The gateway is shown with an external number that is <state>
    Given the user calls external party X
    And the terminal sends U-SETUP
    When the network sends D-CONNECT holding the bits "000001 01000 1 1 01 {SSI of the gateway} 1 <number> 0"
    Then the user gets TNSS-COLP-INFORM4 indication:
      | SS-COLR invoked for connected user | Default or No restriction |
      | Gateway identity                   | the gateway               |
      | External subscriber number         | <shown>                   |
    And the call is connected

    Examples:
      | state   | number                         | shown          |
      | known   | 00101 0000 1001 0100 0111 0001 | 09471          |
      | unknown | 00000                          | absent or none |

  @colr @id:CI-MS-COLP-05 @req:CI-5.1.1.3-1 @req:CI-5.3.3.2-3
  Scenario: INFORM4 without an address is a restriction, and the dialled user is not shown in its place
    Clause 5.1.3.2.3 makes INFORM6 the same as INFORM4, so a terminal need not give both.

    Given the user calls user B
    And the terminal sends U-SETUP
    When the network sends D-CONNECT holding the bits "000001 01000 0"
    Then the user gets TNSS-COLP-INFORM4 indication:
      | SS-COLR invoked for connected user | Restriction    |
      | Connected line identity            | absent         |
      | Override                           | not Overridden |
    And the user may get TNSS-COLR-INFORM6 indication:
      | Connected line identity | absent         |
      | Override                | not Overridden |
    And the call is connected

  @colr @id:CI-MS-COLP-06 @req:CI-5.1.1.3-1 @pics:gateway @edition:2018
  Scenario: The gateway with a notification is a restricted external number
    Given the user calls external party X
    And the terminal sends U-SETUP
    When the network sends D-CONNECT with CI INFORM4 COLP PRESENTATION:
      | Notification indicator | Identity presentation restricted |
      | Connected user         | the gateway                      |
    Then the user gets TNSS-COLP-INFORM4 indication:
      | SS-COLR invoked for connected user | Restriction    |
      | Connected line identity            | absent         |
      | External subscriber number         | absent         |
      | Override                           | not Overridden |
    And the user may get TNSS-COLR-INFORM6 indication:
      | External subscriber number | absent |
    And the call is connected
