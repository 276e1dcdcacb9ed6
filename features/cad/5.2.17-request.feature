@cad @terminal @pics:cad.dispatcher
Feature: EN 300 392-12-6 clause 5.2.17, REQUEST indication

  @id:CAD-MS-REQ-01 @req:CAD-5.2.17-1 @req:CAD-6.5.5.1-1 @req:CAD-6.1.18-1 @req:CAD-6.2.12-1
  Scenario Outline: The smallest REQUEST gives the cause and the circuit mode, and names no party: <row>
    When the network sends D-FACILITY holding the bits "000110 01110 01001001100111 <bits> 0"
    Then the user gets TNSS-CAD-REQUEST indication:
      | Interception cause    | <cause> |
      | Circuit mode type     | <mode>  |
      | Calling user's number | absent  |
      | Called user's number  | absent  |

    Examples:
      | row    | bits      | cause                                      | mode         |
      | speech | 00001 000 | Restricted basic service                   | Speech       |
      | data   | 01001 111 | Restricted area + Restricted basic service | Data 2.4 N=8 |

  @id:CAD-MS-REQ-02 @req:CAD-5.2.17-1 @req:CAD-6.1.18-1
  Scenario: The parties, areas and services each keep their side
    When the network sends D-FACILITY holding the bits "000110 01110 01001001100111 00110 001 1 1 01 {SSI of B} 0 1 10 {SSI of V} {MNI of V} 0 0 1 00000011 1 11001000 1 10 1 11 0"
    Then the user gets TNSS-CAD-REQUEST indication:
      | Interception cause                  | Restricted source address + Restricted destination address |
      | Circuit mode type                   | Data 7.2                                                   |
      | Calling user's number               | B                                                          |
      | Called user's number                | V                                                          |
      | Selected area number - calling user | 3                                                          |
      | Selected area number - called user  | 200                                                        |
      | Restricted basic service outgoing   | Data service                                               |
      | Restricted basic service incoming   | Speech and data service                                    |

  @id:CAD-MS-REQ-03 @req:CAD-5.2.17-1 @req:CAD-6.1.18-1 @pics:gateway
  Scenario Outline: The external number of the <row> party is indicated
    When the network sends D-FACILITY holding the bits "000110 01110 01001001100111 00110 000 1 <bits> 0 0 0 0 0 0"
    Then the user gets TNSS-CAD-REQUEST indication:
      | Interception cause                | Restricted source address + Restricted destination address |
      | Circuit mode type                 | Speech                                                     |
      | Calling user's number             | <calling>                                                  |
      | Called user's number              | <called>                                                   |
      | <side> external subscriber number | 409                                                        |

    Examples:
      | row     | side    | calling     | called      | bits                                                               |
      | calling | Calling | the gateway | B           | 1 01 {SSI of the gateway} 1 00011 0100 0000 1001 1 01 {SSI of B} 0 |
      | called  | Called  | B           | the gateway | 1 01 {SSI of B} 0 1 01 {SSI of the gateway} 1 00011 0100 0000 1001 |

  @id:CAD-MS-REQ-04 @req:CAD-5.2.17-1 @req:CAD-6.1.18-1 @req:CAD-6.2.12-1
  Scenario Outline: Each circuit mode is indicated, with parties and areas at the ends of their ranges: <row>
    Given user W belongs to another country
    And user Y belongs to another network, with the SSI of the terminal
    When the network sends D-FACILITY with CAD REQUEST:
      | SS-CAD intercepting SwMI call identifier | 4711      |
      | Interception cause                       | <cause>   |
      | Circuit mode type                        | <mode>    |
      | Calling party                            | <calling> |
      | Called party                             | <called>  |
      | Selected area number - calling user      | <from>    |
      | Selected area number - called user       | <to>      |
    Then the user gets TNSS-CAD-REQUEST indication:
      | Interception cause                  | <cause>   |
      | Circuit mode type                   | <mode>    |
      | Calling user's number               | <calling> |
      | Called user's number                | <called>  |
      | Selected area number - calling user | <from>    |
      | Selected area number - called user  | <to>      |

    Examples:
      | row    | mode         | cause   | calling           | called   | from   | to     |
      | low-1  | Data 4.8 N=1 | 0b00000 | W                 | B        | 255    | 1      |
      | low-4  | Data 4.8 N=4 | 0b01111 | B                 | W        | 1      | 255    |
      | low-8  | Data 4.8 N=8 | 0b00010 | Y                 | 16777214 | absent | 128    |
      | high-1 | Data 2.4 N=1 | 0b00001 | absent            | Y        | 16     | absent |
      | high-4 | Data 2.4 N=4 | 0b01000 | 999-9999-16777214 | absent   | 14     | 15     |

  @id:CAD-MS-REQ-05 @req:CAD-5.2.17-1 @req:CAD-6.1.18-1 @pics:gateway
  Scenario Outline: Two external numbers are each indicated whole: <row>
    When the network sends D-FACILITY with CAD REQUEST:
      | SS-CAD intercepting SwMI call identifier | 4711                           |
      | Interception cause                       | Restricted destination address |
      | Circuit mode type                        | Speech                         |
      | Calling party                            | the gateway                    |
      | Calling external subscriber number       | <calling>                      |
      | Called party                             | the gateway                    |
      | Called external subscriber number        | <called>                       |
    Then the user gets TNSS-CAD-REQUEST indication:
      | Interception cause                 | Restricted destination address |
      | Circuit mode type                  | Speech                         |
      | Calling user's number              | the gateway                    |
      | Calling external subscriber number | <calling>                      |
      | Called user's number               | the gateway                    |
      | Called external subscriber number  | <called>                       |

    Examples:
      | row          | calling                  | called                   |
      | long-calling | +*#012345678901234567890 | 0                        |
      | long-called  | 007                      | 00123456789012345678+*#9 |
