@general @swmi
Feature: EN 300 392-9 clauses 11.1.0 and 11.1.1, exceptional cases in general and case a)

  @id:GEN-SW-XA-01 @req:GEN-11.1.0-1 @pics:isi.group
  Scenario: Service information in the elements of a basic call PDU raises no exception
    Given group H has the profile "neighbour's group"
    And user R belongs to neighbour N1
    When neighbour N1 sends ISI-SETUP INITIATE:
      | Connected party                   | H            |
      | Calling party                     | R            |
      | SS-CLIR invoked for calling party | Invoked      |
      | Notification indicator            | LE broadcast |
    Then neighbour N1 gets ISI-SETUP ACKNOWLEDGE
    And neighbour N1 gets no ReturnError or Reject

  @pics:isi.isiss @edition:2018
  Rule: Case a) is answered by an invoke, and the text does not say which reject PDU it holds

    @id:GEN-SW-XA-02 @req:GEN-11.1.0-4
    Scenario Outline: An SS PDU for an unknown <party>, named by <form>
      Given <party> X is unknown to the SwMI
      When neighbour N1 sends CAD CANCEL:
        | Destination MS                           | <form> of X |
        | SS-CAD intercepting SwMI call identifier | 4711        |
      Then neighbour N1 gets ANF-ISISS with ISI PROBLEM, SS NOT SUPPORTED or ACTION NOT SUPPORTED:
        | SS type | CAD |

      Examples:
        | row      | party | form |
        | user TSI | user  | TSI  |
        | user SSI | user  | SSI  |

    @id:GEN-SW-XA-03 @req:GEN-11.1.0-4
    Scenario: An SS PDU for a neighbour's group that is not attached here
      Given group H belongs to neighbour N1
      When neighbour N1 sends OTHER SS PDU:
        | Destination MS | H  |
        | SS type        | 30 |
        | SS PDU type    | 5  |
        | Contents       | 0  |
      Then neighbour N1 gets ANF-ISISS with ISI PROBLEM, SS NOT SUPPORTED or ACTION NOT SUPPORTED:
        | SS type | 30 |

    @id:GEN-SW-XA-04 @req:GEN-11.1.0-4
    Scenario: An SS PDU for a subscriber who cannot be reached
      Given user B has the profile "unreachable"
      When neighbour N1 sends CAD CANCEL:
        | Destination MS                           | B    |
        | SS-CAD intercepting SwMI call identifier | 4711 |
      Then neighbour N1 gets ANF-ISISS with ISI PROBLEM, SS NOT SUPPORTED or ACTION NOT SUPPORTED:
        | SS type | CAD |

    # The text lets case b) prevail, but cites the clause of case a). Either answer will do, though not both.
    @id:GEN-SW-XA-05 @req:GEN-11.1.0-3
    Scenario Outline: An unsupported SS PDU with routeing <row>, for the SwMI of an unknown user, gets one answer
      Given user X is unknown to the SwMI
      And user R belongs to neighbour N1
      When neighbour N1 sends OTHER SS PDU:
        | Routeing       | <routeing> |
        | Destination MS | X          |
        | Source MS      | <source>   |
        | SS type        | 30         |
        | SS PDU type    | 5          |
        | Contents       | 0          |
      Then neighbour N1 gets ReturnError, ISI PROBLEM or SS NOT SUPPORTED:
        | Error                | requestNotSupported |
        | Unsupported services | 30                  |
        | SS type              | 30                  |
      And neighbour N1 gets nothing

      Examples:
        | row | routeing                 | source |
        | 001 | SwMI to SwMI of MS       | absent |
        | 011 | SwMI of MS to SwMI of MS | R      |

  @pics:isi.isiss @edition:1998
  Rule: In the 1998 draft, case a) is answered by an error, whatever the service

    @id:GEN-SW-XA-06 @req:GEN98-11.1.1-1
    Scenario Outline: An SS PDU for a user who is <row>
      Given user X <standing>
      When neighbour N1 sends OTHER SS PDU:
        | Destination MS | X  |
        | SS type        | 30 |
        | SS PDU type    | 5  |
        | Contents       | 0  |
      Then neighbour N1 gets ReturnError:
        | Error | itsiNotRegistered or itsiNotReachable |

      Examples:
        | row         | standing                      |
        | unknown     | is unknown to the SwMI        |
        | unreachable | has the profile "unreachable" |
