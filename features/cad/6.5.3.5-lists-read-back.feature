@cad @swmi @pics:cad.interrogation @pics:cad.definition
Feature: EN 300 392-12-6 clause 6.5.3.5, long and unusual definitions are read back

  Background:
    Given user U has the profile "authorized user"
    And user D has the profile "dispatcher"
    And user M has the profile "CAD managed"

  @id:CAD-SW-INT-05 @req:CAD-6.5.3.5-2 @req:CAD-6.1.14-1
  Scenario Outline: <element> comes back whole: <row>
    Given users P1, P2 and P3 have the profile "CAD managed"
    And user V belongs to another country
    And user U sends CAD DEFINE:
      | Restricted user                           | M                           |
      | Type of restriction change                | Add specified restrictions  |
      | Activation type                           | Not activated               |
      | Interception type                         | Dispatcher requested set-up |
      | Basic service restriction - called party  | Speech and data service     |
      | Basic service restriction - calling party | Data service                |
      | Dispatcher                                | D                           |
      | <element>                                 | <value>                     |
    And user U gets CAD DEFINE ACK:
      | Definition result | Accepted |
    When user U sends CAD INTERROGATE:
      | Restricted user | TSI of M |
    Then user U gets CAD INTERROGATE ACK:
      | Restricted user                           | M                           |
      | Activation type                           | Not activated               |
      | Interception type                         | Dispatcher requested set-up |
      | Basic service restriction - called party  | Speech and data service     |
      | Basic service restriction - calling party | Data service                |
      | Dispatcher                                | D or absent                 |
      | <element>                                 | <value>                     |

    Examples:
      | row                 | element                | value |
      | foreign-source      | Restricted source      | V     |
      | foreign-destination | Restricted destination | V     |

    @pics:cad.lists
    Examples:
      | row              | element                | value                                         |
      | source-range     | Restricted source      | P1 to P3                                      |
      | destination-list | Restricted destination | P3, U, P1                                     |
      | area-range       | Restricted area        | 2 to 9                                        |
      | every-area       | Restricted area        | 14, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13 |

    @pics:gateway @req:CAD-6.2.21-1
    Examples:
      | row           | element                | value                                                           |
      | international | Restricted destination | external: Only international calls restricted                   |
      | prefix        | Restricted destination | external: Number prefix restricted = 00                         |

    @edition:2018
    Examples:
      | row           | element                | value                                                           |
      | longest       | Restricted destination | external: Specific number restricted = +*#012345678901234567890 |
