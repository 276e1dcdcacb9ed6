@cad @swmi @pics:cad @pics:isi.isiss @pics:isi.individual
Feature: EN 300 392-12-6 clause 6.5.3.2, authorization of individual calls over the ISI

  The layouts of ANF-ISIIC are an unconfirmed coding, and its procedures are not at hand. These cases check what CAD
  says of its PDUs. They do not check how a set-up shows forward switching.

  Rule: A restricted user calls a user of another SwMI

    Background:
      Given user A has the profile "CAD outgoing speech"
      And user D has the profile "dispatcher"
      And user R belongs to neighbour N1

    @id:CAD-SW-ISI-07 @req:CAD-6.5.3.1-1 @req:CAD-6.5.3.2-6
    Scenario: The call crosses the ISI only when it has been accepted
      When user A calls user R
      Then user A gets CAD INTERCEPTED:
        | Interception cause | Restricted basic service |
        | Dispatcher         | D or absent              |
      And user D gets CAD REQUEST:
        | SS-CAD intercepting SwMI call identifier | $call                    |
        | Interception cause                       | Restricted basic service |
        | Circuit mode type                        | Speech                   |
        | Calling party                            | A or absent              |
        | Called party                             | TSI of R or absent       |
      And neighbour N1 gets no ISIIC-SETUP
      When user D sends U-FACILITY with CAD ACCEPT:
        | SS-CAD intercepting SwMI call identifier | $call |
      Then user A gets CAD ACCEPTED
      And neighbour N1 gets ISIIC-SETUP:
        | Called party              | R                 |
        | Calling party             | A                 |
        | Basic service information | Speech individual |
        | Simplex/duplex selection  | Simplex           |
        | Hook method selection     | Hook              |

  Rule: An accepted call goes on as it was asked for

    Background:
      Given user D has the profile "dispatcher"
      And user R belongs to neighbour N1

    @id:CAD-SW-ISI-15 @req:CAD-6.5.3.2-6 @req:CAD-6.5.3.1-1
    Scenario Outline: A <row> call crosses the ISI with its original set-up
      Given user A has the profile "CAD outgoing <restricted>"
      And user A calls user R:
        | Basic service information | <service>  |
        | Simplex/duplex selection  | <duplex>   |
        | Hook method selection     | <hook>     |
        | Call priority             | <priority> |
      And user A may get CAD INTERCEPTED
      And user D gets CAD REQUEST:
        | SS-CAD intercepting SwMI call identifier | $call |
      When user D sends U-FACILITY with CAD ACCEPT:
        | SS-CAD intercepting SwMI call identifier | $call |
      Then user A gets CAD ACCEPTED
      And neighbour N1 gets ISIIC-SETUP:
        | Called party              | R         |
        | Calling party             | A         |
        | Basic service information | <service> |
        | Simplex/duplex selection  | <duplex>  |
        | Hook method selection     | <hook>    |
        | Call priority             | <kept>    |

      Examples:
        | row       | restricted | service                          | duplex  | hook   | priority | kept |
        | duplex    | speech     | Speech individual, encrypted     | Duplex  | Hook   | 0        | any  |
        | protected | data       | Data 2.4 N=8 individual, 2 slots | Simplex | Direct | 0        | any  |

      @pics:cad.priority
      Examples:
        | row      | restricted | service           | duplex  | hook | priority | kept |
        | priority | speech     | Speech individual | Simplex | Hook | 11       | 11   |

    @id:CAD-SW-ISI-16 @req:CAD-6.5.3.2-6 @req:CAD-6.5.3.1-2
    Scenario Outline: A <row> call from the ISI is held, and then offered with its original set-up
      Given user B has the profile "CAD incoming speech"
      When neighbour N1 sends ISIIC-SETUP:
        | Called party              | B         |
        | Calling party             | R         |
        | Basic service information | <service> |
        | Simplex/duplex selection  | <duplex>  |
        | Hook method selection     | <hook>    |
      Then neighbour N1 gets CALL RELATED ANF-ISISS with CAD INTERCEPTED:
        | Routeing           | To the MS                |
        | Interception cause | Restricted basic service |
        | Dispatcher         | D or absent              |
      And user D gets CAD REQUEST:
        | SS-CAD intercepting SwMI call identifier | $call                    |
        | Interception cause                       | Restricted basic service |
        | Circuit mode type                        | Speech                   |
        | Calling party                            | TSI of R or absent       |
        | Called party                             | B or absent              |
      And user B gets nothing
      When user D sends U-FACILITY with CAD ACCEPT:
        | SS-CAD intercepting SwMI call identifier | $call |
      Then neighbour N1 gets CALL RELATED ANF-ISISS with CAD ACCEPTED:
        | Routeing | To the MS |
      And user B gets D-SETUP:
        | Basic service information | <service>          |
        | Simplex/duplex selection  | <duplex>           |
        | Hook method selection     | <hook>             |
        | Calling party             | TSI of R or absent |

      Examples:
        | row    | service                      | duplex  | hook   |
        | duplex | Speech individual            | Duplex  | Hook   |
        | direct | Speech individual, encrypted | Simplex | Direct |

  Rule: A user of another SwMI calls a restricted user

    The first CAD PDU goes in PSS1 PROGRESS. FACILITY will do only once the signalling connection exists.

    Background:
      Given user B has the profile "CAD incoming speech"
      And user D has the profile "dispatcher"
      And user R belongs to neighbour N1

    @id:CAD-SW-ISI-08 @req:CAD-6.5.3.2-15 @req:CAD-6.5.3.1-2 @req:CAD-6.5.3.2-3
    Scenario: INTERCEPTED and ACCEPTED reach the caller, and only then is the call offered
      When neighbour N1 sends ISIIC-SETUP:
        | Called party  | B |
        | Calling party | R |
      Then neighbour N1 gets CALL RELATED ANF-ISISS with CAD INTERCEPTED:
        | PSS1 message       | not early FACILITY       |
        | Routeing           | To the MS                |
        | Interception cause | Restricted basic service |
        | Dispatcher         | D or absent              |
      And user D gets D-FACILITY with CAD REQUEST:
        | SS-CAD intercepting SwMI call identifier | $call                    |
        | Interception cause                       | Restricted basic service |
        | Circuit mode type                        | Speech                   |
        | Calling party                            | TSI of R or absent       |
        | Called party                             | B or absent              |
      And user B gets nothing
      When user D sends U-FACILITY with CAD ACCEPT:
        | SS-CAD intercepting SwMI call identifier | $call |
      Then neighbour N1 gets CALL RELATED ANF-ISISS with CAD ACCEPTED:
        | PSS1 message | not early FACILITY |
        | Routeing     | To the MS          |
      And user B gets D-SETUP:
        | Basic service information | Speech individual  |
        | Simplex/duplex selection  | Simplex            |
        | Calling party             | TSI of R or absent |

  Rule: The dispatcher decides on a call from another SwMI

    Background:
      Given user B has the profile "CAD incoming speech"
      And user D has the profile "dispatcher"
      And user R belongs to neighbour N1
      And neighbour N1 sends ISIIC-SETUP:
        | Called party  | B |
        | Calling party | R |
      And neighbour N1 may get CAD INTERCEPTED
      And user D gets CAD REQUEST:
        | SS-CAD intercepting SwMI call identifier | $call |

    @id:CAD-SW-ISI-09 @req:CAD-6.5.3.2-8
    Scenario: REJECTED reaches the caller, and the call is cleared over the ISI
      When user D sends U-FACILITY with CAD REJECT:
        | SS-CAD intercepting SwMI call identifier | $call                    |
        | Rejection cause                          | Restricted basic service |
      Then neighbour N1 gets CALL RELATED ANF-ISISS with CAD REJECTED:
        | Routeing        | To the MS                |
        | Rejection cause | Restricted basic service |
        | Dispatcher      | D or absent              |
      And neighbour N1 gets ISIIC-DISCONNECT
      And user B gets nothing

    @id:CAD-SW-ISI-10 @req:CAD-6.1.11-2 @req:CAD-6.5.3.2-7
    Scenario: The answer says that the call has been diverted to a dispatcher
      When user D sends U-FACILITY with CAD DIVERT:
        | SS-CAD intercepting SwMI call identifier | $call |
      And user D may get D-SETUP with CAD REQUEST
      And user D answers
      Then neighbour N1 gets ISIIC-CONNECT:
        | Call diverted to dispatcher | Diverted |
      And neighbour N1 has got CALL RELATED ANF-ISISS with CAD DIVERTED:
        | Routeing           | To the MS                |
        | Interception cause | Restricted basic service |
        | Dispatcher         | D or absent              |
      And user B gets nothing

    @id:CAD-SW-ISI-11 @req:CAD-6.5.3.2-10
    Scenario: The dispatcher gets CANCEL when the caller's SwMI clears the call
      When neighbour N1 sends ISIIC-DISCONNECT
      Then user D gets CAD CANCEL:
        | SS-CAD intercepting SwMI call identifier | $call |
      And user B gets nothing

  Rule: The call is diverted to a dispatcher in another SwMI

    Background:
      Given user B has the profile "ordinary"
      And user R has the profile "remote dispatcher"

    @id:CAD-SW-ISI-12 @req:CAD-6.5.3.2-12 @req:CAD-6.5.3.2-4 @req:CAD-6.5.3.2-9
    Scenario: DIVERT sets the call up over the ISI, and ACCEPT in that call releases the dispatcher
      Given user A has the profile "CAD remote dispatcher"
      And user A calls user B
      And user A may get CAD INTERCEPTED
      And neighbour N1 gets CAD REQUEST:
        | SS-CAD intercepting SwMI call identifier | $call |
      When neighbour N1 sends CAD DIVERT:
        | Source MS                                | R     |
        | SS-CAD intercepting SwMI call identifier | $call |
      Then neighbour N1 gets ISIIC-SETUP:
        | Called party  | R |
        | Calling party | A |
      And neighbour N1 may get CALL RELATED ANF-ISISS with CAD REQUEST
      When neighbour N1 sends ISIIC-CONNECT
      Then user A is connected
      And user A has got CAD DIVERTED:
        | Interception cause | Restricted basic service |
        | Dispatcher         | R or absent              |
      And user B gets nothing
      When neighbour N1 sends CALL RELATED ANF-ISISS with CAD ACCEPT:
        | Routeing                                 | To the SwMI |
        | SS-CAD intercepting SwMI call identifier | $call       |
      Then user A gets CAD ACCEPTED
      And neighbour N1 gets ISIIC-DISCONNECT
      And user B gets D-SETUP:
        | Calling party | A or absent |

    @id:CAD-SW-ISI-13 @req:CAD-6.1.18-3 @req:CAD-6.5.3.2-1 @pics:cad.definition
    Scenario: With immediate set-up, the REQUEST goes with the call and still names both parties
      Given user U has the profile "authorized user"
      And user M has the profile "CAD managed"
      And user U sends CAD DEFINE:
        | Restricted user                           | M                          |
        | Type of restriction change                | Add specified restrictions |
        | Activation type                           | Activated                  |
        | Interception type                         | 0                          |
        | Basic service restriction - called party  | No restrictions            |
        | Basic service restriction - calling party | No restrictions            |
        | Dispatcher                                | R                          |
        | Restricted destination                    | B                          |
      And user U gets CAD DEFINE ACK:
        | Definition result | Accepted |
      When user M calls user B
      Then neighbour N1 gets ISIIC-SETUP:
        | Called party  | R |
        | Calling party | M |
      And neighbour N1 gets CALL RELATED ANF-ISISS with CAD REQUEST:
        | Routeing           | To the MS                                                                                   |
        | Interception cause | Restricted destination address or Restricted destination address + Restricted basic service |
        | Circuit mode type  | Speech                                                                                      |
        | Calling party      | M                                                                                           |
        | Called party       | B                                                                                           |
        | MNI                | the SwMI or absent                                                                          |
      When neighbour N1 sends ISIIC-CONNECT
      Then user M is connected
      And user M has got CAD DIVERTED:
        | Interception cause | Restricted destination address or Restricted destination address + Restricted basic service |
        | Dispatcher         | R or absent                                                                                 |
      And user B gets nothing

  Rule: The SwMI is the dispatcher's

    @id:CAD-SW-ISI-14 @req:CAD-6.5.5.1-4
    Scenario: An ACCEPT that comes before the dispatcher is alerted goes back in PSS1 PROGRESS
      Given user D has the profile "dispatcher"
      And users R and S belong to neighbour N1
      When neighbour N1 sends ISIIC-SETUP with CAD REQUEST:
        | Routeing                                 | To the MS                      |
        | ISIIC-SETUP: Called party                | D                              |
        | ISIIC-SETUP: Calling party               | R                              |
        | SS-CAD intercepting SwMI call identifier | 9876                           |
        | Interception cause                       | Restricted destination address |
        | Circuit mode type                        | Speech                         |
        | CAD REQUEST: Calling party               | R                              |
        | CAD REQUEST: Called party                | S                              |
        | MNI                                      | N1                             |
      Then user D gets D-SETUP or D-INFO with CAD REQUEST:
        | SS-CAD intercepting SwMI call identifier | 9876                           |
        | Interception cause                       | Restricted destination address |
        | Circuit mode type                        | Speech                         |
        | CAD REQUEST: Calling party               | TSI of R                       |
        | CAD REQUEST: Called party                | TSI of S                       |
        | MNI                                      | N1                             |
      When user D sends U-INFO with CAD ACCEPT:
        | Routeing                                 | End SwMI |
        | SS-CAD intercepting SwMI call identifier | 9876     |
      Then neighbour N1 gets CALL RELATED ANF-ISISS with CAD ACCEPT:
        | PSS1 message                             | not early FACILITY |
        | Routeing                                 | To the SwMI        |
        | SS-CAD intercepting SwMI call identifier | 9876               |
