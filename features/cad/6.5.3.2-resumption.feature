@cad @swmi @pics:cad
Feature: EN 300 392-12-6 clause 6.5.3.2, the call that goes on after authorization

  The leg to a dispatcher may be changed to suit the dispatcher, so it is not checked. The called user must still get
  the call that the caller asked for.

  Background:
    Given user D has the profile "dispatcher"

  @id:CAD-SW-RES-01 @req:CAD-6.5.3.2-9
  Scenario Outline: After DIVERT and ACCEPT, the called user gets the original set-up: <row>
    Given user A has the profile "CAD outgoing <restricted>"
    And user B has the profile "ordinary"
    And user A calls user B:
      | Basic service information | <service> |
      | Simplex/duplex selection  | <duplex>  |
    And user A may get CAD INTERCEPTED
    And user D gets CAD REQUEST:
      | SS-CAD intercepting SwMI call identifier | $call |
    And user D sends U-FACILITY with CAD DIVERT:
      | SS-CAD intercepting SwMI call identifier | $call |
    And user A may get CAD DIVERTED
    And user D gets D-SETUP
    And user D may get D-SETUP with CAD REQUEST
    And user D sends U-CONNECT:
      | Simplex/duplex selection | <answered> |
    And users A and D are connected
    When user D sends U-INFO with CAD ACCEPT:
      | SS-CAD intercepting SwMI call identifier | $call |
    Then user A gets CAD ACCEPTED
    And user D gets D-RELEASE or D-DISCONNECT
    And user B gets D-SETUP:
      | Basic service information | <service>   |
      | Simplex/duplex selection  | <duplex>    |
      | Calling party             | A or absent |

    Examples:
      | row                | restricted | service                          | duplex  | answered |
      | plain              | speech     | Speech individual                | Simplex | Simplex  |
      | duplex             | speech     | Speech individual                | Duplex  | Duplex   |
      | simplex-dispatcher | speech     | Speech individual                | Duplex  | Simplex  |
      | encrypted          | speech     | Speech individual, encrypted     | Simplex | Simplex  |
      | data               | data       | Data 7.2 individual              | Simplex | Simplex  |
      | protected          | data       | Data 2.4 N=8 individual, 2 slots | Simplex | Simplex  |

  @id:CAD-SW-RES-02 @req:CAD-6.5.3.2-9
  Scenario Outline: After immediate set-up and ACCEPT, the called party gets the original set-up: <row>
    Given user A has the profile "CAD immediate"
    And <party> has the profile "<profile>"
    And user A calls <party>:
      | Basic service information | <service> |
      | Simplex/duplex selection  | <duplex>  |
    And user A may get CAD DIVERTED
    And user D gets D-SETUP with CAD REQUEST:
      | SS-CAD intercepting SwMI call identifier | $call |
    And user D answers
    And users A and D are connected
    When user D sends U-INFO with CAD ACCEPT:
      | SS-CAD intercepting SwMI call identifier | $call |
    Then user A gets CAD ACCEPTED
    And user D gets D-RELEASE or D-DISCONNECT
    And <party> gets D-SETUP:
      | Basic service information | <service>   |
      | Simplex/duplex selection  | <duplex>    |
      | Calling party             | A or absent |
    And user A may get D-CONNECT
    And <party> gets no D-SETUP:
      | Basic service information | not <service> |
    And <party> gets no D-SETUP:
      | Simplex/duplex selection | not <duplex> |

    Examples:
      | row       | party   | profile  | service                      | duplex  |
      | plain     | user B  | ordinary | Speech individual            | Simplex |
      | duplex    | user B  | ordinary | Speech individual, encrypted | Duplex  |
      | group     | group G | group    | Speech group                 | Simplex |
      | broadcast | group G | group    | Speech broadcast             | Simplex |

  @id:CAD-SW-RES-03 @req:CAD-6.5.3.1-1 @req:CAD-6.5.3.2-2
  Scenario: An ACCEPT settles one call, and the same call made again is intercepted again
    Given user A has the profile "CAD outgoing speech"
    And user B has the profile "ordinary"
    And user A calls user B
    And user A may get CAD INTERCEPTED
    And user D gets CAD REQUEST:
      | SS-CAD intercepting SwMI call identifier | $first |
    And user D sends U-FACILITY with CAD ACCEPT:
      | SS-CAD intercepting SwMI call identifier | $first |
    And user A gets CAD ACCEPTED
    And user B answers
    And users A and B are connected
    And user A hangs up
    And user A gets D-RELEASE
    And user B gets D-RELEASE or D-DISCONNECT
    When user A calls user B
    Then user A gets CAD INTERCEPTED:
      | Interception cause | Restricted basic service |
      | Dispatcher         | D or absent              |
    And user D gets CAD REQUEST:
      | Interception cause | Restricted basic service |
      | Circuit mode type  | Speech                   |
      | Calling party      | A or absent              |
      | Called party       | B or absent              |
    And user B gets no D-SETUP

  @id:CAD-SW-RES-04 @req:CAD-6.5.3.2-6 @req:CAD-6.1.18-2 @pics:clir
  Scenario: The caller whom REQUEST showed to the dispatcher is still withheld from the called user
    Given user A has the profile "CAD destination with CLIR"
    And user B has the profile "listed party"
    And user A calls user B
    And user A may get CAD INTERCEPTED
    And user A may get CI INFORM2 CLIR OVERRIDE
    And user D gets CAD REQUEST:
      | SS-CAD intercepting SwMI call identifier | $call |
    When user D sends U-FACILITY with CAD ACCEPT:
      | SS-CAD intercepting SwMI call identifier | $call |
    Then user A gets CAD ACCEPTED
    And user B gets D-SETUP:
      | Calling party | absent |
    And the identity of user A appears in nothing sent to user B
    When user B answers
    Then users A and B are connected

  @id:CAD-SW-RES-05 @req:CAD-6.5.3.2-9 @pics:clir
  Scenario: A caller with CLIR is still withheld from the called user after a diversion
    Given user A has the profile "CAD destination with CLIR"
    And user B has the profile "listed party"
    And user A calls user B
    And user A may get CAD INTERCEPTED
    And user A may get CI INFORM2 CLIR OVERRIDE
    And user D gets CAD REQUEST:
      | SS-CAD intercepting SwMI call identifier | $call |
    And user D sends U-FACILITY with CAD DIVERT:
      | SS-CAD intercepting SwMI call identifier | $call |
    And user A may get CAD DIVERTED
    And user A may get CI INFORM2 CLIR OVERRIDE
    And user D gets D-SETUP
    And user D may get D-SETUP with CAD REQUEST
    And user D answers
    And users A and D are connected
    When user D sends U-INFO with CAD ACCEPT:
      | SS-CAD intercepting SwMI call identifier | $call |
    Then user A gets CAD ACCEPTED
    And user D gets D-RELEASE or D-DISCONNECT
    And user B gets D-SETUP:
      | Calling party | absent |
    And the identity of user A appears in nothing sent to user B
