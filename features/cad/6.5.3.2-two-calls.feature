@cad @swmi @pics:cad
Feature: EN 300 392-12-6 clause 6.5.3.2, two calls that wait for the same dispatcher

  A1 calls B1, and then A2 calls B2. The first is held for its caller, and the second for its called user.

  Background:
    Given user D has the profile "dispatcher"
    And user A1 has the profile "CAD outgoing speech"
    And users B1 and A2 have the profile "ordinary"
    And user B2 has the profile "CAD incoming speech"
    And user A1 calls user B1
    And user A1 may get CAD INTERCEPTED
    And user D gets CAD REQUEST:
      | SS-CAD intercepting SwMI call identifier | $call1 |

  @id:CAD-SW-PAIR-01 @req:CAD-6.5.3.2-2 @req:CAD-6.5.3.1-2 @req:CAD-6.1.18-1
  Scenario: The second call waits too, under an identifier of its own
    When user A2 calls user B2
    Then user A2 gets CAD INTERCEPTED:
      | Interception cause | including Restricted basic service or Restricted destination address |
      | Dispatcher         | D or absent                                                          |
    And user D gets CAD REQUEST:
      | SS-CAD intercepting SwMI call identifier | not $call1                                                           |
      | Interception cause                       | including Restricted basic service or Restricted destination address |
      | Circuit mode type                        | Speech                                                               |
      | Calling party                            | A2 or absent                                                         |
      | Called party                             | B2 or absent                                                         |
    And user B1 gets nothing
    And user B2 gets nothing

  Rule: Both are waiting

    Background:
      Given user A2 calls user B2
      And user A2 may get CAD INTERCEPTED
      And user D gets CAD REQUEST:
        | SS-CAD intercepting SwMI call identifier | $call2 |

    @id:CAD-SW-PAIR-02 @req:CAD-6.5.3.2-6 @req:CAD-6.5.3.2-3 @req:CAD-6.1.1-1
    Scenario Outline: Each ACCEPT resumes its own call, the <row> one first
      When user D sends U-FACILITY with CAD ACCEPT:
        | SS-CAD intercepting SwMI call identifier | $call<one> |
      Then user A<one> gets CAD ACCEPTED
      And user B<one> gets D-SETUP:
        | Calling party             | A<one> or absent  |
        | Basic service information | Speech individual |
        | Simplex/duplex selection  | Simplex           |
      And user B<other> gets nothing
      And user A<other> gets no CAD ACCEPTED
      When user D sends U-FACILITY with CAD ACCEPT:
        | SS-CAD intercepting SwMI call identifier | $call<other> |
      Then user A<other> gets CAD ACCEPTED
      And user B<other> gets D-SETUP:
        | Calling party             | A<other> or absent |
        | Basic service information | Speech individual  |
        | Simplex/duplex selection  | Simplex            |

      Examples:
        | row     | one | other |
        | earlier | 1   | 2     |
        | later   | 2   | 1     |

    @id:CAD-SW-PAIR-03 @req:CAD-6.5.3.2-8 @req:CAD-6.1.16-1
    Scenario Outline: REJECT ends only the <row> call
      When user D sends U-FACILITY with CAD REJECT:
        | SS-CAD intercepting SwMI call identifier | $call<one> |
        | Rejection cause                          | <cause>    |
      Then user A<one> gets CAD REJECTED:
        | Rejection cause | <cause>     |
        | Dispatcher      | D or absent |
      And user A<one> gets D-RELEASE or D-DISCONNECT
      And user A<other> gets no D-RELEASE or D-DISCONNECT
      When user D sends U-FACILITY with CAD ACCEPT:
        | SS-CAD intercepting SwMI call identifier | $call<other> |
      Then user A<other> gets CAD ACCEPTED
      And user B<other> gets D-SETUP:
        | Calling party | A<other> or absent |
      And user B<one> gets nothing

      Examples:
        | row     | one | other | cause                                       |
        | earlier | 1   | 2     | Reason not defined                          |
        | later   | 2   | 1     | Restricted source address + Restricted area |

    @id:CAD-SW-PAIR-04 @req:CAD-6.5.3.2-10 @req:CAD-6.1.5-1
    Scenario Outline: When the <row> caller gives up, CANCEL names that call and the other still waits
      When user A<one> hangs up
      Then user D gets D-FACILITY with CAD CANCEL:
        | SS-CAD intercepting SwMI call identifier | $call<one> |
      When user D sends U-FACILITY with CAD ACCEPT:
        | SS-CAD intercepting SwMI call identifier | $call<one> |
      Then user B<other> gets nothing
      When user D sends U-FACILITY with CAD ACCEPT:
        | SS-CAD intercepting SwMI call identifier | $call<other> |
      Then user A<other> gets CAD ACCEPTED
      And user B<other> gets D-SETUP:
        | Calling party | A<other> or absent |
      And user B<one> gets nothing

      Examples:
        | row     | one | other |
        | earlier | 1   | 2     |
        | later   | 2   | 1     |

    @id:CAD-SW-PAIR-05 @req:CAD-6.5.3.2-7 @req:CAD-6.5.1-2
    Scenario Outline: DIVERT brings only the <row> call, and the dispatcher can accept the other meanwhile
      When user D sends U-FACILITY with CAD DIVERT:
        | SS-CAD intercepting SwMI call identifier | $call<one> |
      Then user D gets D-SETUP:
        | Calling party | A<one> or absent |
      And user D may get D-SETUP with CAD REQUEST
      When user D answers
      Then users A<one> and D are connected
      And user A<one> has got CAD DIVERTED:
        | Interception cause | including Restricted basic service or Restricted destination address |
        | Dispatcher         | D or absent                                                          |
      When user D sends U-FACILITY with CAD ACCEPT:
        | SS-CAD intercepting SwMI call identifier | $call<other> |
      Then user A<other> gets CAD ACCEPTED
      And user B<other> gets D-SETUP:
        | Calling party | A<other> or absent |
      And user D gets no D-RELEASE or D-DISCONNECT
      And user B<one> gets nothing

      Examples:
        | row     | one | other |
        | earlier | 1   | 2     |
        | later   | 2   | 1     |

    @id:CAD-SW-PAIR-06 @req:CAD-6.5.3.2-8 @req:CAD-6.5.3.2-3 @req:CAD-4.2-1
    Scenario: Two answers in one U-FACILITY each settle their own call
      When user D sends U-FACILITY with CAD REJECT and CAD ACCEPT:
        | 1: SS-CAD intercepting SwMI call identifier | $call2          |
        | Rejection cause                             | Restricted area |
        | 2: SS-CAD intercepting SwMI call identifier | $call1          |
      Then user A2 gets CAD REJECTED:
        | Rejection cause | Restricted area |
        | Dispatcher      | D or absent     |
      And user A2 gets D-RELEASE or D-DISCONNECT
      And user A1 gets CAD ACCEPTED
      And user B1 gets D-SETUP:
        | Calling party | A1 or absent |
      And user B2 gets nothing
