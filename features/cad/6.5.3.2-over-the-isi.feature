@cad @swmi @pics:cad @pics:isi.isiss
Feature: EN 300 392-12-6 clause 6.5.3.2, a dispatcher or a caller in another SwMI

  Rule: The dispatcher is in another SwMI

    Background:
      Given user A has the profile "CAD remote dispatcher"
      And user B has the profile "ordinary"
      And user R has the profile "remote dispatcher"

    @id:CAD-SW-ISI-01 @req:CAD-6.5.3.2-11 @req:CAD-4.2-1 @req:CAD-6.1.18-1 @req:CAD-6.2.11-1
    Scenario: REQUEST goes by ANF-ISISS with the SwMI's MNI, and ACCEPT comes back
      When user A calls user B
      Then user A gets CAD INTERCEPTED:
        | Interception cause | Restricted basic service |
        | Dispatcher         | R or absent              |
      And neighbour N1 gets ANF-ISISS with CAD REQUEST:
        | Routeing                                 | SwMI to MS               |
        | Destination MS                           | R                        |
        | SS-CAD intercepting SwMI call identifier | $call                    |
        | Interception cause                       | Restricted basic service |
        | Circuit mode type                        | Speech                   |
        | Calling party                            | A or absent              |
        | Called party                             | B or absent              |
        | MNI                                      | the SwMI                 |
      And user B gets nothing
      When neighbour N1 sends CAD ACCEPT:
        | Source MS                                | R     |
        | SS-CAD intercepting SwMI call identifier | $call |
      Then user A gets CAD ACCEPTED
      And user B gets D-SETUP:
        | Calling party | A or absent |

    @id:CAD-SW-ISI-02 @req:CAD-6.5.3.2-11 @req:CAD-6.5.3.2-8
    Scenario: REJECT from the other SwMI ends the call
      Given user A calls user B
      And user A may get CAD INTERCEPTED
      And neighbour N1 gets CAD REQUEST:
        | SS-CAD intercepting SwMI call identifier | $call |
      When neighbour N1 sends CAD REJECT:
        | Source MS                                | R                        |
        | SS-CAD intercepting SwMI call identifier | $call                    |
        | Rejection cause                          | Restricted basic service |
      Then user A gets CAD REJECTED:
        | Rejection cause | Restricted basic service |
        | Dispatcher      | R or absent              |
      And user A gets D-RELEASE or D-DISCONNECT
      And user B gets nothing

    @id:CAD-SW-ISI-03 @req:CAD-6.5.3.2-10 @req:CAD-4.2-1
    Scenario: CANCEL follows the REQUEST to the other SwMI
      Given user A calls user B
      And user A may get CAD INTERCEPTED
      And neighbour N1 gets CAD REQUEST:
        | SS-CAD intercepting SwMI call identifier | $call |
      When user A hangs up
      Then neighbour N1 gets ANF-ISISS with CAD CANCEL:
        | Routeing                                 | SwMI to MS |
        | Destination MS                           | R          |
        | SS-CAD intercepting SwMI call identifier | $call      |

  @pics:isi.group
  Rule: A user of another SwMI calls a restricted group

    The first CAD PDU may come in PSS1 CONNECT, as annex B of EN 300 392-3-3 shows. FACILITY will do only once the
    signalling connection exists.

    Background:
      Given group G has the profile "CAD group"
      And user D has the profile "dispatcher"
      And user R belongs to neighbour N1

    @id:CAD-SW-ISI-04 @req:CAD-6.5.3.2-15 @req:CAD-6.5.3.1-2 @req:CAD-4.2-1
    Scenario: INTERCEPTED and ACCEPTED reach the caller before the group call is set up
      When neighbour N1 sends ISI-ORIGINATING SETUP:
        | Called party  | G |
        | Calling party | R |
      Then neighbour N1 gets CALL RELATED ANF-ISISS with CAD INTERCEPTED:
        | PSS1 message       | PROGRESS or CONNECT or FACILITY                                      |
        | Routeing           | To the MS                                                            |
        | Interception cause | including Restricted basic service or Restricted destination address |
        | Dispatcher         | D or absent                                                          |
      And user D gets D-FACILITY with CAD REQUEST:
        | SS-CAD intercepting SwMI call identifier | $call                                                                |
        | Interception cause                       | including Restricted basic service or Restricted destination address |
        | Circuit mode type                        | Speech                                                               |
        | Calling party                            | R or absent                                                          |
        | Called party                             | G or absent                                                          |
      And group G gets nothing
      When user D sends U-FACILITY with CAD ACCEPT:
        | SS-CAD intercepting SwMI call identifier | $call |
      Then neighbour N1 gets CALL RELATED ANF-ISISS with CAD ACCEPTED:
        | PSS1 message | PROGRESS or CONNECT or FACILITY |
        | Routeing     | To the MS                       |
      And neighbour N1 gets ISI-SETUP INITIATE:
        | Connected party                     | G            |
        | Calling party                       | R            |
        | Basic service information           | Speech group |
        | Dispatcher acceptance               | 1            |
        | SS-CLIR invoked for calling party   | Not invoked  |
        | SS-COLR invoked for connected group | Not invoked  |

    @id:CAD-SW-ISI-05 @req:CAD-6.5.3.2-8 @req:CAD-4.2-1
    Scenario: REJECTED reaches the caller, and the call is cleared over the ISI
      Given neighbour N1 sends ISI-ORIGINATING SETUP:
        | Called party  | G |
        | Calling party | R |
      And neighbour N1 may get CAD INTERCEPTED
      And user D gets CAD REQUEST:
        | SS-CAD intercepting SwMI call identifier | $call |
      When user D sends U-FACILITY with CAD REJECT:
        | SS-CAD intercepting SwMI call identifier | $call                    |
        | Rejection cause                          | Restricted basic service |
      Then neighbour N1 gets CALL RELATED ANF-ISISS with CAD REJECTED:
        | Routeing        | To the MS                |
        | Rejection cause | Restricted basic service |
        | Dispatcher      | D or absent              |
      And neighbour N1 gets ISI-REJECT or ISI-RELEASE
      And group G gets nothing

    @id:CAD-SW-GRP-01 @req:CAD-6.5.3.2-10
    Scenario: A caller who gives up in the other SwMI cancels the request
      Given neighbour N1 sends ISI-ORIGINATING SETUP:
        | Called party  | G |
        | Calling party | R |
      And neighbour N1 may get CAD INTERCEPTED
      And user D gets CAD REQUEST:
        | SS-CAD intercepting SwMI call identifier | $call |
      When neighbour N1 sends ISI-DISCONNECT
      Then user D gets D-FACILITY with CAD CANCEL:
        | SS-CAD intercepting SwMI call identifier | $call |
      And neighbour N1 may get ISI-RELEASE
      And group G gets nothing

    @id:CAD-SW-GRP-02 @req:CAD-6.5.3.2-6 @req:CAD-6.5.3.1-2
    Scenario Outline: The accepted call is set up as the other SwMI asked: <row>
      Given neighbour N1 sends ISI-ORIGINATING SETUP:
        | Called party              | G         |
        | Calling party             | R         |
        | Basic service information | <service> |
      And neighbour N1 may get CAD INTERCEPTED
      And user D gets CAD REQUEST:
        | SS-CAD intercepting SwMI call identifier | $call |
      When user D sends U-FACILITY with CAD ACCEPT:
        | SS-CAD intercepting SwMI call identifier | $call |
      Then neighbour N1 gets CALL RELATED ANF-ISISS with CAD ACCEPTED:
        | Routeing | To the MS |
      And neighbour N1 gets ISI-SETUP INITIATE:
        | Connected party                     | G           |
        | Calling party                       | R           |
        | Basic service information           | <service>   |
        | Dispatcher acceptance               | 1           |
        | SS-CLIR invoked for calling party   | Not invoked |
        | SS-COLR invoked for connected group | Not invoked |

      @pics:encryption
      Examples:
        | row       | service                 |
        | encrypted | Speech group, encrypted |

      @pics:group.broadcast
      Examples:
        | row       | service          |
        | broadcast | Speech broadcast |

    @id:CAD-SW-ISI-06 @req:CAD-6.1.11-2 @req:CAD-6.5.3.2-7
    Scenario: ISI-CONNECT says that the call has been diverted to a dispatcher
      Given neighbour N1 sends ISI-ORIGINATING SETUP:
        | Called party  | G |
        | Calling party | R |
      And neighbour N1 may get CAD INTERCEPTED
      And user D gets CAD REQUEST:
        | SS-CAD intercepting SwMI call identifier | $call |
      When user D sends U-FACILITY with CAD DIVERT:
        | SS-CAD intercepting SwMI call identifier | $call |
      And user D answers
      Then neighbour N1 has got ISI-SETUP INITIATE:
        | Calling party                       | R           |
        | Dispatcher acceptance               | 0           |
        | SS-CLIR invoked for calling party   | Not invoked |
        | SS-COLR invoked for connected group | Not invoked |
      When neighbour N1 sends ISI-SETUP ACKNOWLEDGE
      Then neighbour N1 gets ISI-CONNECT:
        | Call diverted to dispatcher | 1 |
      And user D may get D-CONNECT ACKNOWLEDGE
      And user D may get D-SETUP with CAD REQUEST
      And neighbour N1 has got CALL RELATED ANF-ISISS with CAD DIVERTED:
        | Routeing           | To the MS                                                            |
        | Interception cause | including Restricted basic service or Restricted destination address |
        | Dispatcher         | D or absent                                                          |
      And group G gets nothing
