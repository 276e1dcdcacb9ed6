@ci @terminal
Feature: EN 300 392-12-1 clauses 4.2.1.1 and 4.2.2.1, the basic call at a terminal

  Whether or not a terminal understands an override PDU, the call that carries it goes on.
  A terminal that does not may say so with one of the reject PDUs of EN 300 392-9.

  @clip @id:CI-MS-CLIP-15 @req:CI-4.2.1.1-1 @req:CI-4.1.1.3-1 @pics:clip
  Scenario Outline: INFORM3 disturbs neither a <method> call nor its calling identity
    When the network sends D-SETUP with CI INFORM3 CLIR OVERRIDE:
      | Hook method selection | <method> |
      | Calling party         | C        |
    And the user answers
    Then the terminal has sent U-CONNECT:
      | Call identifier | the call |
    When the call is connected
    Then the user has got TNSS-CLIP-INFORM1 indication:
      | Calling line identity | C |
    And the user may get TNSS-CLIR-INFORM3 indication
    And the terminal may send SS NOT SUPPORTED or ACTION NOT SUPPORTED
    And the terminal may send CMCE FUNCTION NOT SUPPORTED
    And the terminal sends no U-DISCONNECT

    Examples:
      | method |
      | Hook   |
      | Direct |

  @clip @id:CI-MS-CLIP-16 @req:CI-4.2.1.1-1 @req:CI-4.1.1.3-1 @pics:clip @pics:gateway
  Scenario: The parameters of an external number disturb neither the call nor the number
    When the network sends D-SETUP with CI EXTERNAL NUMBER PARAMETERS CLIP:
      | Calling party              | the gateway      |
      | External subscriber number | X                |
      | Numbering plan identifier  | E.164            |
      | Type of number             | National         |
      | Screening indicator        | Network provided |
    And the call is connected
    Then the user has got TNSS-CLIP-INFORM1 indication:
      | External subscriber number | X |
    And the terminal may send SS NOT SUPPORTED or ACTION NOT SUPPORTED
    And the terminal may send CMCE FUNCTION NOT SUPPORTED
    And the terminal sends no U-DISCONNECT

  @clir @id:CI-MS-CLIR-09 @req:CI-4.2.2.1-1 @pics:clir
  Scenario Outline: INFORM2 in <carrier> does not stop the call connecting
    Given the user calls user B
    And the terminal sends U-SETUP
    When the network sends <carrier> with CI INFORM2 CLIR OVERRIDE
    Then the call is connected
    And the user may get TNSS-CLIR-INFORM2 indication
    And the terminal may send SS NOT SUPPORTED or ACTION NOT SUPPORTED
    And the terminal may send CMCE FUNCTION NOT SUPPORTED
    And the terminal sends no U-DISCONNECT

    Examples:
      | carrier           |
      | D-CALL PROCEEDING |
      | D-ALERT           |
      | D-CONNECT         |

  @clir @id:CI-MS-CLIR-10 @req:CI-4.2.2.1-1 @pics:clir
  Scenario: INFORM2 in D-INFO leaves the call up until the user ends it
    Given the terminal is in an outgoing call
    When the network sends D-INFO with CI INFORM2 CLIR OVERRIDE
    Then the user may get TNSS-CLIR-INFORM2 indication
    And the terminal may send SS NOT SUPPORTED or ACTION NOT SUPPORTED
    And the terminal may send CMCE FUNCTION NOT SUPPORTED
    And the terminal sends no U-DISCONNECT
    When the user hangs up
    Then the terminal sends U-DISCONNECT:
      | Call identifier | the call |
