@ci @terminal
Feature: EN 300 392-12-1 clauses 5.2.1.1, 5.2.2.1 and 5.5.1, the basic call at a terminal

  These cases need only AT and an air link. A terminal that does not understand one of the PDUs may say so with a reject
  PDU of EN 300 392-9, but the call goes on.

  @colp @id:CI-MS-COLP-07 @req:CI-5.2.1.1-1 @pics:colp
  Scenario: INFORM4 in D-CONNECT leaves the call up until the user ends it
    Given the user calls user B
    And the terminal sends U-SETUP
    When the network sends D-CONNECT with CI INFORM4 COLP PRESENTATION:
      | Connected user | V |
    Then the call is connected
    And the user may get TNSS-COLP-INFORM4 indication:
      | Connected line identity | V |
    And the terminal sends no U-DISCONNECT
    When the user hangs up
    Then the terminal sends U-DISCONNECT:
      | Call identifier | the call |

  @colp @id:CI-MS-COLP-08 @req:CI-5.2.1.1-1 @pics:colp @pics:gateway
  Scenario: The parameters of an external connected number do not stop the call connecting
    Given the user calls external party X
    And the terminal sends U-SETUP
    When the network sends D-CONNECT with CI INFORM4 COLP PRESENTATION and CI EXTERNAL NUMBER PARAMETERS COLP:
      | Connected user             | the gateway      |
      | External subscriber number | X                |
      | Numbering plan identifier  | E.164            |
      | Type of number             | National         |
      | Screening indicator        | Network provided |
    Then the call is connected
    And the user may get TNSS-COLP-INFORM4 indication:
      | External subscriber number | X |
    And the terminal may send ACTION NOT SUPPORTED
    And the terminal sends no U-DISCONNECT

  @colp @id:CI-MS-COLP-09 @req:CI-5.5.1-1 @pics:colp
  Scenario: A called terminal answers without any signalling for COLP
    When the network sends D-SETUP
    And the user answers
    Then the terminal has sent U-CONNECT:
      | Call identifier | the call |
    And the call is connected
    And the terminal sends no CI INFORM4 COLP PRESENTATION

  @colr @id:CI-MS-COLR-05 @req:CI-5.2.2.1-1 @pics:colr
  Scenario: INFORM5 in D-CONNECT ACKNOWLEDGE does not stop the call connecting
    Given the network sends D-SETUP
    And the user answers
    And the terminal has sent U-CONNECT
    When the network sends D-CONNECT ACKNOWLEDGE with CI INFORM5 COLR OVERRIDE
    Then the call is connected
    And the user may get TNSS-COLR-INFORM5 indication
    And the terminal may send ACTION NOT SUPPORTED
    And the terminal may send CMCE FUNCTION NOT SUPPORTED
    And the terminal sends no U-DISCONNECT
