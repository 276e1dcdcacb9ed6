@cad @swmi @pics:cad.definition @pics:cad.lists
Feature: EN 300 392-12-6 clause 6.2.25, adding to and deleting from a definition

  A list and a range are two ways to name the same identities (EN 300 392-9 clause 8.3.1), so a change in one form acts
  on what was defined in the other. Table 6 lets a definition name destinations and no basic service.

  Background:
    Given user U has the profile "authorized user"
    And user D has the profile "dispatcher"
    And users M, P and Q have the profile "CAD managed"
    And user B has the profile "ordinary"

  @id:CAD-SW-DEF-07
  Scenario Outline: A call to <called> is intercepted after "<change>" with <given>, where the definition held <held>
    Given user U sends CAD DEFINE:
      | Restricted user                           | M                           |
      | Type of restriction change                | Add specified restrictions  |
      | Activation type                           | Activated                   |
      | Interception type                         | Dispatcher requested set-up |
      | Basic service restriction - called party  | No restrictions             |
      | Basic service restriction - calling party | No restrictions             |
      | Dispatcher                                | D                           |
      | Restricted destination                    | <held>                      |
    And user U gets CAD DEFINE ACK:
      | Definition result | Accepted |
    And user U sends CAD DEFINE:
      | Restricted user                           | M                           |
      | Type of restriction change                | <change>                    |
      | Activation type                           | Activated                   |
      | Interception type                         | Dispatcher requested set-up |
      | Basic service restriction - called party  | No restrictions             |
      | Basic service restriction - calling party | No restrictions             |
      | Restricted destination                    | <given>                     |
    And user U gets CAD DEFINE ACK:
      | Definition result | Accepted |
    When user M calls user <called>
    Then user M gets CAD INTERCEPTED:
      | Interception cause | Restricted destination address or Restricted destination address + Restricted basic service |
      | Dispatcher         | D or absent                                                                                 |
    And user D gets CAD REQUEST:
      | Interception cause | Restricted destination address or Restricted destination address + Restricted basic service |
      | Circuit mode type  | Speech                                                                                      |
      | Calling party      | M                                                                                           |
      | Called party       | <called>                                                                                    |
    And user <called> gets nothing

    @req:CAD-6.2.25-2 @req:CAD-6.5.3.4-2
    Examples:
      | row         | held   | change                     | given  | called |
      | list-kept   | B      | Add specified restrictions | P to Q | B      |
      | range-added | B      | Add specified restrictions | P to Q | Q      |
      | range-kept  | P to Q | Add specified restrictions | B      | Q      |

    @req:CAD-6.2.25-3 @req:CAD-6.5.3.4-2
    Examples:
      | row           | held   | change                        | given  | called |
      | rest-of-range | P to Q | Delete specified restrictions | P      | Q      |
      | rest-of-list  | B, P   | Delete specified restrictions | P to Q | B      |

  @id:CAD-SW-DEF-08 @req:CAD-6.2.25-3 @req:CAD-6.5.3.4-2
  Scenario Outline: A call to P goes through once <given> is deleted, where the definition held <held>
    Given user U sends CAD DEFINE:
      | Restricted user                           | M                           |
      | Type of restriction change                | Add specified restrictions  |
      | Activation type                           | Activated                   |
      | Interception type                         | Dispatcher requested set-up |
      | Basic service restriction - called party  | No restrictions             |
      | Basic service restriction - calling party | No restrictions             |
      | Dispatcher                                | D                           |
      | Restricted destination                    | <held>                      |
    And user U gets CAD DEFINE ACK:
      | Definition result | Accepted |
    And user U sends CAD DEFINE:
      | Restricted user                           | M                             |
      | Type of restriction change                | Delete specified restrictions |
      | Activation type                           | Activated                     |
      | Interception type                         | Dispatcher requested set-up   |
      | Basic service restriction - called party  | No restrictions               |
      | Basic service restriction - calling party | No restrictions               |
      | Restricted destination                    | <given>                       |
    And user U gets CAD DEFINE ACK:
      | Definition result | Accepted |
    When user M calls user P
    Then user P gets D-SETUP:
      | Calling party | M or absent |
    And user D gets nothing

    Examples:
      | row        | held   | given  |
      | from-range | P to Q | P      |
      | from-list  | B, P   | P to Q |
