@ci @swmi @pics:isi.individual
Feature: EN 300 392-12-1 clauses 4.5 and 5.5, a restriction holds in every kind of individual call over the ISI

  No clause exempts a kind of call. The rows share the kinds out among the four places where a restriction can be lost.
  The layouts of ANF-ISIIC are an unconfirmed coding. Notification 8 is "Identity presentation restricted".

  Background:
    Given user R belongs to neighbour N1

  @clir @id:CI-SW-ISI-29 @req:CI-4.5.2.1.1-4 @req:CI-4.2.2.2-3 @pics:clir
  Scenario Outline: The set-up of a <row> call marks its caller as restricted
    Given user A has the profile "CLIR permanent"
    When user A calls user R:
      | Basic service information | <service> |
      | <element>                 | <value>   |
    Then neighbour N1 gets ISIIC-SETUP:
      | Called party                         | R          |
      | Calling party presentation indicator | Restricted |
      | Calling party                        | A          |
      | External subscriber number           | none       |

    Examples:
      | row       | service                      | element                  | value  |
      | duplex    | Speech individual            | Simplex/duplex selection | Duplex |
      | data      | Data 7.2 individual          | Hook method selection    | Direct |
      | emergency | Speech individual, encrypted | Call priority            | 15     |

  @clir @id:CI-SW-ISI-30 @req:CI-4.5.2.2-1 @req:CI-4.2.2.4-3 @pics:clip @pics:clir
  Scenario Outline: The restricted caller of a <row> call stays off the air
    Given user B has the profile "ordinary"
    When neighbour N1 sends ISIIC-SETUP:
      | Called party                         | B          |
      | Calling party presentation indicator | Restricted |
      | Calling party                        | R          |
      | Basic service information            | <service>  |
      | <element>                            | <value>    |
    Then user B gets D-SETUP:
      | Notification indicator | 8 or absent |
      | Calling party          | absent      |
    And the identity of user R appears in nothing sent to user B

    Examples:
      | row       | service                      | element                  | value  |
      | duplex    | Speech individual, encrypted | Simplex/duplex selection | Duplex |
      | data      | Data 4.8 N=4 individual      | Hook method selection    | Direct |
      | emergency | Speech individual            | Call priority            | 15     |

  @colr @id:CI-SW-ISI-31 @req:CI-5.5.2.2-2 @req:CI-5.2.2.2-3 @pics:colp @pics:colr
  Scenario Outline: The restricted user who answers a <row> call stays off the air
    Given user A has the profile "COLP"
    And user S belongs to neighbour N1
    And user A calls user R:
      | Basic service information | <service> |
      | Simplex/duplex selection  | <duplex>  |
      | Hook method selection     | <hook>    |
    And neighbour N1 gets ISIIC-SETUP
    When neighbour N1 sends ISIIC-CONNECT:
      | Simplex/duplex selection               | <duplex>   |
      | Hook method selection                  | <hook>     |
      | Connected party presentation indicator | Restricted |
      | Connected party                        | S          |
    Then user A gets D-CONNECT or D-INFO with CI INFORM4 COLP PRESENTATION
    And its bits are "000001 01000 0"
    And user A is connected
    And the identity of user S appears in nothing sent to user A

    Examples:
      | row    | service             | duplex  | hook   |
      | duplex | Speech individual   | Duplex  | Direct |
      | data   | Data 7.2 individual | Simplex | Hook   |

  @colr @id:CI-SW-ISI-32 @req:CI-5.1.3.1-1 @pics:colr
  Scenario Outline: The answer to a <row> call marks the connected user as restricted
    Given user B has the profile "COLR permanent"
    And neighbour N1 sends ISIIC-SETUP:
      | Called party              | B         |
      | Calling party             | R         |
      | Basic service information | <service> |
      | Simplex/duplex selection  | <duplex>  |
      | Hook method selection     | <hook>    |
    When user B answers
    Then neighbour N1 gets ISIIC-CONNECT:
      | Connected party presentation indicator | Restricted |
      | Connected party                        | B          |
      | External subscriber number             | none       |

    Examples:
      | row    | service             | duplex  | hook   |
      | duplex | Speech individual   | Duplex  | Hook   |
      | data   | Data 7.2 individual | Simplex | Direct |
