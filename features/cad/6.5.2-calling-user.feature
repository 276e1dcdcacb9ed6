@cad @terminal @pics:cad.restricted
Feature: EN 300 392-12-6 clause 6.5.2, the calling user's terminal and its call

  Rule: An individual call has been intercepted

    Background:
      Given the user calls user B
      And the terminal sends U-SETUP
      And the network sends D-CALL PROCEEDING with CAD INTERCEPTED:
        | Interception cause | Restricted basic service |
      And the user gets TNSS-CAD-INTERCEPTED indication

    @id:CAD-MS-CC-01 @req:CAD-6.5.2-1 @req:CAD-6.5-1
    Scenario: The set-up waits for the decision, and goes on after ACCEPTED
      Then the terminal sends nothing
      When the network sends D-INFO with CAD ACCEPTED
      Then the user gets TNSS-CAD-ACCEPTED indication
      And the terminal sends nothing
      And the call is connected

    @id:CAD-MS-CC-02 @req:CAD-6.5.2-1 @req:CAD-5.2.11-1 @req:CAD-5.2.2-1
    Scenario: The call is diverted, connected to the dispatcher, and kept after ACCEPTED
      When the network sends D-INFO with CAD DIVERTED:
        | Interception cause | Restricted basic service |
      Then the user gets TNSS-CAD-DIVERTED indication:
        | Interception cause | Restricted basic service |
      And the call is connected
      When the network sends D-INFO with CAD ACCEPTED
      Then the user gets TNSS-CAD-ACCEPTED indication
      And the terminal sends nothing

    @id:CAD-MS-CC-03 @req:CAD-6.5.2-1 @req:CAD-5.2.15-1
    Scenario: REJECTED in D-DISCONNECT is indicated, and the call ends
      When the network sends D-DISCONNECT with CAD REJECTED:
        | Rejection cause | Restricted destination address |
      Then the user gets TNSS-CAD-REJECTED indication:
        | Rejection cause | Restricted destination address |
      And the terminal sends U-RELEASE

    @id:CAD-MS-CC-04 @req:CAD-6.5.2-1 @req:CAD-5.2.15-1
    Scenario: REJECTED ahead of the release is indicated, and the terminal may end the call itself
      When the network sends D-INFO with CAD REJECTED:
        | Rejection cause | Restricted source address |
      Then the user gets TNSS-CAD-REJECTED indication:
        | Rejection cause | Restricted source address |
      And the terminal may send U-DISCONNECT

    @id:CAD-MS-CC-05 @req:CAD-6.5.2-1
    Scenario: The user can give up while waiting
      When the user hangs up
      Then the terminal sends U-DISCONNECT:
        | Call identifier | the call |

    @id:CAD-MS-CC-06 @req:CAD-6.5.1-1
    Scenario: ACCEPTED for another call does not authorize this one
      When the network sends D-INFO with CAD ACCEPTED:
        | Call identifier | 16001 |
      Then the user gets no TNSS-CAD-ACCEPTED indication
      When the network sends D-INFO with CAD ACCEPTED:
        | Call identifier | the call |
      Then the user gets TNSS-CAD-ACCEPTED indication

  Rule: Group calls are treated alike

    @id:CAD-MS-CC-07 @req:CAD-6.5.2-1 @req:CAD-5.2.12-1 @req:CAD-5.2.2-1 @pics:group
    Scenario: A group call is intercepted, accepted and connected
      Given the terminal is a member of group G
      And the user calls group G
      And the terminal sends U-SETUP
      When the network sends D-CALL PROCEEDING with CAD INTERCEPTED:
        | Interception cause | Restricted destination address |
      Then the user gets TNSS-CAD-INTERCEPTED indication:
        | Interception cause | Restricted destination address |
      When the network sends D-INFO with CAD ACCEPTED
      Then the user gets TNSS-CAD-ACCEPTED indication
      And the call is connected
