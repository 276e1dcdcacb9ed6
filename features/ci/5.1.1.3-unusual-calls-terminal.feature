@ci @terminal
Feature: EN 300 392-12-1 clauses 5.1.1.3 and 5.1.3.2, COLP and COLR at a terminal in unusual calls

  @colp @id:CI-MS-COLP-10 @req:CI-5.1.1.3-1 @pics:colp
  Scenario Outline: The caller is shown who answered: <kind>
    Given the user calls user B:
      | Basic service information | <service> |
      | <element>                 | <value>   |
    And the terminal sends U-SETUP
    When the network sends D-CONNECT with CI INFORM4 COLP PRESENTATION:
      | Connected user | <party> |
    Then the user gets TNSS-COLP-INFORM4 indication:
      | Connected line identity | <party> |
    And the call is connected

    Examples:
      | kind      | party | service                      | element                  | value               |
      | data      | C     | Data 4.8 N=8 individual      | Request to transmit      | Others may transmit |
      | duplex    | V     | Speech individual            | Simplex/duplex selection | Duplex              |
      | direct    | C     | Speech individual            | Hook method selection    | Direct              |
      | encrypted | V     | Speech individual, encrypted | Call priority            | 11                  |

  @colp @id:CI-MS-COLP-11 @req:CI-5.1.1.1-1 @req:CI-5.1.1.3-1 @pics:colp
  Scenario Outline: A connected user with <row> keeps the whole ITSI
    Given user W <origin>
    And the user calls user B
    And the terminal sends U-SETUP
    When the network sends D-CONNECT with CI INFORM4 COLP PRESENTATION:
      | Connected user | W |
    Then the user gets TNSS-COLP-INFORM4 indication:
      | Connected line identity | TSI of W |
    And the call is connected

    Examples:
      | row             | origin                                             |
      | the same MNC    | belongs to another country                         |
      | the dialled SSI | belongs to another network, with the SSI of user B |
      | the highest SSI | has the identity "999-9999-16777214"               |

  @colp @id:CI-MS-COLP-12 @req:CI-5.1.1.1-1 @req:CI-5.1.1.3-1 @pics:colp
  Scenario Outline: A connected number <row> is shown whole
    Given the user calls external party X
    And the terminal sends U-SETUP
    When the network sends D-CONNECT with CI INFORM4 COLP PRESENTATION:
      | Connected user             | the gateway |
      | External subscriber number | <digits>    |
    Then the user gets TNSS-COLP-INFORM4 indication:
      | Gateway identity           | the gateway |
      | External subscriber number | <digits>    |
    And the call is connected

    Examples:
      | row          | digits                   |
      | with symbols | *21#0#                   |
      | of one digit | 0                        |
      | of 24 digits | 004416329601239876543210 |

    @edition:2018
    Examples:
      | row         | digits        |
      | with a plus | +441632960123 |

  @colp @id:CI-MS-COLP-13 @req:CI-5.1.1.3-1 @pics:colp
  Scenario Outline: INFORM4 is found behind another service's reject in <carrier>
    Given the user calls user B
    And the terminal sends U-SETUP
    And the network sends <before>
    When the network sends <carrier> with SS NOT SUPPORTED and CI INFORM4 COLP PRESENTATION:
      | SS type        | 30 |
      | Connected user | C  |
    Then the user gets TNSS-COLP-INFORM4 indication:
      | Connected line identity | C |
    And the call is connected

    Examples:
      | carrier   | before    |
      | D-CONNECT | D-ALERT   |
      | D-INFO    | D-CONNECT |

  @colp @id:CI-MS-COLP-14 @req:CI-5.1.1.3-1 @pics:colp @pics:!colr.inform6
  Scenario: A terminal without INFORM6 still shows the identity that comes with it
    Given the user calls user B
    And the terminal sends U-SETUP
    When the network sends D-CONNECT with CI INFORM6 COLR OVERRIDE and CI INFORM4 COLP PRESENTATION:
      | Connected user | C |
    Then the user gets TNSS-COLP-INFORM4 indication:
      | Connected line identity | C |
    And the call is connected
    And the user may get TNSS-COLR-INFORM6 indication
    And the terminal may send SS NOT SUPPORTED or ACTION NOT SUPPORTED
    And the terminal sends no U-DISCONNECT

  @colp @id:CI-MS-COLP-15 @req:CI-5.1.1.3-1 @req:CI-5.3.3.2-3 @pics:colp
  Scenario: The user who answered one call is not shown for a restricted one in the next
    Given the user calls user B
    And the terminal sends U-SETUP
    And the network sends D-CONNECT with CI INFORM4 COLP PRESENTATION:
      | Connected user | V |
    And the user gets TNSS-COLP-INFORM4 indication
    And the call is connected
    And the network sends D-RELEASE
    And the user gets TNCC-RELEASE indication
    And the user calls user C
    And the terminal sends U-SETUP
    When the network sends D-CONNECT holding the bits "000001 01000 0"
    Then the user gets TNSS-COLP-INFORM4 indication:
      | SS-COLR invoked for connected user | Restriction |
      | Connected line identity            | absent      |
    And the user may get TNSS-COLR-INFORM6 indication
    And the call is connected

  @colr @id:CI-MS-COLR-06 @req:CI-5.5.2.1-1 @req:CI-5.1.3.2.1-1 @pics:colr.temporary
  Scenario Outline: The user's choice rides in U-CONNECT: <kind>
    When the user issues TNSS-COLR-INVOCATION request:
      | SS-COLR invoked for connected user | <choice> |
    And the network sends D-SETUP:
      | Basic service information | <service> |
      | <element>                 | <value>   |
    And the user answers
    Then the terminal has sent U-CONNECT with CI INVOKE COLR:
      | Routeing                            | 0b00     |
      | Call identifier                     | the call |
      | SS-COLR requested by connected user | <choice> |
    And the call is connected

    Examples:
      | kind      | choice         | service                      | element                  | value  |
      | data      | Restriction    | Data 2.4 N=4 individual      | Call priority            | 1      |
      | duplex    | Restriction    | Speech individual            | Simplex/duplex selection | Duplex |
      | encrypted | Restriction    | Speech individual, encrypted | Call priority            | 11     |
      | foreign   | Restriction    | Speech individual            | Calling party            | V      |
      | anonymous | Restriction    | Speech individual            | Calling party            | absent |
      | waived    | No restriction | Data 7.2 individual          | Hook method selection    | Direct |

  @colr @id:CI-MS-COLR-07 @req:CI-5.1.3.2.2-1 @pics:colr.override
  Scenario Outline: INFORM5 is found behind another service's reject in a <kind> call
    Given the network sends D-SETUP:
      | <element> | <value> |
    And the user answers
    And the terminal has sent U-CONNECT
    When the network sends D-CONNECT ACKNOWLEDGE with SS NOT SUPPORTED and CI INFORM5 COLR OVERRIDE:
      | SS type | 30 |
    Then the user gets TNSS-COLR-INFORM5 indication:
      | Override | Overridden |
    And the call is connected

    Examples:
      | kind   | element                   | value               |
      | direct | Hook method selection     | Direct              |
      | duplex | Simplex/duplex selection  | Duplex              |
      | data   | Basic service information | Data 7.2 individual |

  @colr @id:CI-MS-COLR-08 @req:CI-5.1.3.2.1-1 @pics:colr.temporary @pics:concurrent
  Scenario Outline: Of two waiting calls, the choice goes with the <row> one, which is answered next
    Given the network sends D-SETUP:
      | Calling party | B |
    And the network sends D-SETUP:
      | Calling party | C |
    When the user issues TNSS-COLR-INVOCATION request:
      | SS-COLR invoked for connected user | No restriction |
    And the user answers the call with user <first>
    Then the terminal sends U-CONNECT with CI INVOKE COLR:
      | Routeing                            | 0b00                  |
      | Call identifier                     | the call with <first> |
      | SS-COLR requested by connected user | No restriction        |
    And the call with user <first> is connected
    When the user answers the call with user <second>
    Then the terminal sends U-CONNECT:
      | Call identifier | the call with <second> |
    And the terminal sends no CI INVOKE COLR:
      | SS-COLR requested by connected user | not Default |

    Examples:
      | row     | first | second |
      | earlier | B     | C      |
      | later   | C     | B      |
