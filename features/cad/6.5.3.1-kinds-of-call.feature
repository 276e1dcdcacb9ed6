@cad @swmi @pics:cad
Feature: EN 300 392-12-6 clause 6.5.3.1, every kind of call against a restriction

  Table 35 knows only speech and data, so "data" is each of the seven circuit modes that are not speech.

  Background:
    Given user D has the profile "dispatcher"

  @id:CAD-SW-KIND-01 @req:CAD-6.5.3.1-1 @req:CAD-6.5.3.2-6 @req:CAD-6.1.18-1
  Scenario Outline: An individual call waits, and goes on with what the caller asked for: <row>
    Given user A has the profile "CAD outgoing <restricted>"
    And user B has the profile "ordinary"
    When user A calls user B:
      | Basic service information | <mode> <kind> |
      | Simplex/duplex selection  | <duplex>      |
      | Hook method selection     | <hook>        |
    Then user A gets CAD INTERCEPTED:
      | Interception cause | Restricted basic service |
      | Dispatcher         | D or absent              |
    And user D gets CAD REQUEST:
      | SS-CAD intercepting SwMI call identifier | $call                    |
      | Interception cause                       | Restricted basic service |
      | Circuit mode type                        | <mode>                   |
      | Calling party                            | A or absent              |
      | Called party                             | B or absent              |
    And user B gets nothing
    When user D sends U-FACILITY with CAD ACCEPT:
      | SS-CAD intercepting SwMI call identifier | $call |
    Then user A gets CAD ACCEPTED
    And user B gets D-SETUP:
      | Basic service information | <mode> <kind> |
      | Simplex/duplex selection  | <duplex>      |
      | Hook method selection     | <hook>        |
      | Calling party             | A or absent   |

    Examples:
      | row       | restricted | mode         | kind                          | duplex  | hook   |
      | plain     | speech     | Speech       | individual                    | Simplex | Hook   |
      | duplex    | speech     | Speech       | individual                    | Duplex  | Hook   |
      | direct    | speech     | Speech       | individual                    | Simplex | Direct |
      | encrypted | speech     | Speech       | individual, encrypted         | Simplex | Hook   |
      | codec     | speech     | Speech       | individual, proprietary codec | Simplex | Hook   |
      | slots     | data       | Data 7.2     | individual, 4 slots           | Simplex | Hook   |
      | low-1     | data       | Data 4.8 N=1 | individual                    | Simplex | Hook   |
      | low-4     | data       | Data 4.8 N=4 | individual                    | Duplex  | Hook   |
      | low-8     | data       | Data 4.8 N=8 | individual, encrypted         | Simplex | Hook   |
      | high-1    | data       | Data 2.4 N=1 | individual                    | Simplex | Direct |
      | high-4    | data       | Data 2.4 N=4 | individual, 2 slots           | Simplex | Hook   |
      | high-8    | data       | Data 2.4 N=8 | individual                    | Simplex | Hook   |

  @id:CAD-SW-KIND-02 @req:CAD-6.5.3.1-1 @req:CAD-6.5.3.2-6
  Scenario Outline: A call to a group waits, and goes on with what the caller asked for: <row>
    Given user A has the profile "CAD outgoing <restricted>"
    And group G has the profile "group"
    When user A calls group G:
      | Basic service information | <mode> <kind> |
    Then user A gets CAD INTERCEPTED:
      | Interception cause | Restricted basic service |
      | Dispatcher         | D or absent              |
    And user D gets CAD REQUEST:
      | SS-CAD intercepting SwMI call identifier | $call                    |
      | Interception cause                       | Restricted basic service |
      | Circuit mode type                        | <mode>                   |
      | Calling party                            | A or absent              |
      | Called party                             | G or absent              |
    And group G gets nothing
    When user D sends U-FACILITY with CAD ACCEPT:
      | SS-CAD intercepting SwMI call identifier | $call |
    Then user A gets CAD ACCEPTED
    And group G gets D-SETUP:
      | Basic service information | <mode> <kind> |
      | Simplex/duplex selection  | Simplex       |
      | Calling party             | A or absent   |
    And user A may get D-CONNECT
    And group G gets no D-SETUP:
      | Calling party | not A or absent |
    And group G gets no D-SETUP:
      | Basic service information | not <mode> <kind> |
    And group G gets no D-SETUP:
      | Simplex/duplex selection | Duplex |

    Examples:
      | row          | restricted | mode         | kind               |
      | encrypted    | speech     | Speech       | group, encrypted   |
      | acknowledged | speech     | Speech       | acknowledged group |
      | broadcast    | speech     | Speech       | broadcast          |
      | data         | data       | Data 7.2     | group              |
      | protected    | data       | Data 2.4 N=4 | group              |

  @id:CAD-SW-KIND-03 @req:CAD-6.5.3.1-2
  Scenario Outline: The called party's restriction holds a call back: <row>
    Given user A has the profile "<caller>"
    And user B has the profile "<called>"
    When user A calls user B:
      | Basic service information | Speech <kind> |
      | Simplex/duplex selection  | <duplex>      |
      | Hook method selection     | <hook>        |
    Then user A gets CAD INTERCEPTED:
      | Interception cause | <cause>     |
      | Dispatcher         | D or absent |
    And user D gets CAD REQUEST:
      | Interception cause | <cause>     |
      | Circuit mode type  | Speech      |
      | Calling party      | A or absent |
      | Called party       | B or absent |
    And user B gets nothing

    Examples:
      | row       | caller            | called              | kind                  | duplex  | hook   | cause                                                                             |
      | duplex    | ordinary          | CAD incoming speech | individual            | Duplex  | Hook   | including Restricted basic service or Restricted destination address              |
      | direct    | ordinary          | CAD incoming speech | individual            | Simplex | Direct | including Restricted basic service or Restricted destination address              |
      | encrypted | ordinary          | CAD incoming speech | individual, encrypted | Simplex | Hook   | including Restricted basic service or Restricted destination address              |
      | both-cad  | CAD outgoing data | CAD incoming speech | individual            | Simplex | Hook   | including Restricted basic service or Restricted destination address              |
      | source    | listed party      | CAD source          | individual            | Duplex  | Hook   | Restricted source address or Restricted source address + Restricted basic service |

  @id:CAD-SW-KIND-04 @req:CAD-6.5.3.1-3
  Scenario Outline: A call of the service that is not restricted goes straight through: <row>
    Given user A has the profile "<caller>"
    And user B has the profile "<called>"
    When user A calls user B:
      | Basic service information | <service> |
    Then user B gets D-SETUP:
      | Calling party | A or absent |
    And user D gets nothing

    Examples:
      | row          | caller              | called              | service                              |
      | low-out      | CAD outgoing speech | ordinary            | Data 4.8 N=1 individual              |
      | high-out     | CAD immediate       | ordinary            | Data 2.4 N=1 individual              |
      | data-in      | ordinary            | CAD incoming speech | Data 7.2 individual                  |
      | protected-in | ordinary            | CAD incoming speech | Data 2.4 N=4 individual              |
      | codec        | CAD outgoing data   | ordinary            | Speech individual, proprietary codec |
      | encrypted    | CAD outgoing data   | ordinary            | Speech individual, encrypted         |
      | from-listed  | listed party        | CAD destination     | Speech individual                    |
      | to-listed    | CAD source          | listed party        | Speech individual                    |

  @id:CAD-SW-KIND-05 @req:CAD-6.5.3.1-2 @req:CAD-6.5.3.2-6 @pics:isi.group
  Scenario: A local user's call to a restricted group reaches no member in either SwMI while it waits
    Given user A has the profile "ordinary"
    And group G has the profile "CAD group"
    When user A calls group G
    Then user A gets CAD INTERCEPTED:
      | Interception cause | including Restricted basic service or Restricted destination address |
      | Dispatcher         | D or absent                                                          |
    And user D gets CAD REQUEST:
      | Interception cause | including Restricted basic service or Restricted destination address |
      | Circuit mode type  | Speech                                                               |
      | Calling party      | A or absent                                                          |
      | Called party       | G or absent                                                          |
    And group G gets nothing
    And neighbour N1 gets no ISI-SETUP INITIATE

  @id:CAD-SW-KIND-06 @req:CAD-6.5.3.1-1 @req:CAD-6.2.12-1
  Scenario: A group call to a restricted area is intercepted
    Given user A has the profile "CAD area"
    And group G has the profile "group"
    When user A calls group G:
      | Area selection | 3 |
    Then user A gets CAD INTERCEPTED:
      | Interception cause | Restricted area or Restricted area + Restricted basic service |
      | Dispatcher         | D or absent                                                   |
    And user D gets CAD REQUEST:
      | Interception cause                  | Restricted area or Restricted area + Restricted basic service |
      | Circuit mode type                   | Speech                                                        |
      | Calling party                       | A or absent                                                   |
      | Called party                        | G or absent                                                   |
      | Selected area number - calling user | 3 or absent                                                   |
    And group G gets nothing

  @id:CAD-SW-KIND-07 @req:CAD-6.5.3.1-1 @req:CAD-6.1.18-1
  Scenario: A destination that is dialled by its whole TSI is still restricted
    Given user A has the profile "CAD destination"
    And user B has the profile "listed party"
    When user A calls user B:
      | Called party | TSI of B |
    Then user A gets CAD INTERCEPTED:
      | Interception cause | Restricted destination address or Restricted destination address + Restricted basic service |
      | Dispatcher         | D or absent                                                                                 |
    And user D gets CAD REQUEST:
      | Interception cause | Restricted destination address or Restricted destination address + Restricted basic service |
      | Circuit mode type  | Speech                                                                                      |
      | Calling party      | A                                                                                           |
      | Called party       | B                                                                                           |
    And user B gets nothing
