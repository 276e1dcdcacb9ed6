# Needs ccbs.cancel, since the harness takes back each request with CANCEL after the case.
@ccbs @swmi @pics:ccbs.group @pics:isi.isiss @pics:ccbs.cancel
Feature: EN 300 392-12-13 clauses 5.2.1.5 to 5.2.1.14, the originating SwMI with other calls and several requests

  The busy party is a group of neighbour N1. The SwMI may use another identifier towards N1 than on the air.

  Background:
    Given group H has the profile "neighbour's group"

  @id:CCBS-SW-REMOTE-01 @req:CCBS-5.2.1.12-2 @req:CCBS-5.2.1.2-1 @req:CCBS-5.2.1.7-2 @req:CCBS-5.1.2-2 @pics:ccbs.recall
  Scenario Outline: A <row> call keeps its parameters in the offer, in MONITOR and in the new set-up
    Given user A has the profile "CCBS"
    And user A calls group H:
      | Basic service information | <service>  |
      | Call priority             | <priority> |
      | Area selection            | <area>     |
    And neighbour N1 gets ISI-ORIGINATING SETUP
    When neighbour N1 sends ISI-RELEASE:
      | Disconnect cause | Called party busy |
    And user A gets D-RELEASE or D-DISCONNECT
    Then user A gets CCBS CALL-INFORMATION-RETENTION:
      | TETRA call identifier     | $call                     |
      | Basic service information | <service>                 |
      | Call priority             | <priority>                |
      | Area selection            | <area>                    |
      | SS-CLIR/COLR invoked      | Default or No restriction |
      | Called party              | H                         |
    When user A sends CCBS REQUEST:
      | TETRA call identifier | $call |
    Then neighbour N1 gets CCBS MONITOR:
      | CCBSI                     | $remote    |
      | Calling party             | A          |
      | Called party              | H          |
      | Basic service information | <service>  |
      | Call priority             | <priority> |
      | Retain capability         | Retain     |
    When neighbour N1 sends CCBS MONITOR ACK:
      | CCBSI                     | $remote    |
      | Calling party             | A          |
      | Called party              | H          |
      | Accept/Reject             | Successful |
      | Call priority             | <priority> |
      | Basic service information | <service>  |
      | Area selection            | 0          |
      | Retain capability         | Retain     |
    Then user A has got CCBS REQUEST ACK:
      | CCBS request result | Successful |
      | CCBSI               | $id        |
    When neighbour N1 sends CCBS FREE-NOTIFICATION:
      | CCBSI         | $remote |
      | Calling party | A       |
      | Called party  | H       |
    Then user A gets CCBS RECALL:
      | CCBSI | $id |
    When user A calls group H with CCBS CCBSI:
      | CCBSI                     | $id        |
      | Basic service information | <service>  |
      | Call priority             | <priority> |
      | Area selection            | <area>     |
    Then neighbour N1 gets ISI-ORIGINATING SETUP:
      | Basic service information         | <service>  |
      | Call priority                     | <priority> |
      | Calling party                     | A          |
      | Called party                      | H          |
      | SS-CLIR invoked for calling party | 0          |
    And neighbour N1 gets CALL RELATED ANF-ISISS with CCBS CCBSI:
      | Routeing | To the SwMI |
      | CCBSI    | $remote     |

    Examples:
      | row          | service                                  | priority | area |
      | data         | Data 7.2 group                           | 0        | 15   |
      | encrypted    | Speech group, encrypted                  | 1        | 0    |
      | acknowledged | Data 2.4 N=8 acknowledged group, 4 slots | 4        | 0    |
      | broadcast    | Speech broadcast                         | 2        | 0    |

    @pics:ccbs.priority
    Examples:
      | row      | service      | priority | area |
      | priority | Speech group | 11       | 0    |

  @id:CCBS-SW-REMOTE-02 @req:CCBS-5.2.1.12-2 @req:CCBS-5.2.1.15-2 @pics:ccbs.recall @pics:clir.temporary
  Scenario: A restricted caller is named in MONITOR, and marked as restricted in the new set-up
    Given user A has the profile "CCBS with CLIR"
    And user A calls group H:
      | CLIR control | Restriction |
    And neighbour N1 gets ISI-ORIGINATING SETUP
    And neighbour N1 sends ISI-RELEASE:
      | Disconnect cause | Called party busy |
    And user A gets D-RELEASE or D-DISCONNECT
    And user A gets CCBS CALL-INFORMATION-RETENTION:
      | TETRA call identifier | $call |
    When user A sends CCBS REQUEST:
      | TETRA call identifier | $call |
    Then neighbour N1 gets CCBS MONITOR:
      | CCBSI                     | $remote      |
      | Calling party             | A            |
      | Called party              | H            |
      | Call priority             | 0            |
      | Basic service information | Speech group |
      | Retain capability         | Retain       |
    When neighbour N1 sends CCBS MONITOR ACK:
      | CCBSI                     | $remote      |
      | Calling party             | A            |
      | Called party              | H            |
      | Accept/Reject             | Successful   |
      | Call priority             | 0            |
      | Basic service information | Speech group |
      | Area selection            | 0            |
      | Retain capability         | Retain       |
    And user A has got CCBS REQUEST ACK:
      | CCBS request result | Successful |
      | CCBSI               | $id        |
    And neighbour N1 sends CCBS FREE-NOTIFICATION:
      | CCBSI         | $remote |
      | Calling party | A       |
      | Called party  | H       |
    Then user A gets CCBS RECALL:
      | CCBSI | $id |
    When user A calls group H with CCBS CCBSI:
      | CCBSI        | $id         |
      | CLIR control | Restriction |
    Then neighbour N1 gets ISI-ORIGINATING SETUP:
      | SS-CLIR invoked for calling party | 1 |
      | Calling party                     | A |
      | Called party                      | H |
    And neighbour N1 gets CALL RELATED ANF-ISISS with CCBS CCBSI:
      | Routeing | To the SwMI |
      | CCBSI    | $remote     |

  @id:CCBS-SW-REMOTE-03 @req:CCBS-5.2.1.14-1 @req:CCBS-5.2.1.12-1 @pics:ccbs.recall @pics:ccbs.several
  Scenario Outline: Two users wait for one group, and a free notification recalls only user <row>, whom it names
    Given users A and F have the profile "CCBS"
    And user A calls group H
    And neighbour N1 gets ISI-ORIGINATING SETUP
    And neighbour N1 sends ISI-RELEASE:
      | Disconnect cause | Called party busy |
    And user A gets D-RELEASE or D-DISCONNECT
    And user A gets CCBS CALL-INFORMATION-RETENTION:
      | TETRA call identifier | $callIdA |
    And user A sends CCBS REQUEST:
      | TETRA call identifier | $callIdA |
    And neighbour N1 gets CCBS MONITOR:
      | CCBSI | $remoteA |
    And neighbour N1 sends CCBS MONITOR ACK:
      | CCBSI                     | $remoteA     |
      | Calling party             | A            |
      | Called party              | H            |
      | Accept/Reject             | Successful   |
      | Call priority             | 0            |
      | Basic service information | Speech group |
      | Area selection            | 0            |
      | Retain capability         | Retain       |
    And user A has got CCBS REQUEST ACK:
      | CCBS request result | Successful |
      | CCBSI               | $idA       |
    And user F calls group H
    And neighbour N1 gets ISI-ORIGINATING SETUP
    And neighbour N1 sends ISI-RELEASE:
      | Disconnect cause | Called party busy |
    And user F gets D-RELEASE or D-DISCONNECT
    And user F gets CCBS CALL-INFORMATION-RETENTION:
      | TETRA call identifier | $callF |
    When user F sends CCBS REQUEST:
      | TETRA call identifier | $callF |
    Then neighbour N1 gets CCBS MONITOR:
      | CCBSI                     | $remoteF     |
      | Calling party             | F            |
      | Called party              | H            |
      | Call priority             | 0            |
      | Basic service information | Speech group |
      | Retain capability         | Retain       |
    When neighbour N1 sends CCBS MONITOR ACK:
      | CCBSI                     | $remoteF     |
      | Calling party             | F            |
      | Called party              | H            |
      | Accept/Reject             | Successful   |
      | Call priority             | 0            |
      | Basic service information | Speech group |
      | Area selection            | 0            |
      | Retain capability         | Retain       |
    And user F has got CCBS REQUEST ACK:
      | CCBS request result | Successful |
      | CCBSI               | $idF       |
    And neighbour N1 sends CCBS FREE-NOTIFICATION:
      | CCBSI         | <remote> |
      | Calling party | <row>    |
      | Called party  | H        |
    Then user <row> gets CCBS RECALL:
      | CCBSI | <id> |
    And user <other> gets no CCBS RECALL

    Examples:
      | row | id   | remote   | other |
      | A   | $idA | $remoteA | F     |
      | F   | $idF | $remoteF | A     |

  @id:CCBS-SW-REMOTE-04 @req:CCBS-5.2.1.14-1 @req:CCBS-5.2.1.7-2 @pics:ccbs.recall @pics:ccbs.several
  Scenario Outline: Of one user's two requests, the <row> is reported free and set up under its identifier
    Given user A has the profile "CCBS"
    And user A calls group H
    And neighbour N1 gets ISI-ORIGINATING SETUP
    And neighbour N1 sends ISI-RELEASE:
      | Disconnect cause | Called party busy |
    And user A gets D-RELEASE or D-DISCONNECT
    And user A gets CCBS CALL-INFORMATION-RETENTION:
      | TETRA call identifier | $callOlder |
    And user A sends CCBS REQUEST:
      | TETRA call identifier | $callOlder |
    And neighbour N1 gets CCBS MONITOR:
      | CCBSI | $remoteOlder |
    And neighbour N1 sends CCBS MONITOR ACK:
      | CCBSI                     | $remoteOlder |
      | Calling party             | A            |
      | Called party              | H            |
      | Accept/Reject             | Successful   |
      | Call priority             | 0            |
      | Basic service information | Speech group |
      | Area selection            | 0            |
      | Retain capability         | Retain       |
    And user A has got CCBS REQUEST ACK:
      | CCBS request result | Successful |
      | CCBSI               | $older     |
    And user A calls group H:
      | Basic service information | Data 7.2 group |
    And neighbour N1 gets ISI-ORIGINATING SETUP
    And neighbour N1 sends ISI-RELEASE:
      | Disconnect cause | Called party busy |
    And user A gets D-RELEASE or D-DISCONNECT
    And user A gets CCBS CALL-INFORMATION-RETENTION:
      | TETRA call identifier | $callNewer |
    And user A sends CCBS REQUEST:
      | TETRA call identifier | $callNewer |
    And neighbour N1 gets CCBS MONITOR:
      | CCBSI | $remoteNewer |
    And neighbour N1 sends CCBS MONITOR ACK:
      | CCBSI                     | $remoteNewer   |
      | Calling party             | A              |
      | Called party              | H              |
      | Accept/Reject             | Successful     |
      | Call priority             | 0              |
      | Basic service information | Data 7.2 group |
      | Area selection            | 0              |
      | Retain capability         | Retain         |
    And user A has got CCBS REQUEST ACK:
      | CCBS request result | Successful |
      | CCBSI               | $newer     |
    When neighbour N1 sends CCBS FREE-NOTIFICATION:
      | CCBSI         | <remote> |
      | Calling party | A        |
      | Called party  | H        |
    Then user A gets CCBS RECALL:
      | CCBSI | <id> |
    When user A calls group H with CCBS CCBSI:
      | CCBSI                     | <id>      |
      | Basic service information | <service> |
    Then neighbour N1 gets ISI-ORIGINATING SETUP:
      | Basic service information         | <service> |
      | Calling party                     | A         |
      | Called party                      | H         |
      | SS-CLIR invoked for calling party | 0         |
    And neighbour N1 gets CALL RELATED ANF-ISISS with CCBS CCBSI:
      | Routeing | To the SwMI |
      | CCBSI    | <remote>    |

    Examples:
      | row   | id     | remote       | service        |
      | older | $older | $remoteOlder | Speech group   |
      | newer | $newer | $remoteNewer | Data 7.2 group |

  @id:CCBS-SW-REMOTE-05 @req:CCBS-5.2.1.14-1 @pics:ccbs.recall
  Scenario: A free notification for a foreign user with user A's SSI recalls nobody
    Given user A has the profile "CCBS"
    And user Y belongs to another country, with the SSI of user A
    And user A calls group H
    And neighbour N1 gets ISI-ORIGINATING SETUP
    And neighbour N1 sends ISI-RELEASE:
      | Disconnect cause | Called party busy |
    And user A gets D-RELEASE or D-DISCONNECT
    And user A gets CCBS CALL-INFORMATION-RETENTION:
      | TETRA call identifier | $callId |
    And user A sends CCBS REQUEST:
      | TETRA call identifier | $callId |
    And neighbour N1 gets CCBS MONITOR:
      | CCBSI | $remote |
    And neighbour N1 sends CCBS MONITOR ACK:
      | CCBSI                     | $remote      |
      | Calling party             | A            |
      | Called party              | H            |
      | Accept/Reject             | Successful   |
      | Call priority             | 0            |
      | Basic service information | Speech group |
      | Area selection            | 0            |
      | Retain capability         | Retain       |
    And user A has got CCBS REQUEST ACK:
      | CCBS request result | Successful |
      | CCBSI               | $id        |
    When neighbour N1 sends CCBS FREE-NOTIFICATION:
      | CCBSI         | $remote |
      | Calling party | Y       |
      | Called party  | H       |
    Then user A gets no CCBS RECALL
    And neighbour N1 may get CCBS CANCELLATION:
      | Calling party | Y |
    When neighbour N1 sends CCBS FREE-NOTIFICATION:
      | CCBSI         | $remote |
      | Calling party | A       |
      | Called party  | H       |
    Then user A gets CCBS RECALL:
      | CCBSI | $id |

  # Table 18 has the value 7 but not the value 6.
  @id:CCBS-SW-REMOTE-06 @req:CCBS-5.2.1.5-1 @req:CCBS-5.2.1.3-2 @pics:ccbs.cancellation
  Scenario Outline: The cancellation of <row> is passed on, with no false cause
    Given user A has the profile "CCBS"
    And user A calls group H
    And neighbour N1 gets ISI-ORIGINATING SETUP
    And neighbour N1 sends ISI-RELEASE:
      | Disconnect cause | Called party busy |
    And user A gets D-RELEASE or D-DISCONNECT
    And user A gets CCBS CALL-INFORMATION-RETENTION:
      | TETRA call identifier | $callId |
    And user A sends CCBS REQUEST:
      | TETRA call identifier | $callId |
    And neighbour N1 gets CCBS MONITOR:
      | CCBSI | $remote |
    And neighbour N1 sends CCBS MONITOR ACK:
      | CCBSI                     | $remote      |
      | Calling party             | A            |
      | Called party              | H            |
      | Accept/Reject             | Successful   |
      | Call priority             | 0            |
      | Basic service information | Speech group |
      | Area selection            | 0            |
      | Retain capability         | Retain       |
    And user A has got CCBS REQUEST ACK:
      | CCBS request result | Successful |
      | CCBSI               | $id        |
    When user A sends CCBS CANCEL:
      | CCBSI | <ccbsi> |
    Then neighbour N1 gets CCBS CANCELLATION:
      | CCBSI              | $remote or All                   |
      | Calling party      | A                                |
      | Called party       | H                                |
      | Cancellation cause | Cancelled by user or Unspecified |
    And user A gets CCBS CANCEL ACK:
      | CCBSI               | <ccbsi> or $id |
      | Cancellation result | Successful     |

    Examples:
      | row  | ccbsi |
      | last | Last  |
      | all  | All   |

  @id:CCBS-SW-REMOTE-07 @req:CCBS-5.2.1.3-2 @req:CCBS-5.2.1.5-1 @pics:ccbs.recall @pics:ccbs.several
  Scenario: One of two requests is cancelled, and a late free notification for it recalls nobody
    Given user A has the profile "CCBS"
    And user A calls group H
    And neighbour N1 gets ISI-ORIGINATING SETUP
    And neighbour N1 sends ISI-RELEASE:
      | Disconnect cause | Called party busy |
    And user A gets D-RELEASE or D-DISCONNECT
    And user A gets CCBS CALL-INFORMATION-RETENTION:
      | TETRA call identifier | $callOlder |
    And user A sends CCBS REQUEST:
      | TETRA call identifier | $callOlder |
    And neighbour N1 gets CCBS MONITOR:
      | CCBSI | $remoteOlder |
    And neighbour N1 sends CCBS MONITOR ACK:
      | CCBSI                     | $remoteOlder |
      | Calling party             | A            |
      | Called party              | H            |
      | Accept/Reject             | Successful   |
      | Call priority             | 0            |
      | Basic service information | Speech group |
      | Area selection            | 0            |
      | Retain capability         | Retain       |
    And user A has got CCBS REQUEST ACK:
      | CCBS request result | Successful |
      | CCBSI               | $older     |
    And user A calls group H:
      | Basic service information | Data 7.2 group |
    And neighbour N1 gets ISI-ORIGINATING SETUP
    And neighbour N1 sends ISI-RELEASE:
      | Disconnect cause | Called party busy |
    And user A gets D-RELEASE or D-DISCONNECT
    And user A gets CCBS CALL-INFORMATION-RETENTION:
      | TETRA call identifier | $callNewer |
    And user A sends CCBS REQUEST:
      | TETRA call identifier | $callNewer |
    And neighbour N1 gets CCBS MONITOR:
      | CCBSI | $remoteNewer |
    And neighbour N1 sends CCBS MONITOR ACK:
      | CCBSI                     | $remoteNewer   |
      | Calling party             | A              |
      | Called party              | H              |
      | Accept/Reject             | Successful     |
      | Call priority             | 0              |
      | Basic service information | Data 7.2 group |
      | Area selection            | 0              |
      | Retain capability         | Retain         |
    And user A has got CCBS REQUEST ACK:
      | CCBS request result | Successful |
      | CCBSI               | $newer     |
    When user A sends CCBS CANCEL:
      | CCBSI | $newer |
    Then user A gets CCBS CANCEL ACK:
      | CCBSI               | $newer     |
      | Cancellation result | Successful |
    And neighbour N1 may get CCBS CANCELLATION:
      | CCBSI         | $remoteNewer |
      | Calling party | A            |
      | Called party  | H            |
    When neighbour N1 sends CCBS FREE-NOTIFICATION:
      | CCBSI         | $remoteNewer |
      | Calling party | A            |
      | Called party  | H            |
    Then user A gets no CCBS RECALL
    And neighbour N1 may get CCBS CANCELLATION:
      | CCBSI         | $remoteNewer |
      | Calling party | A            |
      | Called party  | H            |
    When neighbour N1 sends CCBS FREE-NOTIFICATION:
      | CCBSI         | $remoteOlder |
      | Calling party | A            |
      | Called party  | H            |
    Then user A gets CCBS RECALL:
      | CCBSI | $older |

  @id:CCBS-SW-REMOTE-08 @req:CCBS-5.2.1.11-1 @pics:ccbs.list
  Scenario: The detailed list has the group's own network
    Given user A has the profile "CCBS"
    And user A calls group H
    And neighbour N1 gets ISI-ORIGINATING SETUP
    And neighbour N1 sends ISI-RELEASE:
      | Disconnect cause | Called party busy |
    And user A gets D-RELEASE or D-DISCONNECT
    And user A gets CCBS CALL-INFORMATION-RETENTION:
      | TETRA call identifier | $callId |
    And user A sends CCBS REQUEST:
      | TETRA call identifier | $callId |
    And neighbour N1 gets CCBS MONITOR:
      | CCBSI | $remote |
    And neighbour N1 sends CCBS MONITOR ACK:
      | CCBSI                     | $remote      |
      | Calling party             | A            |
      | Called party              | H            |
      | Accept/Reject             | Successful   |
      | Call priority             | 0            |
      | Basic service information | Speech group |
      | Area selection            | 0            |
      | Retain capability         | Retain       |
    And user A has got CCBS REQUEST ACK:
      | CCBS request result | Successful |
      | CCBSI               | $id        |
    When user A sends CCBS LIST:
      | List request | Detailed list |
    Then user A gets CCBS LIST ACK:
      | Detailed list | $id for H |

  # The SwMI may answer either user before N1 does, and take an acceptance back with CANCELLED.
  @id:CCBS-SW-REMOTE-09 @req:CCBS-5.2.1.14-1 @req:CCBS-5.2.1.13-2 @pics:ccbs.recall @pics:ccbs.several
  Scenario Outline: Two users await the group's SwMI, which refuses user <row> and then accepts the other
    Given users A and F have the profile "CCBS"
    And user A calls group H
    And neighbour N1 gets ISI-ORIGINATING SETUP
    And neighbour N1 sends ISI-RELEASE:
      | Disconnect cause | Called party busy |
    And user A gets D-RELEASE or D-DISCONNECT
    And user A gets CCBS CALL-INFORMATION-RETENTION:
      | TETRA call identifier | $callA |
    And user F calls group H
    And neighbour N1 gets ISI-ORIGINATING SETUP
    And neighbour N1 sends ISI-RELEASE:
      | Disconnect cause | Called party busy |
    And user F gets D-RELEASE or D-DISCONNECT
    And user F gets CCBS CALL-INFORMATION-RETENTION:
      | TETRA call identifier | $callF |
    And user A sends CCBS REQUEST:
      | TETRA call identifier | $callA |
    And neighbour N1 gets CCBS MONITOR:
      | CCBSI         | $remoteA |
      | Calling party | A        |
    And user F sends CCBS REQUEST:
      | TETRA call identifier | $callF |
    And neighbour N1 gets CCBS MONITOR:
      | CCBSI         | $remoteF |
      | Calling party | F        |
    When neighbour N1 sends CCBS MONITOR ACK:
      | CCBSI                     | <refused>                                       |
      | Calling party             | <row>                                           |
      | Called party              | H                                               |
      | Accept/Reject             | Unsuccessful                                    |
      | Reject cause              | Maximum number of invocations exceeded remotely |
      | Call priority             | 0                                               |
      | Basic service information | Speech group                                    |
      | Area selection            | 0                                               |
      | Retain capability         | Retain                                          |
    And neighbour N1 sends CCBS MONITOR ACK:
      | CCBSI                     | <accepted>   |
      | Calling party             | <other>      |
      | Called party              | H            |
      | Accept/Reject             | Successful   |
      | Call priority             | 0            |
      | Basic service information | Speech group |
      | Area selection            | 0            |
      | Retain capability         | Retain       |
    Then user <other> has got CCBS REQUEST ACK:
      | CCBS request result | Successful |
      | CCBSI               | $id        |
    When neighbour N1 sends CCBS FREE-NOTIFICATION:
      | CCBSI         | <accepted> |
      | Calling party | <other>    |
      | Called party  | H          |
    Then user <other> gets CCBS RECALL:
      | CCBSI | $id |
    And user <row> gets no CCBS RECALL
    And user <row> has got CCBS REQUEST ACK
    And user <row> may get CCBS CANCELLED

    Examples:
      | row | refused  | other | accepted |
      | A   | $remoteA | F     | $remoteF |
      | F   | $remoteF | A     | $remoteA |

  @id:CCBS-SW-REMOTE-10 @req:CCBS-5.2.1.7-2
  Scenario: While a request waits, a plain call to the group has no identifier
    Given user A has the profile "CCBS"
    And user A calls group H
    And neighbour N1 gets ISI-ORIGINATING SETUP
    And neighbour N1 sends ISI-RELEASE:
      | Disconnect cause | Called party busy |
    And user A gets D-RELEASE or D-DISCONNECT
    And user A gets CCBS CALL-INFORMATION-RETENTION:
      | TETRA call identifier | $callId |
    And user A sends CCBS REQUEST:
      | TETRA call identifier | $callId |
    And neighbour N1 gets CCBS MONITOR:
      | CCBSI | $remote |
    And neighbour N1 sends CCBS MONITOR ACK:
      | CCBSI                     | $remote      |
      | Calling party             | A            |
      | Called party              | H            |
      | Accept/Reject             | Successful   |
      | Call priority             | 0            |
      | Basic service information | Speech group |
      | Area selection            | 0            |
      | Retain capability         | Retain       |
    And user A has got CCBS REQUEST ACK:
      | CCBS request result | Successful |
      | CCBSI               | $id        |
    When user A calls group H
    Then neighbour N1 gets ISI-ORIGINATING SETUP:
      | Calling party                     | A |
      | Called party                      | H |
      | SS-CLIR invoked for calling party | 0 |
    And neighbour N1 gets no CCBS CCBSI

  @id:CCBS-SW-REMOTE-11 @req:CCBS-5.2.1.5-1 @pics:ccbs.cancellation @pics:ccbs.cancelled
  Scenario: The end of the service duration is passed on
    Given user A has the profile "CCBS"
    And user A calls group H
    And neighbour N1 gets ISI-ORIGINATING SETUP
    And neighbour N1 sends ISI-RELEASE:
      | Disconnect cause | Called party busy |
    And user A gets D-RELEASE or D-DISCONNECT
    And user A gets CCBS CALL-INFORMATION-RETENTION:
      | TETRA call identifier | $callId |
    And user A sends CCBS REQUEST:
      | TETRA call identifier | $callId |
    And neighbour N1 gets CCBS MONITOR:
      | CCBSI | $remote |
    And neighbour N1 sends CCBS MONITOR ACK:
      | CCBSI                     | $remote      |
      | Calling party             | A            |
      | Called party              | H            |
      | Accept/Reject             | Successful   |
      | Call priority             | 0            |
      | Basic service information | Speech group |
      | Area selection            | 0            |
      | Retain capability         | Retain       |
    And user A has got CCBS REQUEST ACK:
      | CCBS request result | Successful |
      | CCBSI               | $id        |
    When the CCBS service duration timer runs out
    Then user A gets CCBS CANCELLED:
      | CCBSI              | $id                                           |
      | Cancellation cause | Service duration timer expired or Unspecified |
    And neighbour N1 gets CCBS CANCELLATION:
      | CCBSI              | $remote                                       |
      | Calling party      | A                                             |
      | Called party       | H                                             |
      | Cancellation cause | Service duration timer expired or Unspecified |

  # The SwMI may have had the monitoring suspended meanwhile, so neighbour N1 reports again.
  @id:CCBS-SW-REMOTE-12 @req:CCBS-5.2.1.14-1 @pics:ccbs.recall
  Scenario: A user A who is busy at the free notification is recalled all the same
    Given user A has the profile "CCBS"
    And user D has the profile "ordinary"
    And user A calls group H
    And neighbour N1 gets ISI-ORIGINATING SETUP
    And neighbour N1 sends ISI-RELEASE:
      | Disconnect cause | Called party busy |
    And user A gets D-RELEASE or D-DISCONNECT
    And user A gets CCBS CALL-INFORMATION-RETENTION:
      | TETRA call identifier | $callId |
    And user A sends CCBS REQUEST:
      | TETRA call identifier | $callId |
    And neighbour N1 gets CCBS MONITOR:
      | CCBSI | $remote |
    And neighbour N1 sends CCBS MONITOR ACK:
      | CCBSI                     | $remote      |
      | Calling party             | A            |
      | Called party              | H            |
      | Accept/Reject             | Successful   |
      | Call priority             | 0            |
      | Basic service information | Speech group |
      | Area selection            | 0            |
      | Retain capability         | Retain       |
    And user A has got CCBS REQUEST ACK:
      | CCBS request result | Successful |
      | CCBSI               | $id        |
    And user A is in a call with user D
    When neighbour N1 sends CCBS FREE-NOTIFICATION:
      | CCBSI         | $remote |
      | Calling party | A       |
      | Called party  | H       |
    And 1 silence period passes
    And user A hangs up
    And 1 silence period passes
    And neighbour N1 sends CCBS FREE-NOTIFICATION:
      | CCBSI         | $remote |
      | Calling party | A       |
      | Called party  | H       |
    Then user A has got CCBS RECALL:
      | CCBSI | $id |
    And user A may get CCBS USER-B-FREE:
      | CCBSI | $id |
    And neighbour N1 may get CCBS MONITOR:
      | CCBSI | $remote |
