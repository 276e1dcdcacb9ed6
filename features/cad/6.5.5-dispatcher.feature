@cad @terminal @pics:cad.dispatcher
Feature: EN 300 392-12-6 clause 6.5.5, the dispatcher's terminal

  Rule: The dispatcher is not in the call

    @id:CAD-MS-FE7-01 @req:CAD-6.5.5.1-2 @req:CAD-5.2.1-1 @req:CAD-6.1.1-1 @req:CAD-6.5.1-2
    Scenario Outline: ACCEPT repeats the <row> call identifier
      Given the network sends D-FACILITY with CAD REQUEST:
        | SS-CAD intercepting SwMI call identifier | <identifier>             |
        | Interception cause                       | Restricted basic service |
        | Circuit mode type                        | Speech                   |
      And the user gets TNSS-CAD-REQUEST indication
      When the user issues TNSS-CAD-ACCEPT response
      Then the terminal sends U-FACILITY with CAD ACCEPT:
        | MNI | absent or the network |
      And its bits are "000110 01111 <bits> 0"

      Examples:
        | row     | identifier | bits           |
        | lowest  | 1          | 00000000000001 |
        | highest | 16383      | 11111111111111 |

    @id:CAD-MS-FE7-02 @req:CAD-6.5.5.1-2 @req:CAD-5.2.10-1 @req:CAD-6.1.10-1 @req:CAD-6.5.1-2
    Scenario: The dispatcher asks for the call, and is connected to the caller
      Given the network sends D-FACILITY with CAD REQUEST:
        | SS-CAD intercepting SwMI call identifier | 4711                     |
        | Interception cause                       | Restricted basic service |
        | Circuit mode type                        | Speech                   |
      And the user gets TNSS-CAD-REQUEST indication
      When the user issues TNSS-CAD-DIVERT response
      Then the terminal sends U-FACILITY with CAD DIVERT:
        | MNI | absent or the network |
      And its bits are "000110 10010 01001001100111 0"
      When the network sends D-SETUP
      Then the call is connected

    @id:CAD-MS-FE7-03 @req:CAD-6.5.5.1-2 @req:CAD-5.2.16-1 @req:CAD-6.1.16-1 @req:CAD-6.2.18-1
    Scenario Outline: REJECT holds the dispatcher's own cause, "<cause>"
      Given the network sends D-FACILITY with CAD REQUEST:
        | SS-CAD intercepting SwMI call identifier | 4711                     |
        | Interception cause                       | Restricted basic service |
        | Circuit mode type                        | Speech                   |
      And the user gets TNSS-CAD-REQUEST indication
      When the user issues TNSS-CAD-REJECT response:
        | Rejection cause | <cause> |
      Then the terminal sends U-FACILITY with CAD REJECT:
        | MNI | absent or the network |
      And its bits are "000110 10100 01001001100111 <bits> 0"

      Examples:
        | row         | cause                          | bits  |
        | undefined   | Reason not defined             | 00000 |
        | destination | Restricted destination address | 00010 |
        | source      | Restricted source address      | 00100 |
        | area        | Restricted area                | 01000 |

    @id:CAD-MS-FE7-04 @req:CAD-6.5.5.1-2
    Scenario Outline: <answer> is routed to the network that the REQUEST names
      A TESS request has no field for routeing, so over TNP1 only a terminal that reads the SS PDU can pass this.

      Given the network sends D-FACILITY with CAD REQUEST:
        | SS-CAD intercepting SwMI call identifier | 4711                     |
        | Interception cause                       | Restricted basic service |
        | Circuit mode type                        | Speech                   |
        | MNI                                      | MNI of V                 |
      And the user gets TNSS-CAD-REQUEST indication
      When the user issues TNSS-CAD-<answer> response
      Then the terminal sends U-FACILITY with CAD <answer>:
        | SS-CAD intercepting SwMI call identifier | 4711       |
        | Routeing                                 | Other SwMI |
        | MNI                                      | MNI of V   |

      Examples:
        | answer |
        | ACCEPT |
        | DIVERT |

    @id:CAD-MS-FE7-05 @req:CAD-6.5.5.1-2
    Scenario: REJECT is routed to the network named, and the next answer is not
      A TESS request has no field for routeing, so over TNP1 only a terminal that reads the SS PDU can pass this.

      Given the network sends D-FACILITY with CAD REQUEST:
        | SS-CAD intercepting SwMI call identifier | 4711            |
        | Interception cause                       | Restricted area |
        | Circuit mode type                        | Speech          |
        | MNI                                      | MNI of V        |
      And the user gets TNSS-CAD-REQUEST indication
      When the user issues TNSS-CAD-REJECT response:
        | Rejection cause | Restricted area |
      Then the terminal sends U-FACILITY with CAD REJECT:
        | SS-CAD intercepting SwMI call identifier | 4711            |
        | Rejection cause                          | Restricted area |
        | Routeing                                 | Other SwMI      |
        | MNI                                      | MNI of V        |
      When the network sends D-FACILITY with CAD REQUEST:
        | SS-CAD intercepting SwMI call identifier | 4711                     |
        | Interception cause                       | Restricted basic service |
        | Circuit mode type                        | Speech                   |
      Then the user gets TNSS-CAD-REQUEST indication:
        | Interception cause | Restricted basic service |
        | Circuit mode type  | Speech                   |
      When the user issues TNSS-CAD-ACCEPT response
      Then the terminal sends U-FACILITY with CAD ACCEPT:
        | SS-CAD intercepting SwMI call identifier | 4711                  |
        | MNI                                      | absent or the network |

    @id:CAD-MS-FE7-06 @req:CAD-6.5.1-2
    Scenario: A dispatcher who is in some other call answers outside that call
      Given the terminal is in an incoming call
      And the network sends D-FACILITY with CAD REQUEST:
        | SS-CAD intercepting SwMI call identifier | 16001                    |
        | Interception cause                       | Restricted basic service |
        | Circuit mode type                        | Speech                   |
      And the user gets TNSS-CAD-REQUEST indication
      When the user issues TNSS-CAD-ACCEPT response
      Then the terminal sends U-FACILITY with CAD ACCEPT:
        | SS-CAD intercepting SwMI call identifier | 16001 |

    @id:CAD-MS-FE7-07 @req:CAD-6.5.5.2-1 @req:CAD-5.2.5-1 @req:CAD-6.1.5-1
    Scenario: CANCEL is indicated, and the terminal answers nothing by itself
      Given the network sends D-FACILITY with CAD REQUEST:
        | SS-CAD intercepting SwMI call identifier | 4711                     |
        | Interception cause                       | Restricted basic service |
        | Circuit mode type                        | Speech                   |
      And the user gets TNSS-CAD-REQUEST indication
      When the network sends D-FACILITY holding the bits "000110 10001 01001001100111 0"
      Then the user gets TNSS-CAD-CANCEL indication
      And the terminal sends nothing

    @id:CAD-MS-FE7-10 @req:CAD-6.5.5.1-2 @req:CAD-6.5.5.1-1 @req:CAD-6.5.5.2-1 @pics:cad.concurrent @display-suffices
    Scenario: Of two open requests, the later is cancelled and the earlier answered to its own SwMI
      A TESS request has no field for routeing, so over TNP1 only a terminal that reads the SS PDU can pass this.

      When the network sends D-FACILITY with CAD REQUEST and CAD REQUEST:
        | 1: SS-CAD intercepting SwMI call identifier | 101                      |
        | 1: Calling party                            | B                        |
        | 1: MNI                                      | MNI of V                 |
        | 2: SS-CAD intercepting SwMI call identifier | 202                      |
        | 2: Calling party                            | C                        |
        | Interception cause                          | Restricted basic service |
        | Circuit mode type                           | Speech                   |
      Then the user gets TNSS-CAD-REQUEST indication:
        | Call identifier | 101                |
        | MNI             | MNI of V or absent |
        | Calling party   | B or absent        |
      And the user gets TNSS-CAD-REQUEST indication:
        | Call identifier | 202         |
        | Calling party   | C or absent |
      When the network sends D-FACILITY with CAD CANCEL:
        | SS-CAD intercepting SwMI call identifier | 202 |
      Then the user gets TNSS-CAD-CANCEL indication:
        | Call identifier | 202 |
      When the user issues TNSS-CAD-ACCEPT response:
        | Call identifier | 101 |
      Then the terminal sends U-FACILITY with CAD ACCEPT:
        | SS-CAD intercepting SwMI call identifier | 101        |
        | Routeing                                 | Other SwMI |
        | MNI                                      | MNI of V   |

  Rule: The call comes to the dispatcher at once

    An answer may be call related or not: the note to tables 14 and 29 foresees both.

    Background:
      Given the network sends D-SETUP with CAD REQUEST:
        | Call identifier                          | 4711                     |
        | SS-CAD intercepting SwMI call identifier | 4711                     |
        | Interception cause                       | Restricted basic service |
        | Circuit mode type                        | Speech                   |

    @id:CAD-MS-FE7-08 @req:CAD-6.5.5.1-1 @req:CAD-6.5.1-1 @req:CAD-5.2.1-1
    Scenario: REQUEST in D-SETUP is indicated, and the dispatcher accepts after speaking to the caller
      Then the user gets TNSS-CAD-REQUEST indication:
        | Interception cause | Restricted basic service |
        | Circuit mode type  | Speech                   |
      And the call is connected
      When the user issues TNSS-CAD-ACCEPT response
      Then the terminal sends CAD ACCEPT
      And its bits are "000110 01111 01001001100111 0"

    @id:CAD-MS-FE7-09 @req:CAD-6.5.5.2-1 @req:CAD-5.2.5-1 @req:CAD-6.5.1-1
    Scenario: CANCEL in the release of the diverted call is indicated
      Given the user gets TNSS-CAD-REQUEST indication
      And the call is connected
      When the network sends D-RELEASE with CAD CANCEL:
        | SS-CAD intercepting SwMI call identifier | 4711 |
      Then the user gets TNSS-CAD-CANCEL indication
