@cad @swmi @pics:cad
Feature: EN 300 392-12-6 clause 6.5.3.2, authorization without diversion

  Background:
    Given user A has the profile "CAD outgoing speech"
    And user B has the profile "ordinary"
    And user D has the profile "dispatcher"

  @id:CAD-SW-FE2-01 @req:CAD-6.5.3.2-2 @req:CAD-6.5.1-1 @req:CAD-6.5.1-2 @req:CAD-4.2-1 @req:CAD-6.1.12-1 @req:CAD-6.2.11-1
  Scenario: The caller is told within the call, and the dispatcher is asked outside it
    When user A calls user B
    Then user A gets D-CALL PROCEEDING, D-INFO or D-ALERT with CAD INTERCEPTED
    And its bits are "000110 01101 00001 0 or 000110 01101 00001 1 1 01 {SSI of D} 0 or 000110 01101 00001 1 1 10 {SSI of D} {MNI of D} 0"
    And user D gets D-FACILITY with CAD REQUEST:
      | Interception cause | Restricted basic service |
      | Circuit mode type  | Speech                   |
      | Calling party      | A or absent              |
      | Called party       | B or absent              |
    And user D gets no D-SETUP
    And user B gets nothing

  @id:CAD-SW-FE2-07 @req:CAD-6.5.3.2-16 @pics:group
  Scenario: In an authorized call, transmission is granted on demand
    Given group G has the profile "group"
    And user A calls group G
    And user A may get CAD INTERCEPTED
    And user D gets CAD REQUEST:
      | SS-CAD intercepting SwMI call identifier | $call |
    And user D sends U-FACILITY with CAD ACCEPT:
      | SS-CAD intercepting SwMI call identifier | $call |
    And user A may get CAD ACCEPTED
    And user A is connected
    And group G is connected
    When user A sends U-TX CEASED
    And user A sends U-TX DEMAND
    Then user A gets D-TX GRANTED:
      | Transmission grant | Granted |

  Rule: The dispatcher has been asked

    Background:
      Given user A calls user B
      And user A may get CAD INTERCEPTED
      And user D gets CAD REQUEST:
        | SS-CAD intercepting SwMI call identifier | $call |

    @id:CAD-SW-FE2-02 @req:CAD-6.5.3.2-3 @req:CAD-6.5.3.2-6 @req:CAD-6.1.1-1 @req:CAD-6.1.2-1 @req:CAD-6.5.1-1
    Scenario: ACCEPT lets the call go on
      When user D sends U-FACILITY holding the bits "000110 01111 {$call:14} 0"
      Then user A gets D-INFO, D-CALL PROCEEDING or D-ALERT with CAD ACCEPTED:
        | Call identifier | the call of A |
      And its bits are "000110 10000 0"
      And user B gets D-SETUP:
        | Calling party | A or absent |
      When user B answers
      Then users A and B are connected

    @id:CAD-SW-FE2-03 @req:CAD-6.5.3.2-8 @req:CAD-6.1.16-1 @req:CAD-6.1.17-1 @req:CAD-6.2.18-1
    Scenario Outline: REJECT ends the call, and the caller learns the dispatcher's cause: <row>
      When user D sends U-FACILITY holding the bits "000110 10100 {$call:14} <cause> 0"
      Then user A gets CAD REJECTED
      And its bits are "000110 10101 <cause> 0 or 000110 10101 <cause> 1 1 01 {SSI of D} 0 or 000110 10101 <cause> 1 1 10 {SSI of D} {MNI of D} 0"
      And user A gets D-RELEASE or D-DISCONNECT
      And user B gets nothing

      Examples:
        | row         | cause |
        | service     | 00001 |
        | destination | 00010 |
        | undefined   | 00000 |
        | several     | 01111 |

    @id:CAD-SW-FE2-04 @req:CAD-6.5.3.2-10 @req:CAD-6.1.5-1 @req:CAD-6.5.1-2
    Scenario: The caller gives up, and a late ACCEPT sets nothing up
      When user A hangs up
      Then user D gets D-FACILITY with CAD CANCEL
      And its bits are "000110 10001 {$call:14} 0"
      When user D sends U-FACILITY with CAD ACCEPT:
        | SS-CAD intercepting SwMI call identifier | $call |
      Then user B gets nothing
      And user A gets no CAD ACCEPTED

    @id:CAD-SW-FE2-05 @req:CAD-6.5-1 @req:CAD-6.1.1-1
    Scenario Outline: The call goes on waiting after an ACCEPT <what>
      When user <sender> sends U-FACILITY with CAD ACCEPT:
        | SS-CAD intercepting SwMI call identifier | <identifier> |
      Then user <sender> may get ACTION NOT SUPPORTED
      And user B gets no D-SETUP
      And user A gets no CAD ACCEPTED
      When user D sends U-FACILITY with CAD ACCEPT:
        | SS-CAD intercepting SwMI call identifier | $call |
      Then user A gets CAD ACCEPTED
      And user B gets D-SETUP:
        | Calling party | A or absent |

      Examples:
        | row     | what               | sender | identifier |
        | no-call | that names no call | D      | 0          |
        | caller  | from the caller    | A      | $call      |

    @id:CAD-SW-FE2-08 @req:CAD-6.5-1
    Scenario Outline: <answer> from a user who was not asked changes nothing
      Given user C has the profile "ordinary"
      When user C sends U-FACILITY holding the bits "000110 <type> {$call:14} <rest>"
      Then user C may get ACTION NOT SUPPORTED
      And user B gets nothing
      And user A gets no CAD REJECTED
      And user D gets no D-SETUP
      When user D sends U-FACILITY with CAD ACCEPT:
        | SS-CAD intercepting SwMI call identifier | $call |
      Then user A gets CAD ACCEPTED
      And user B gets D-SETUP:
        | Calling party | A or absent |

      Examples:
        | answer | type  | rest    |
        | ACCEPT | 01111 | 0       |
        | DIVERT | 10010 | 0       |
        | REJECT | 10100 | 00001 0 |

    @id:CAD-SW-FE2-09 @req:CAD-6.5-1 @pics:isi.isiss
    Scenario: A user of another network who has the dispatcher's SSI cannot accept
      Given user Y belongs to neighbour N1, with the SSI of user D
      When neighbour N1 sends CAD ACCEPT:
        | Source MS                                | Y     |
        | SS-CAD intercepting SwMI call identifier | $call |
      Then user B gets nothing
      And user A gets no CAD ACCEPTED

    @id:CAD-SW-FE2-10 @req:CAD-6.5.3.2-8
    Scenario: An ACCEPT that comes after the REJECT sets nothing up
      Given user D sends U-FACILITY with CAD REJECT:
        | SS-CAD intercepting SwMI call identifier | $call                    |
        | Rejection cause                          | Restricted basic service |
      And user A may get CAD REJECTED
      And user A gets D-RELEASE or D-DISCONNECT
      When user D sends U-FACILITY with CAD ACCEPT:
        | SS-CAD intercepting SwMI call identifier | $call |
      Then user B gets nothing
      And user A gets no CAD ACCEPTED

    @id:CAD-SW-FE2-11 @req:CAD-6.5-1 @req:CAD-6.5.3.1-1
    Scenario: A dispatcher's silence does not authorize the call
      # The SwMI may give up on the call.
      When the late entry time passes
      Then user B gets nothing
      And user A gets no CAD ACCEPTED
      And user A may get CAD REJECTED
      And user A may get D-RELEASE or D-DISCONNECT
      And user D may get CAD REQUEST
      And user D may get CAD CANCEL

    @id:CAD-SW-FE2-06 @req:CAD-6.5.3.2-6
    Scenario: A REJECT that comes after the ACCEPT changes nothing
      Given user D sends U-FACILITY with CAD ACCEPT:
        | SS-CAD intercepting SwMI call identifier | $call |
      And user A may get CAD ACCEPTED
      And user B gets D-SETUP
      When user D sends U-FACILITY with CAD REJECT:
        | SS-CAD intercepting SwMI call identifier | $call                    |
        | Rejection cause                          | Restricted basic service |
      Then user A gets no CAD REJECTED
      When user B answers
      Then users A and B are connected
