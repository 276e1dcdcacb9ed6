@cad @terminal @pics:cad.restricted
Feature: EN 300 392-12-6 clauses 5.2.2, 5.2.11, 5.2.12 and 5.2.15, indications in every kind of call

  @id:CAD-MS-KIND-01 @req:CAD-5.2.12-1 @req:CAD-5.2.2-1 @req:CAD-6.5.2-1
  Scenario Outline: A call is intercepted, accepted and connected: <row>
    Given the user calls user B:
      | Basic service information | <service> |
      | Simplex/duplex selection  | <duplex>  |
      | Hook method selection     | <hook>    |
    And the terminal sends U-SETUP
    When the network sends D-CALL PROCEEDING with CAD INTERCEPTED:
      | Interception cause | Restricted basic service |
    Then the user gets TNSS-CAD-INTERCEPTED indication:
      | Interception cause               | Restricted basic service |
      | Intercepting dispatcher identity | absent                   |
    When the network sends D-INFO with CAD ACCEPTED
    Then the user gets TNSS-CAD-ACCEPTED indication
    And the call is connected

    Examples:
      | row       | service                      | duplex  | hook   |
      | duplex    | Speech individual            | Duplex  | Hook   |
      | direct    | Speech individual            | Simplex | Direct |
      | encrypted | Speech individual, encrypted | Simplex | Hook   |
      | data      | Data 7.2 individual          | Simplex | Hook   |
      | protected | Data 2.4 N=4 individual      | Simplex | Direct |

  @id:CAD-MS-KIND-02 @req:CAD-5.2.11-1 @req:CAD-5.2.15-1
  Scenario Outline: A call is diverted and then rejected: <row>
    Given the terminal is a member of group G
    And the user calls <party>:
      | Basic service information | <service> |
      | Simplex/duplex selection  | <duplex>  |
    And the terminal sends U-SETUP
    When the network sends D-CALL PROCEEDING with CAD DIVERTED:
      | Interception cause | Restricted destination address |
      | Dispatcher         | D                              |
    Then the user gets TNSS-CAD-DIVERTED indication:
      | Interception cause               | Restricted destination address |
      | Intercepting dispatcher identity | D                              |
    And the call is connected
    When the network sends D-RELEASE with CAD REJECTED:
      | Rejection cause | Restricted area + Restricted source address |
      | Dispatcher      | E                                           |
    Then the user gets TNSS-CAD-REJECTED indication:
      | Rejection cause                  | Restricted area + Restricted source address |
      | Intercepting dispatcher identity | E                                           |

    Examples:
      | row       | party            | service                 | duplex  |
      | duplex    | user B           | Speech individual       | Duplex  |
      | data      | user B           | Data 4.8 N=1 individual | Simplex |
      | external  | external party X | Speech individual       | Simplex |
      | group     | group G          | Speech group            | Simplex |
      | broadcast | group G          | Speech broadcast        | Simplex |

  @id:CAD-MS-KIND-03 @req:CAD-5.2.12-1 @req:CAD-5.2.2-1 @req:CAD-6.5.2-1
  Scenario: With two dispatchers, each interception and each acceptance is indicated
    Given the user calls user B
    And the terminal sends U-SETUP
    And the network sends D-CALL PROCEEDING with CAD INTERCEPTED:
      | Interception cause | Restricted area |
      | Dispatcher         | D               |
    And the user gets TNSS-CAD-INTERCEPTED indication
    When the network sends D-INFO with CAD ACCEPTED and CAD INTERCEPTED:
      | Interception cause | Restricted source address |
    Then the user gets TNSS-CAD-ACCEPTED indication
    And the user gets TNSS-CAD-INTERCEPTED indication:
      | Interception cause               | Restricted source address |
      | Intercepting dispatcher identity | absent                    |
    When the network sends D-ALERT with CAD ACCEPTED
    Then the user gets TNSS-CAD-ACCEPTED indication
    And the call is connected

  @id:CAD-MS-KIND-04 @req:CAD-5.2.12-1 @req:CAD-6.2.11-1 @req:CAD-6.2.12-1
  Scenario Outline: INTERCEPTED in <carrier> gives the dispatcher <dispatcher> whole
    Given user W belongs to another country
    And user Y belongs to another network, with the SSI of the terminal
    And the user calls user B
    And the terminal sends U-SETUP
    And the network sends D-CALL PROCEEDING
    When the network sends <carrier> with CAD INTERCEPTED:
      | Interception cause | 0b01111      |
      | Dispatcher         | <dispatcher> |
    Then the user gets TNSS-CAD-INTERCEPTED indication:
      | Interception cause               | 0b01111      |
      | Intercepting dispatcher identity | <dispatcher> |

    Examples:
      | row     | carrier | dispatcher        |
      | country | D-INFO  | W                 |
      | network | D-ALERT | Y                 |
      | highest | D-INFO  | 999-9999-16777214 |

  @id:CAD-MS-KIND-05 @req:CAD-5.2.2-1 @req:CAD-6.5.1-1
  Scenario Outline: ACCEPTED in <carrier> is indicated while the caller speaks to the dispatcher
    Given the user calls user B
    And the terminal sends U-SETUP
    And the network sends D-CALL PROCEEDING with CAD DIVERTED:
      | Interception cause | Restricted basic service |
    And the user gets TNSS-CAD-DIVERTED indication
    And the call is connected
    When the network sends <carrier> with CAD ACCEPTED
    Then the user gets TNSS-CAD-ACCEPTED indication

    Examples:
      | row     | carrier      |
      | ceased  | D-TX CEASED  |
      | granted | D-TX GRANTED |

  @id:CAD-MS-KIND-06 @req:CAD-5.2.12-1 @req:CAD-6.5.2-1
  Scenario: The call after a rejected one is intercepted afresh
    Given the user calls user B
    And the terminal sends U-SETUP
    And the network sends D-CALL PROCEEDING with CAD INTERCEPTED:
      | Interception cause | Restricted area |
      | Dispatcher         | D               |
    And the user gets TNSS-CAD-INTERCEPTED indication
    And the network sends D-RELEASE with CAD REJECTED:
      | Rejection cause | Restricted area |
    And the user gets TNSS-CAD-REJECTED indication
    And the user calls user C
    And the terminal sends U-SETUP
    When the network sends D-CALL PROCEEDING with CAD INTERCEPTED:
      | Interception cause | Restricted destination address |
    Then the user gets TNSS-CAD-INTERCEPTED indication:
      | Interception cause               | Restricted destination address |
      | Intercepting dispatcher identity | absent                         |
    When the network sends D-INFO with CAD ACCEPTED
    Then the user gets TNSS-CAD-ACCEPTED indication
    And the call is connected
