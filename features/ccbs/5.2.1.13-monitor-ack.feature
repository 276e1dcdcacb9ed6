@ccbs @swmi @pics:ccbs @pics:isi.isiss
Feature: EN 300 392-12-13 clause 5.2.1.13, the answer to MONITOR

  Neighbour N1 is the originating SwMI of user R. The called side may lower the priority and change the area (table 26).
  No call came before the MONITOR, so the SwMI may refuse it (note 3), and a case that needs acceptance is then INCONC.

  Background:
    Given user R belongs to neighbour N1

  # The second string is the layout with Basic service information as a type 2 element.
  @id:CCBS-SW-MONITOR-01 @req:CCBS-5.2.1.13-1 @req:CCBS-5.2.1.13-2 @req:CCBS-5.2.1.12-2 @req:CCBS-5.2.1.9-1
  Scenario: Monitoring of a user who has become free meanwhile is acknowledged, and reports that
    Given user B has the profile "ordinary"
    When neighbour N1 sends CCBS MONITOR:
      | CCBSI                     | 5                 |
      | Calling party             | R                 |
      | Called party              | B                 |
      | Call priority             | 3                 |
      | Basic service information | Speech individual |
      | Retain capability         | Retain            |
    And neighbour N1 gets CCBS MONITOR ACK:
      | Accept/Reject     | Successful |
      | Retain capability | Retain     |
    Then its bits are "001101 xxxxx 101 {SSI of R} {MNI of R} {SSI of B} {MNI of B} x xxxx 00000000 xxxx xx 0 or 001101 xxxxx 101 {SSI of R} {MNI of R} {SSI of B} {MNI of B} x xxxx xxxx xx 1 1 00000000 0"
    And neighbour N1 gets CCBS FREE-NOTIFICATION:
      | CCBSI         | 5 |
      | Calling party | R |
      | Called party  | B |

  # The answer says nothing of user B's state, so it may accept. The first two strings have a reject cause.
  @id:CCBS-SW-MONITOR-02 @req:CCBS-5.2.1.13-1 @req:CCBS-5.2.1.13-2
  Scenario: Monitoring of an unknown user is answered, and never reports that user free
    Given user X is unknown to the SwMI
    When neighbour N1 sends CCBS MONITOR:
      | CCBSI                     | 2                 |
      | Calling party             | R                 |
      | Called party              | X                 |
      | Call priority             | 3                 |
      | Basic service information | Speech individual |
      | Retain capability         | Retain            |
    Then neighbour N1 gets CCBS MONITOR ACK:
      | Retain capability | Retain |
    And its bits are "001101 xxxxx 010 {SSI of R} {MNI of R} {SSI of X} {MNI of X} x xxxxx xxxx 00000000 xxxx xx 0 or 001101 xxxxx 010 {SSI of R} {MNI of R} {SSI of X} {MNI of X} x xxxxx xxxx xxxx xx 1 1 00000000 0 or 001101 xxxxx 010 {SSI of R} {MNI of R} {SSI of X} {MNI of X} x xxxx 00000000 xxxx xx 0 or 001101 xxxxx 010 {SSI of R} {MNI of R} {SSI of X} {MNI of X} x xxxx xxxx xx 1 1 00000000 0"
    And neighbour N1 gets no CCBS FREE-NOTIFICATION

  @id:CCBS-SW-MONITOR-03 @req:CCBS-5.2.1.13-2 @req:CCBS-5.2.1.13-1 @req:CCBS-5.2.1.9-1
  Scenario Outline: Monitoring for a <row> call is acknowledged, and reported when its user is free
    Given users B and C have the profile "ordinary"
    And user C is in a call with user B
    When neighbour N1 sends CCBS MONITOR:
      | CCBSI                     | <ccbsi>    |
      | Calling party             | R          |
      | Called party              | B          |
      | Call priority             | <priority> |
      | Basic service information | <service>  |
      | Retain capability         | Retain     |
    And neighbour N1 gets CCBS MONITOR ACK:
      | Accept/Reject     | Successful |
      | Retain capability | Retain     |
    Then its bits are "001101 xxxxx <bits> {SSI of R} {MNI of R} {SSI of B} {MNI of B} x xxxx <service bits> xxxx xx 0 or 001101 xxxxx <bits> {SSI of R} {MNI of R} {SSI of B} {MNI of B} x xxxx xxxx xx 1 1 <service bits> 0"
    And neighbour N1 gets no CCBS FREE-NOTIFICATION
    When user C hangs up
    Then neighbour N1 gets CCBS FREE-NOTIFICATION:
      | CCBSI         | <ccbsi> |
      | Calling party | R       |
      | Called party  | B       |

    Examples:
      | row    | ccbsi | bits | service           | service bits | priority |
      | speech | 1     | 001  | Speech individual | 00000000     | 11       |

    @pics:data
    Examples:
      | row  | ccbsi | bits | service             | service bits | priority |
      | data | 5     | 101  | Data 7.2 individual | 00100000     | 0        |

    @pics:data.protected @pics:data.multislot @pics:encryption
    Examples:
      | row       | ccbsi | bits | service                                     | service bits | priority |
      | protected | 3     | 011  | Data 2.4 N=8 individual, encrypted, 4 slots | 11110011     | 8        |

  @id:CCBS-SW-MONITOR-04 @req:CCBS-5.2.1.13-2 @req:CCBS-5.2.1.9-1
  Scenario: A foreign user with the SSI of a free local one is not reported free, nor refused with a false cause
    Given user B has the profile "ordinary"
    And user Y belongs to another country, with the SSI of user B
    When neighbour N1 sends CCBS MONITOR:
      | CCBSI                     | 3                 |
      | Calling party             | R                 |
      | Called party              | Y                 |
      | Call priority             | 0                 |
      | Basic service information | Speech individual |
      | Retain capability         | Retain            |
    Then neighbour N1 gets CCBS MONITOR ACK:
      | CCBSI         | 3                                                                                                                                                                                                                                                                                          |
      | Calling party | R                                                                                                                                                                                                                                                                                          |
      | Called party  | Y                                                                                                                                                                                                                                                                                          |
      | Reject cause  | not User B busy again or User A MS busy or Lack of resources at User A MS or Already accepted or Invalid CCBSI reference or Wrong TETRA call identifier or Incompatible basic service or Maximum number of invocations exceeded locally or Maximum number of invocations exceeded remotely |
    And neighbour N1 gets no CCBS FREE-NOTIFICATION

  @id:CCBS-SW-MONITOR-05 @req:CCBS-5.2.1.13-1
  Scenario: Each MONITOR of one invoke is answered, and so is one that repeats a standing request
    Given users B and C have the profile "ordinary"
    And user S belongs to neighbour N1
    And user B is in a call with user C
    And neighbour N1 sends CCBS MONITOR:
      | CCBSI                     | 2                 |
      | Calling party             | R                 |
      | Called party              | B                 |
      | Call priority             | 0                 |
      | Basic service information | Speech individual |
      | Retain capability         | Retain            |
    And neighbour N1 gets CCBS MONITOR ACK:
      | Accept/Reject | Successful |
    When neighbour N1 sends CCBS MONITOR and CCBS MONITOR:
      | CCBSI                     | 2                 |
      | 1: Calling party          | S                 |
      | 1: Called party           | C                 |
      | 1: Retain capability      | Do not retain     |
      | 2: Calling party          | R                 |
      | 2: Called party           | B                 |
      | 2: Retain capability      | Retain            |
      | Call priority             | 0                 |
      | Basic service information | Speech individual |
    Then neighbour N1 gets CCBS MONITOR ACK:
      | CCBSI         | 2 |
      | Calling party | S |
      | Called party  | C |
    And neighbour N1 gets CCBS MONITOR ACK:
      | CCBSI         | 2 |
      | Calling party | R |
      | Called party  | B |
    And neighbour N1 gets no CCBS FREE-NOTIFICATION
