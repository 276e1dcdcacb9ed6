@cad @terminal @pics:cad.dispatcher
Feature: EN 300 392-12-6 clause 6.5.5.1, one request after another, and two at once

  A TESS request has no field for routeing, so over TNP1 only a terminal that reads the SS PDU can answer another SwMI.

  @id:CAD-MS-SEQ-01 @req:CAD-6.5.5.1-2 @req:CAD-6.5.5.1-1 @display-suffices
  Scenario Outline: After a cancelled request, <answer> names the next one and its SwMI
    Given user W belongs to another country
    And the network sends D-FACILITY with CAD REQUEST:
      | SS-CAD intercepting SwMI call identifier | 4711            |
      | Interception cause                       | Restricted area |
      | Circuit mode type                        | Speech          |
      | Calling party                            | B               |
      | MNI                                      | MNI of V        |
    And the user gets TNSS-CAD-REQUEST indication
    And the network sends D-FACILITY with CAD CANCEL:
      | SS-CAD intercepting SwMI call identifier | 4711 |
    And the user gets TNSS-CAD-CANCEL indication
    When the network sends D-FACILITY with CAD REQUEST:
      | SS-CAD intercepting SwMI call identifier | <identifier>             |
      | Interception cause                       | Restricted basic service |
      | Circuit mode type                        | Data 7.2                 |
      | MNI                                      | MNI of W                 |
    Then the user gets TNSS-CAD-REQUEST indication:
      | Interception cause    | Restricted basic service |
      | Circuit mode type     | Data 7.2                 |
      | Calling user's number | absent                   |
      | MNI                   | MNI of W or absent       |
    When the user issues TNSS-CAD-<answer> response
    Then the terminal sends U-FACILITY with CAD <answer>:
      | SS-CAD intercepting SwMI call identifier | <identifier> |
      | Routeing                                 | Other SwMI   |
      | MNI                                      | MNI of W     |

    Examples:
      | answer | identifier |
      | ACCEPT | 8192       |
      | DIVERT | 16383      |

  @id:CAD-MS-SEQ-02 @req:CAD-6.5.5.1-2 @req:CAD-5.2.10-1 @req:CAD-5.2.16-1
  Scenario: After DIVERT, the decision names the intercepted call and not the dispatcher's own
    Given the network sends D-FACILITY with CAD REQUEST:
      | SS-CAD intercepting SwMI call identifier | 16383                    |
      | Interception cause                       | Restricted basic service |
      | Circuit mode type                        | Speech                   |
    And the user gets TNSS-CAD-REQUEST indication
    And the user issues TNSS-CAD-DIVERT response
    And the terminal sends CAD DIVERT
    And the network sends D-SETUP:
      | Call identifier | 77 |
    And the call is connected
    When the user issues TNSS-CAD-REJECT response:
      | Rejection cause | Restricted area + Restricted basic service |
    Then the terminal sends CAD REJECT
    And its bits are "000110 10100 11111111111111 01001 0"

  @id:CAD-MS-SEQ-03 @req:CAD-6.5.5.1-1 @req:CAD-6.5.5.1-2 @req:CAD-6.5.1-1
  Scenario Outline: REQUEST in the set-up of a call is indicated, and answered by its own identifier: <row>
    When the network sends D-SETUP with CAD REQUEST:
      | Call identifier                          | 77                       |
      | Basic service information                | <mode> individual        |
      | Simplex/duplex selection                 | <duplex>                 |
      | SS-CAD intercepting SwMI call identifier | 4711                     |
      | Interception cause                       | Restricted basic service |
      | Circuit mode type                        | <mode>                   |
    Then the user gets TNSS-CAD-REQUEST indication:
      | Interception cause | Restricted basic service |
      | Circuit mode type  | <mode>                   |
    And the call is connected
    When the user issues TNSS-CAD-ACCEPT response
    Then the terminal sends CAD ACCEPT
    And its bits are "000110 01111 01001001100111 0"

    Examples:
      | row     | mode     | duplex  |
      | simplex | Speech   | Simplex |
      | duplex  | Speech   | Duplex  |
      | data    | Data 7.2 | Simplex |

  @id:CAD-MS-SEQ-04 @req:CAD-6.5.5.2-1 @req:CAD-5.2.5-1
  Scenario Outline: CANCEL in <carrier> of the diverted call is indicated
    Given the network sends D-SETUP with CAD REQUEST:
      | SS-CAD intercepting SwMI call identifier | 4711                     |
      | Interception cause                       | Restricted basic service |
      | Circuit mode type                        | Speech                   |
    And the user gets TNSS-CAD-REQUEST indication
    And the call is connected
    When the network sends <carrier> with CAD CANCEL:
      | SS-CAD intercepting SwMI call identifier | 4711 |
    Then the user gets TNSS-CAD-CANCEL indication
    And the terminal may send U-RELEASE

    Examples:
      | row        | carrier      |
      | info       | D-INFO       |
      | disconnect | D-DISCONNECT |
      | facility   | D-FACILITY   |

  @id:CAD-MS-SEQ-05 @req:CAD-6.5.5.1-2 @req:CAD-6.5.5.1-1 @pics:cad.concurrent @display-suffices
  Scenario Outline: Of two open requests from two SwMIs, the <row> is answered first
    Given user W belongs to another country
    And the network sends D-FACILITY with CAD REQUEST:
      | SS-CAD intercepting SwMI call identifier | 101                      |
      | Calling party                            | B                        |
      | Interception cause                       | Restricted basic service |
      | Circuit mode type                        | Speech                   |
      | MNI                                      | MNI of V                 |
    And the user gets TNSS-CAD-REQUEST indication
    When the network sends D-FACILITY with CAD REQUEST:
      | SS-CAD intercepting SwMI call identifier | 8293            |
      | Calling party                            | C               |
      | Interception cause                       | Restricted area |
      | Circuit mode type                        | Speech          |
      | MNI                                      | MNI of W        |
    Then the user gets TNSS-CAD-REQUEST indication:
      | Call identifier    | 8293               |
      | Interception cause | Restricted area    |
      | Circuit mode type  | Speech             |
      | MNI                | MNI of W or absent |
    When the user issues TNSS-CAD-REJECT response:
      | Call identifier | <first>                   |
      | Rejection cause | Restricted source address |
    Then the terminal sends U-FACILITY with CAD REJECT:
      | SS-CAD intercepting SwMI call identifier | <first>                   |
      | Rejection cause                          | Restricted source address |
      | Routeing                                 | Other SwMI                |
      | MNI                                      | MNI of <first from>       |
    When the user issues TNSS-CAD-ACCEPT response:
      | Call identifier | <second> |
    Then the terminal sends U-FACILITY with CAD ACCEPT:
      | SS-CAD intercepting SwMI call identifier | <second>             |
      | Routeing                                 | Other SwMI           |
      | MNI                                      | MNI of <second from> |

    Examples:
      | row     | first | first from | second | second from |
      | earlier | 101   | V          | 8293   | W           |
      | later   | 8293  | W          | 101    | V           |

  @id:CAD-MS-SEQ-06 @req:CAD-6.5.5.2-1 @req:CAD-6.5.5.1-2 @pics:cad.concurrent @display-suffices
  Scenario: Of two open requests, the earlier is cancelled and the later still answered
    Given the network sends D-FACILITY with CAD REQUEST and CAD REQUEST:
      | 1: SS-CAD intercepting SwMI call identifier | 101                      |
      | 1: Calling party                            | B                        |
      | 2: SS-CAD intercepting SwMI call identifier | 202                      |
      | 2: Calling party                            | C                        |
      | 2: MNI                                      | MNI of V                 |
      | Interception cause                          | Restricted basic service |
      | Circuit mode type                           | Speech                   |
    And the user gets TNSS-CAD-REQUEST indication
    And the user gets TNSS-CAD-REQUEST indication
    When the network sends D-FACILITY with CAD CANCEL:
      | SS-CAD intercepting SwMI call identifier | 101 |
    Then the user gets TNSS-CAD-CANCEL indication:
      | Call identifier | 101 |
    When the user issues TNSS-CAD-DIVERT response:
      | Call identifier | 202 |
    Then the terminal sends U-FACILITY with CAD DIVERT:
      | SS-CAD intercepting SwMI call identifier | 202        |
      | Routeing                                 | Other SwMI |
      | MNI                                      | MNI of V   |

  @id:CAD-MS-SEQ-07 @req:CAD-6.5.5.1-1 @req:CAD-6.5.5.2-1
  Scenario Outline: REQUEST and CANCEL are indicated to a dispatcher who is in an <row> call
    Given the terminal is in an <row> call
    When the network sends D-FACILITY with CAD REQUEST:
      | SS-CAD intercepting SwMI call identifier | 16001                    |
      | Interception cause                       | Restricted basic service |
      | Circuit mode type                        | Speech                   |
    Then the user gets TNSS-CAD-REQUEST indication:
      | Interception cause | Restricted basic service |
      | Circuit mode type  | Speech                   |
    When the network sends D-FACILITY with CAD CANCEL:
      | SS-CAD intercepting SwMI call identifier | 16001 |
    Then the user gets TNSS-CAD-CANCEL indication

    Examples:
      | row      |
      | incoming |
      | outgoing |

  @id:CAD-MS-SEQ-08 @req:CAD-6.5.5.1-1 @req:CAD-6.5.5.2-1
  Scenario: REQUEST and CANCEL are indicated while a call of the dispatcher's own is being set up
    Given the user calls user B
    And the terminal sends U-SETUP
    And the network sends D-CALL PROCEEDING
    When the network sends D-FACILITY with CAD REQUEST:
      | SS-CAD intercepting SwMI call identifier | 16001                    |
      | Interception cause                       | Restricted basic service |
      | Circuit mode type                        | Speech                   |
    Then the user gets TNSS-CAD-REQUEST indication:
      | Interception cause | Restricted basic service |
      | Circuit mode type  | Speech                   |
    When the network sends D-FACILITY with CAD CANCEL:
      | SS-CAD intercepting SwMI call identifier | 16001 |
    Then the user gets TNSS-CAD-CANCEL indication

  @id:CAD-MS-SEQ-09 @req:CAD-6.5.5.1-1 @req:CAD-6.5.5.2-1 @pics:group
  Scenario: REQUEST and CANCEL are indicated to a dispatcher who is in a group call
    Given the terminal is a member of group G
    And the user calls group G
    And the terminal sends U-SETUP
    And the call is connected
    When the network sends D-FACILITY with CAD REQUEST:
      | SS-CAD intercepting SwMI call identifier | 16001                    |
      | Interception cause                       | Restricted basic service |
      | Circuit mode type                        | Speech                   |
    Then the user gets TNSS-CAD-REQUEST indication:
      | Interception cause | Restricted basic service |
      | Circuit mode type  | Speech                   |
    When the network sends D-FACILITY with CAD CANCEL:
      | SS-CAD intercepting SwMI call identifier | 16001 |
    Then the user gets TNSS-CAD-CANCEL indication
