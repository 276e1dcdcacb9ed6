@cad @swmi @pics:cad.definition
Feature: EN 300 392-12-6 clause 6.5.3.4, the calls that a definition does and does not restrict

  Each definition holds one kind of restriction, since no clause says how two kinds combine. P1 to P3 are consecutive.

  Background:
    Given user U has the profile "authorized user"
    And user D has the profile "dispatcher"
    And users M, P1, P2 and P3 have the profile "CAD managed"
    And users B and C have the profile "ordinary"

  @id:CAD-SW-TRY-01 @req:CAD-6.5.3.4-2 @req:CAD-6.5.3.1-1 @req:CAD-6.5.3.1-2 @req:CAD-6.2.12-1
  Scenario Outline: A call that meets a defined address or area is intercepted: <row>
    Given user U sends CAD DEFINE:
      | Restricted user                           | M                           |
      | Type of restriction change                | Add specified restrictions  |
      | Activation type                           | Activated                   |
      | Interception type                         | Dispatcher requested set-up |
      | Basic service restriction - called party  | No restrictions             |
      | Basic service restriction - calling party | No restrictions             |
      | Dispatcher                                | D                           |
      | Restricted <element>                      | <value>                     |
    And user U gets CAD DEFINE ACK:
      | Definition result | Accepted |
    When user <caller> calls user <called>:
      | Basic service information | <mode> individual |
      | Area selection            | <area>            |
    Then user <caller> gets CAD INTERCEPTED:
      | Interception cause | Restricted <cause> or Restricted <cause> + Restricted basic service |
      | Dispatcher         | D or absent                                                         |
    And user D gets CAD REQUEST:
      | Interception cause | Restricted <cause> or Restricted <cause> + Restricted basic service |
      | Circuit mode type  | <mode>                                                              |
      | Calling party      | <caller>                                                            |
      | Called party       | <called>                                                            |
    And user <called> gets nothing

    Examples:
      | row             | element     | value    | caller | called | mode         | area | cause               |
      | source          | source      | B        | B      | M      | Speech       | 0    | source address      |
      | source-tsi      | source      | TSI of B | B      | M      | Data 7.2     | 0    | source address      |
      | destination     | destination | B        | M      | B      | Speech       | 0    | destination address |
      | destination-tsi | destination | TSI of B | M      | B      | Data 4.8 N=4 | 0    | destination address |

    @pics:cad.lists
    Examples:
      | row                   | element     | value     | caller | called | mode   | area | cause               |
      | last-source           | source      | P1, P3, B | B      | M      | Speech | 0    | source address      |
      | first-of-sources      | source      | P1 to P3  | P1     | M      | Speech | 0    | source address      |
      | amid-sources          | source      | P1 to P3  | P2     | M      | Speech | 0    | source address      |
      | last-of-sources       | source      | P1 to P3  | P3     | M      | Speech | 0    | source address      |
      | last-destination      | destination | P1, P3, B | M      | B      | Speech | 0    | destination address |
      | first-of-destinations | destination | P1 to P3  | M      | P1     | Speech | 0    | destination address |
      | amid-destinations     | destination | P1 to P3  | M      | P2     | Speech | 0    | destination address |
      | last-of-destinations  | destination | P1 to P3  | M      | P3     | Speech | 0    | destination address |

  @id:CAD-SW-TRY-02 @req:CAD-6.5.3.4-2 @req:CAD-6.5.3.1-1 @req:CAD-6.2.12-1
  Scenario Outline: A call to area <area> is intercepted where the definition holds <areas>
    Given user U sends CAD DEFINE:
      | Restricted user                           | M                           |
      | Type of restriction change                | Add specified restrictions  |
      | Activation type                           | Activated                   |
      | Interception type                         | Dispatcher requested set-up |
      | Basic service restriction - called party  | No restrictions             |
      | Basic service restriction - calling party | No restrictions             |
      | Dispatcher                                | D                           |
      | Restricted area                           | <areas>                     |
    And user U gets CAD DEFINE ACK:
      | Definition result | Accepted |
    When user M calls user B:
      | Area selection | <area> |
    Then user M gets CAD INTERCEPTED:
      | Interception cause | Restricted area or Restricted area + Restricted basic service |
      | Dispatcher         | D or absent                                                   |
    And user D gets CAD REQUEST:
      | Interception cause                  | Restricted area or Restricted area + Restricted basic service |
      | Circuit mode type                   | Speech                                                        |
      | Calling party                       | M or absent                                                   |
      | Called party                        | B or absent                                                   |
      | Selected area number - calling user | <area> or absent                                              |
    And user B gets nothing

    Examples:
      | row     | areas | area |
      | lowest  | 1     | 1    |
      | highest | 14    | 14   |

    @pics:cad.lists
    Examples:
      | row          | areas   | area |
      | last-of-list | 1, 9, 3 | 3    |
      | amid-range   | 2 to 4  | 3    |
      | end-of-range | 1 to 3  | 3    |

  @id:CAD-SW-TRY-03 @req:CAD-6.5.3.4-2 @req:CAD-6.5.3.1-3 @req:CAD-6.2.3-1
  Scenario Outline: A call that a defined address or area does not cover goes through: <row>
    Given user U sends CAD DEFINE:
      | Restricted user                           | M                           |
      | Type of restriction change                | Add specified restrictions  |
      | Activation type                           | <state>                     |
      | Interception type                         | Dispatcher requested set-up |
      | Basic service restriction - called party  | No restrictions             |
      | Basic service restriction - calling party | No restrictions             |
      | Dispatcher                                | D                           |
      | Restricted <element>                      | <value>                     |
    And user U gets CAD DEFINE ACK:
      | Definition result | Accepted |
    When user <caller> calls user <called>:
      | Area selection | <area> |
    Then user <called> gets D-SETUP:
      | Calling party | <caller> or absent |
    And user D gets nothing

    Examples:
      | row                  | state         | element     | value | caller | called | area |
      | other-source         | Activated     | source      | B     | C      | M      | 0    |
      | to-the-source        | Activated     | source      | B     | M      | B      | 0    |
      | other-destination    | Activated     | destination | B     | M      | C      | 0    |
      | from-destination     | Activated     | destination | B     | B      | M      | 0    |
      | other-user           | Activated     | destination | B     | P1     | B      | 0    |
      | other-area           | Activated     | area        | 11    | M      | B      | 3    |
      | inactive-source      | Not activated | source      | B     | B      | M      | 0    |
      | inactive-destination | Not activated | destination | B     | M      | B      | 0    |
      | inactive-area        | Not activated | area        | 3     | M      | B      | 3    |

    @pics:cad.lists
    Examples:
      | row                  | state     | element     | value    | caller | called | area |
      | between-sources      | Activated | source      | P1, P3   | P2     | M      | 0    |
      | below-sources        | Activated | source      | P2 to P3 | P1     | M      | 0    |
      | between-destinations | Activated | destination | P1, P3   | M      | P2     | 0    |
      | above-destinations   | Activated | destination | P1 to P2 | M      | P3     | 0    |
      | between-areas        | Activated | area        | 2, 4     | M      | B      | 3    |

  @id:CAD-SW-TRY-04 @req:CAD-6.5.3.1-3 @req:CAD-6.2.20-1 @req:CAD-6.2.23-1
  Scenario Outline: A <element> in another <where> is not the local user who has its SSI
    The SwMI may refuse an identity that it cannot check.

    Given user Y belongs to another <where>, with the SSI of user B
    And user U sends CAD DEFINE:
      | Restricted user                           | M                           |
      | Type of restriction change                | Add specified restrictions  |
      | Activation type                           | Activated                   |
      | Interception type                         | Dispatcher requested set-up |
      | Basic service restriction - called party  | No restrictions             |
      | Basic service restriction - calling party | No restrictions             |
      | Dispatcher                                | D                           |
      | Restricted <element>                      | Y                           |
    And user U gets CAD DEFINE ACK
    When user <caller> calls user <called>
    Then user <called> gets D-SETUP:
      | Calling party | <caller> or absent |
    And user D gets nothing

    Examples:
      | element     | where   | caller | called |
      | source      | network | B      | M      |
      | destination | country | M      | B      |

  @id:CAD-SW-TRY-05 @req:CAD-6.5.3.4-2 @req:CAD-6.5.3.1-1 @req:CAD-6.1.18-2
  Scenario: A group can be a restricted destination
    Given group G has the profile "group"
    And user U sends CAD DEFINE:
      | Restricted user                           | M                           |
      | Type of restriction change                | Add specified restrictions  |
      | Activation type                           | Activated                   |
      | Interception type                         | Dispatcher requested set-up |
      | Basic service restriction - called party  | No restrictions             |
      | Basic service restriction - calling party | No restrictions             |
      | Dispatcher                                | D                           |
      | Restricted destination                    | G                           |
    And user U gets CAD DEFINE ACK:
      | Definition result | Accepted |
    When user M calls group G
    Then user M gets CAD INTERCEPTED:
      | Interception cause | Restricted destination address or Restricted destination address + Restricted basic service |
      | Dispatcher         | D or absent                                                                                 |
    And user D gets CAD REQUEST:
      | Interception cause | Restricted destination address or Restricted destination address + Restricted basic service |
      | Circuit mode type  | Speech                                                                                      |
      | Calling party      | M                                                                                           |
      | Called party       | G                                                                                           |
    And group G gets nothing

  @id:CAD-SW-TRY-06 @req:CAD-6.5.3.4-2 @req:CAD-6.5.3.2-1 @req:CAD-6.2.13-1
  Scenario Outline: Immediate set-up to the dispatcher defined holds for <row> calls too
    Given user E has the profile "second dispatcher"
    And user U sends CAD DEFINE:
      | Restricted user                           | M                          |
      | Type of restriction change                | Add specified restrictions |
      | Activation type                           | Activated                  |
      | Interception type                         | Immediate set-up           |
      | Basic service restriction - called party  | <incoming>                 |
      | Basic service restriction - calling party | <outgoing>                 |
      | Dispatcher                                | E                          |
    And user U gets CAD DEFINE ACK:
      | Definition result | Accepted |
    When user <caller> calls user <called>:
      | Basic service information | <mode> individual |
    Then user E gets D-SETUP with CAD REQUEST:
      | Interception cause         | including Restricted basic service or Restricted destination address |
      | Circuit mode type          | <mode>                                                               |
      | CAD REQUEST: Calling party | <caller> or absent                                                   |
      | CAD REQUEST: Called party  | <called> or absent                                                   |
      | D-SETUP: Calling party     | <caller> or absent                                                   |
    When user E answers
    Then users <caller> and E are connected
    And user <caller> has got CAD DIVERTED:
      | Interception cause | including Restricted basic service or Restricted destination address |
      | Dispatcher         | E or absent                                                          |
    And user <called> gets nothing

    Examples:
      | row      | incoming        | outgoing        | caller | called | mode     |
      | incoming | Speech service  | No restrictions | B      | M      | Speech   |
      | data     | No restrictions | Data service    | M      | B      | Data 7.2 |
