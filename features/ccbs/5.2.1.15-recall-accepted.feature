@ccbs @terminal @pics:ccbs.recall
Feature: EN 300 392-12-13 clause 5.2.1.15, the set-up that accepts a recall

  @id:CCBS-MS-SETUP-01 @req:CCBS-5.2.1.15-1 @req:CCBS-5.2.1.15-2 @req:CCBS-4.3-1
  Scenario Outline: The set-up repeats the retained parameters of a call to a <row> user
    Given the user calls user <user>:
      | Area selection | <area>     |
      | Call priority  | <priority> |
    And the terminal sends U-SETUP
    And the network sends D-CALL PROCEEDING
    And the network sends D-RELEASE with CCBS CALL-INFORMATION-RETENTION:
      | Disconnect cause          | Called party busy |
      | TETRA call identifier     | the call          |
      | Area selection            | <area>            |
      | Call priority             | <priority>        |
      | SS-CLIR/COLR invoked      | Default           |
      | Basic service information | Speech individual |
      | Called party              | <user>            |
    And the user gets TNSS-CCBS-CALL-INFORMATION-RETENTION indication
    And the user issues TNSS-CCBS-REQUEST request:
      | TETRA call reference | the call |
    And the terminal sends CCBS REQUEST
    And the network sends CCBS REQUEST ACK:
      | CCBSI               | 1          |
      | CCBS request result | Successful |
    And the user gets TNSS-CCBS-REQUEST confirm
    And the network sends CCBS RECALL:
      | CCBSI | 1 |
    And the user gets TNSS-CCBS-RECALL request
    When the user issues TNSS-CCBS-RECALL-ACCEPTED request:
      | CCBSI | 1 |
    Then the terminal sends U-SETUP:
      | Area selection            | <area>                    |
      | Call priority             | <priority>                |
      | Basic service information | Speech individual         |
      | Called party              | <user>                    |
      | CLIR control              | Default or No restriction |
    And the terminal sends U-SETUP with CCBS CCBSI:
      | CCBSI    | 1                     |
      | Routeing | Same SwMI or End SwMI |
    And its bits are "001101 xxxxx 001 0"

    Examples:
      | row     | user | area | priority |
      | local   | B    | 15   | 5        |
      | foreign | V    | 3    | 11       |

  # Table 15 lacks three of the set-up's parameters, so the user gives them again, as clause 4.2.10 allows.
  @id:CCBS-MS-SETUP-02 @req:CCBS-5.2.1.15-1 @req:CCBS-5.2.1.15-2 @req:CCBS-4.2.10-1
  Scenario Outline: The set-up repeats every parameter of a <row> call
    Given user W belongs to another country
    And the user calls <kind> <party>:
      | Basic service information | <service>  |
      | Hook method selection     | <hook>     |
      | Simplex/duplex selection  | <duplex>   |
      | Request to transmit       | <transmit> |
      | Area selection            | <area>     |
      | Call priority             | <priority> |
    And the terminal sends U-SETUP
    And the network sends D-CALL PROCEEDING
    And the network sends D-RELEASE with CCBS CALL-INFORMATION-RETENTION:
      | Disconnect cause          | Called party busy |
      | TETRA call identifier     | the call          |
      | Area selection            | <area>            |
      | Call priority             | <priority>        |
      | SS-CLIR/COLR invoked      | Default           |
      | Basic service information | <service>         |
      | Called party              | <party>           |
    And the user gets TNSS-CCBS-CALL-INFORMATION-RETENTION indication
    And the user issues TNSS-CCBS-REQUEST request:
      | TETRA call reference | the call |
    And the terminal sends CCBS REQUEST
    And the network sends CCBS REQUEST ACK:
      | CCBSI               | <ccbsi>    |
      | CCBS request result | Successful |
    And the user gets TNSS-CCBS-REQUEST confirm
    And the network sends CCBS RECALL:
      | CCBSI | <ccbsi> |
    And the user gets TNSS-CCBS-RECALL request:
      | CCBSI | <ccbsi> |
    When the user issues TNSS-CCBS-RECALL-ACCEPTED request:
      | CCBSI                    | <ccbsi>    |
      | Hook method selection    | <hook>     |
      | Simplex/duplex selection | <duplex>   |
      | Request to transmit      | <transmit> |
    Then the terminal sends U-SETUP:
      | Called party              | <party>                   |
      | Basic service information | <service>                 |
      | Hook method selection     | <hook>                    |
      | Simplex/duplex selection  | <duplex>                  |
      | Request to transmit       | <transmit>                |
      | Area selection            | <area>                    |
      | Call priority             | <priority>                |
      | CLIR control              | Default or No restriction |
    And the terminal sends U-SETUP with CCBS CCBSI:
      | CCBSI    | <ccbsi>               |
      | Routeing | Same SwMI or End SwMI |

    Examples:
      | row          | kind  | party | service                                    | hook   | duplex  | transmit            | area | priority | ccbsi |
      | direct       | user  | B     | Speech individual                          | Direct | Simplex | Others may transmit | 1    | 8        | 2     |
      | duplex       | user  | W     | Speech individual                          | Hook   | Duplex  | Request to transmit | 8    | 0        | 4     |
      | encrypted    | user  | B     | Speech individual, encrypted               | Hook   | Simplex | Others may transmit | 0    | 1        | 5     |
      | data         | user  | V     | Data 7.2 individual                        | Hook   | Simplex | Request to transmit | 14   | 7        | 1     |
      | protected    | user  | B     | Data 2.4 N=8 individual, 4 slots           | Direct | Duplex  | Request to transmit | 7    | 11       | 3     |
      | group        | group | G     | Speech group                               | Direct | Simplex | Request to transmit | 15   | 3        | 5     |
      | acknowledged | group | G     | Data 4.8 N=1 acknowledged group, encrypted | Direct | Simplex | Others may transmit | 2    | 10       | 2     |
      | broadcast    | group | G     | Speech broadcast                           | Direct | Simplex | Request to transmit | 4    | 4        | 1     |
      | emergency    | user  | B     | Speech individual                          | Hook   | Simplex | Request to transmit | 0    | 15       | 4     |

  @id:CCBS-MS-SETUP-03 @req:CCBS-5.2.1.15-2 @req:CCBS-5.2.1.15-1 @pics:clir.temporary
  Scenario Outline: The set-up repeats the caller's choice of <row>
    Given the user issues TNSS-CLIR-INVOCATION request:
      | CLIR invocation | <clir> |
    And the user calls user B
    And the terminal sends U-SETUP:
      | CLIR control | <clir> |
    And the network sends D-CALL PROCEEDING
    And the network sends D-RELEASE with CCBS CALL-INFORMATION-RETENTION:
      | Disconnect cause          | Called party busy |
      | TETRA call identifier     | the call          |
      | Area selection            | 0                 |
      | Call priority             | 0                 |
      | SS-CLIR/COLR invoked      | <clir>            |
      | Basic service information | Speech individual |
      | Called party              | B                 |
    And the user gets TNSS-CCBS-CALL-INFORMATION-RETENTION indication
    And the user issues TNSS-CCBS-REQUEST request:
      | TETRA call reference | the call |
    And the terminal sends CCBS REQUEST
    And the network sends CCBS REQUEST ACK:
      | CCBSI               | 2          |
      | CCBS request result | Successful |
    And the user gets TNSS-CCBS-REQUEST confirm
    And the network sends CCBS RECALL:
      | CCBSI | 2 |
    And the user gets TNSS-CCBS-RECALL request:
      | CCBSI | 2 |
    When the user issues TNSS-CCBS-RECALL-ACCEPTED request:
      | CCBSI | 2 |
    Then the terminal sends U-SETUP:
      | Called party | B      |
      | CLIR control | <clir> |
    And the terminal sends U-SETUP with CCBS CCBSI:
      | CCBSI    | 2                     |
      | Routeing | Same SwMI or End SwMI |

    Examples:
      | row          | clir           |
      | restriction  | Restriction    |
      | presentation | No restriction |

  @id:CCBS-MS-SETUP-04 @req:CCBS-5.2.1.15-1 @req:CCBS-4.3-1
  Scenario: The parameters are those that the network retained, and not those first asked for or used since
    Given the user calls user B:
      | Area selection | 9 |
      | Call priority  | 9 |
    And the terminal sends U-SETUP
    And the network sends D-CALL PROCEEDING
    And the network sends D-RELEASE with CCBS CALL-INFORMATION-RETENTION:
      | Disconnect cause          | Called party busy |
      | TETRA call identifier     | the call          |
      | Area selection            | 2                 |
      | Call priority             | 4                 |
      | SS-CLIR/COLR invoked      | Default           |
      | Basic service information | Speech individual |
      | Called party              | B                 |
    And the user gets TNSS-CCBS-CALL-INFORMATION-RETENTION indication
    And the user issues TNSS-CCBS-REQUEST request:
      | TETRA call reference | the call |
    And the terminal sends CCBS REQUEST
    And the network sends CCBS REQUEST ACK:
      | CCBSI               | 1          |
      | CCBS request result | Successful |
    And the user gets TNSS-CCBS-REQUEST confirm
    And the user calls user C:
      | Area selection | 6 |
      | Call priority  | 7 |
    And the terminal sends U-SETUP
    And the network sends D-RELEASE
    And the network sends CCBS RECALL:
      | CCBSI | 1 |
    And the user gets TNSS-CCBS-RECALL request:
      | CCBSI | 1 |
    When the user issues TNSS-CCBS-RECALL-ACCEPTED request:
      | CCBSI | 1 |
    Then the terminal sends U-SETUP:
      | Called party   | B                         |
      | Area selection | 2                         |
      | Call priority  | 4                         |
      | CLIR control   | Default or No restriction |
    And the terminal sends U-SETUP with CCBS CCBSI:
      | CCBSI    | 1                     |
      | Routeing | Same SwMI or End SwMI |
