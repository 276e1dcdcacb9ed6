@general @pics:gateway
Feature: EN 300 392-9 clauses 8.4.3 and 8.4.4, external numbers and their restriction

  # INFORM4: O-bit, P-bit and the gateway's SSI, P-bit, digit count, digits, M-bit.
  @terminal @id:GEN-MS-EXT-01 @req:GEN-8.4.3-1 @req:GEN-8.4.3-2 @pics:colp
  Scenario Outline: A terminal reads the number <number>
    Given the user calls external party X
    And the terminal sends U-SETUP
    When the network sends D-CONNECT holding the bits "000001 01000 1 1 01 {SSI of the gateway} 1 <count> <digits> 0"
    Then the user gets TNSS-COLP-INFORM4 indication:
      | Gateway identity           | the gateway |
      | External subscriber number | <number>    |

    Examples:
      | row      | number                   | count | digits                                                                                                                  |
      | shortest | 0                        | 00001 | 0000                                                                                                                    |
      | symbols  | *31#9                    | 00101 | 1010 0011 0001 1011 1001                                                                                                |
      | longest  | 012345678901234567890123 | 11000 | 0000 0001 0010 0011 0100 0101 0110 0111 1000 1001 0000 0001 0010 0011 0100 0101 0110 0111 1000 1001 0000 0001 0010 0011 |

    @edition:2018
    Examples:
      | row  | number | count | digits         |
      | plus | +44    | 00011 | 1100 0100 0100 |

  @swmi @id:GEN-SW-EXT-01 @req:GEN-8.4.3-1 @req:GEN-8.4.3-2 @pics:colp
  Scenario: A SwMI gives a number's digits in dialling order
    Given user A has the profile "COLP"
    And external party X has the profile "external party"
    When user A calls external party X
    Then user A is connected
    And user A has got CI INFORM4 COLP PRESENTATION:
      | Connected user             | the gateway |
      | External subscriber number | X           |

  @swmi @id:GEN-SW-EXT-02 @req:GEN-8.4.3-3 @pics:isi.group
  Scenario: A controlling SwMI reads and passes on the parameters of a caller's number
    Given group G has the profile "group spanning N1"
    And user R belongs to neighbour N1
    When neighbour N1 sends ISI-ORIGINATING SETUP:
      | Called party                  | G          |
      | Calling party                 | R          |
      | External subscriber number    | 0123456789 |
      | Numbering plan identification | 0b1001     |
      | Type of number                | 0b010      |
      | Screening indicator           | 0b01       |
    Then neighbour N1 gets ISI-SETUP INITIATE:
      | SS-CLIR invoked for calling party   | 0                                  |
      | SS-COLR invoked for connected group | 0                                  |
      | Dispatcher acceptance               | 0                                  |
      | Connected party                     | G                                  |
      | Calling party                       | R                                  |
      | External subscriber number          | 0123456789                         |
      | Numbering plan identification       | Private numbering plan             |
      | Type of number                      | National                           |
      | Screening indicator                 | User provided, verified and passed |

  # DEFINE for one user; then only the restricted destination: a list of one, address type 3 and the restriction.
  @terminal @id:GEN-MS-EXT-02 @req:GEN-8.4.4-1 @pics:cad.definition
  Scenario Outline: A terminal codes the restriction "<restriction>"
    When the user issues TNSS-CAD-DEFINE request:
      | Activate/deactivate            | Activate                |
      | Restricted user TETRA identity | V                       |
      | Restricted destination address | external: <restriction> |
    Then the terminal sends U-FACILITY with CAD DEFINE:
      | MNI                        | MNI of V or absent                                             |
      | Type of restriction change | Add specified restrictions or Add restrictions to all elements |
      | Restricted destination     | external: <restriction>                                        |
    And its bits are "000110 01001 0001 10 {SSI of V} {MNI of V} xxxx 1 x 00 00 1 ... 1 0001 11 <bits> ... or 000110 01001 0001 01 {SSI of V} xxxx 1 x 00 00 1 ... 1 0001 11 <bits> ..."

    Examples:
      | row     | restriction                                        | bits                           |
      | all     | All calls                                          | 000                            |
      | prefix  | Number prefix restricted = 0044                    | 100 00100 0000 0000 0100 0100  |
      | symbols | Specific number restricted = *21#                  | 011 00100 1010 0010 0001 1011  |
      | longest | Specific number allowed = 909090909090909090909090 | 101 11000 {12 times 1001 0000} |

    @edition:2018
    Examples:
      | row  | restriction                | bits                |
      | plus | Number prefix allowed = +1 | 110 00010 1100 0001 |

  @swmi @id:GEN-SW-EXT-03 @req:GEN-8.4.4-1 @pics:cad.definition @pics:cad.interrogation
  Scenario Outline: A SwMI stores and returns the restriction "<restriction>"
    Given user A has the profile "authorized user"
    And user M has the profile "CAD managed"
    And user D has the profile "dispatcher"
    When user A sends U-FACILITY with CAD DEFINE:
      | Restricted user                           | M                           |
      | Type of restriction change                | Add specified restrictions  |
      | Activation type                           | Not activated               |
      | Interception type                         | Dispatcher requested set-up |
      | Basic service restriction - called party  | No restrictions             |
      | Basic service restriction - calling party | No restrictions             |
      | Dispatcher                                | D                           |
      | Restricted destination                    | external: <restriction>     |
    Then user A gets D-FACILITY with CAD DEFINE ACK:
      | Restricted user   | M        |
      | Definition result | Accepted |
    When user A sends U-FACILITY with CAD INTERROGATE:
      | Restricted user | M |
    Then user A gets D-FACILITY with CAD INTERROGATE ACK:
      | Restricted user                           | M                           |
      | Activation type                           | Not activated               |
      | Interception type                         | Dispatcher requested set-up |
      | Basic service restriction - called party  | No restrictions             |
      | Basic service restriction - calling party | No restrictions             |
      | Dispatcher                                | D or absent                 |
      | Restricted destination                    | external: <restriction>     |

    Examples:
      | row           | restriction                                           |
      | international | Only international calls restricted                   |
      | number        | Specific number restricted = 0123#                    |
      | longest       | Specific number restricted = *98765432109876543210#00 |
      | shortest      | Number prefix restricted = 0                          |

    @edition:2018
    Examples:
      | row  | restriction                    |
      | plus | Number prefix restricted = +44 |

  @swmi @id:GEN-SW-EXT-04 @req:GEN-8.4.3-2 @req:GEN-8.4.3-1 @pics:isi.group @pics:clip
  Scenario Outline: A controlling SwMI passes on the caller's number <number> whole
    Given group G has the profile "group spanning N1"
    And user R belongs to neighbour N1
    When neighbour N1 sends ISI-ORIGINATING SETUP:
      | Called party                  | G        |
      | Calling party                 | R        |
      | External subscriber number    | <number> |
      | Numbering plan identification | 0b0000   |
      | Type of number                | 0b000    |
      | Screening indicator           | 0b11     |
    Then neighbour N1 gets ISI-SETUP INITIATE:
      | SS-CLIR invoked for calling party   | 0        |
      | SS-COLR invoked for connected group | 0        |
      | Dispatcher acceptance               | 0        |
      | Connected party                     | G        |
      | Calling party                       | R        |
      | External subscriber number          | <number> |
      | Numbering plan identification       | 0b0000   |
      | Type of number                      | 0b000    |
      | Screening indicator                 | 0b11     |

    Examples:
      | row      | number                   |
      | shortest | 0                        |
      | longest  | *31#00987654321098765400 |

    @edition:2018
    Examples:
      | row  | number |
      | plus | +4420  |
