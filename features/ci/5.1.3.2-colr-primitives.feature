@ci @colr @terminal
Feature: EN 300 392-12-1 clause 5.1.3.2, the COLR primitives

  @id:CI-MS-COLR-01 @req:CI-5.1.3.2.1-1 @req:CI-5.1.3.2-1 @req:CI-5.3.3.1.1-1 @req:CI-5.3.3.1.6-1 @req:CI-5.3.3.2-1
  @req:CI-5.5.2.1-1 @req:CI-6.2-1 @pics:colr.temporary
  Scenario Outline: The user's choice rides in U-CONNECT: <purpose>
    When the user issues TNSS-COLR-INVOCATION request:
      | SS-COLR invoked for connected user | <choice> |
    And the network sends D-SETUP:
      | Hook method selection | <method> |
    And the user answers
    Then the terminal has sent U-CONNECT with CI INVOKE COLR:
      | Routeing        | 0b00     |
      | Call identifier | the call |
    And its bits are "000001 01100 <bits> 0"
    And the call is connected

    Examples:
      | purpose           | method | choice         | bits |
      | restricted        | Hook   | Restriction    | 11   |
      | shown             | Hook   | No restriction | 10   |
      | restricted direct | Direct | Restriction    | 11   |

  @id:CI-MS-COLR-02 @req:CI-5.1.3.2.1-1 @req:CI-5.3.3.1.6-1 @pics:colr.temporary
  Scenario: A choice holds for one call only
    Given the user issues TNSS-COLR-INVOCATION request:
      | SS-COLR invoked for connected user | No restriction |
    And the terminal is in an incoming call
    And the terminal has sent CI INVOKE COLR:
      | SS-COLR requested by connected user | No restriction |
    And the network sends D-RELEASE
    And the user gets TNCC-RELEASE indication
    When the network sends D-SETUP
    And the user answers
    Then the terminal has sent U-CONNECT:
      | Call identifier | the call |
    And the call is connected
    And the terminal sends no CI INVOKE COLR:
      | SS-COLR requested by connected user | not Default |

  @id:CI-MS-COLR-03 @req:CI-5.1.3.2.2-1 @req:CI-5.1.3.2-1 @req:CI-5.3.3.1.2-2 @req:CI-6.2-1 @pics:colr.override
  Scenario: The connected user is told of an override
    Given the network sends D-SETUP
    And the user answers
    And the terminal has sent U-CONNECT
    When the network sends D-CONNECT ACKNOWLEDGE holding the bits "000001 01010 0"
    Then the user gets TNSS-COLR-INFORM5 indication:
      | Override | Overridden |
    And the call is connected

  @id:CI-MS-COLR-04 @req:CI-5.1.3.2.3-1 @req:CI-5.1.3.2-1 @req:CI-5.3.3.1.3-1 @req:CI-5.3.3.1.5-1 @pics:colr.inform6
  Scenario Outline: The caller is told in <carrier> that the connected identity is due to override
    Given the user calls user B
    And the terminal sends U-SETUP
    And the network sends <before>
    When the network sends <carrier> with CI INFORM4 COLP PRESENTATION and CI INFORM6 COLR OVERRIDE:
      | Connected user | <party> |
    Then the user gets TNSS-COLR-INFORM6 indication:
      | SS-COLR invoked for connected user | Restriction |
      | Connected line identity            | <party>     |
      | Override                           | Overridden  |
    And the user gets TNSS-COLP-INFORM4 indication:
      | Connected line identity | <party> or absent |
    And the call is connected

    Examples:
      | carrier   | before    | party |
      | D-CONNECT | D-ALERT   | C     |
      | D-INFO    | D-CONNECT | V     |
