@cad @swmi @pics:cad.definition @pics:gateway
Feature: EN 300 392-12-6 clause 6.2.21, external numbers as restricted destinations

  The number types are those of EN 300 392-9 table 22. It does not rank them, but an allowed number can mean something
  only as an exception to a wider restriction, so no other combination is tried. Which numbers are international is the
  network's choice, and no case makes an emergency call. Only X is ever dialled; the digits stand for other numbers.

  Background:
    Given user U has the profile "authorized user"
    And user D has the profile "dispatcher"
    And user M has the profile "CAD managed"
    And external party X has the profile "external party"

  @id:CAD-SW-EXT-01 @req:CAD-6.2.21-2 @req:CAD-6.2.21-1 @req:CAD-6.5.3.1-1
  Scenario Outline: A call to X is intercepted under "<destination>"
    Given user U sends CAD DEFINE:
      | Restricted user                           | M                           |
      | Type of restriction change                | Add specified restrictions  |
      | Activation type                           | Activated                   |
      | Interception type                         | Dispatcher requested set-up |
      | Basic service restriction - called party  | No restrictions             |
      | Basic service restriction - calling party | No restrictions             |
      | Dispatcher                                | D                           |
      | Restricted destination                    | <destination>               |
    And user U gets CAD DEFINE ACK:
      | Definition result | Accepted |
    When user M calls external party X
    Then user M gets CAD INTERCEPTED:
      | Interception cause | Restricted destination address or Restricted destination address + Restricted basic service |
      | Dispatcher         | D or absent                                                                                 |
    And user D gets CAD REQUEST:
      | Interception cause                | Restricted destination address or Restricted destination address + Restricted basic service |
      | Circuit mode type                 | Speech                                                                                      |
      | Calling party                     | M                                                                                           |
      | Called party                      | X                                                                                           |
      | Called external subscriber number | X or absent                                                                                 |
    And user M gets no D-CONNECT

    Examples:
      | row            | destination                              |
      | all            | external: All calls                      |
      | emergency-only | external: Only emergency calls allowed   |
      | number         | external: Specific number restricted = X |
      | prefix         | external: Number prefix restricted = X   |

    @pics:cad.lists
    Examples:
      | row             | destination                                                |
      | another-allowed | external: All calls, external: Specific number allowed = 9 |

  @id:CAD-SW-EXT-02 @req:CAD-6.2.21-3 @req:CAD-6.2.21-1 @req:CAD-6.5.3.1-3
  Scenario Outline: A call to X goes through under "<destination>"
    Given user U sends CAD DEFINE:
      | Restricted user                           | M                           |
      | Type of restriction change                | Add specified restrictions  |
      | Activation type                           | Activated                   |
      | Interception type                         | Dispatcher requested set-up |
      | Basic service restriction - called party  | No restrictions             |
      | Basic service restriction - calling party | No restrictions             |
      | Dispatcher                                | D                           |
      | Restricted destination                    | <destination>               |
    And user U gets CAD DEFINE ACK:
      | Definition result | Accepted |
    When user M calls external party X
    Then user M is connected
    And user D gets nothing

    Examples:
      | row                | destination                                                   |
      | another-restricted | external: Specific number restricted = 9                      |
      | another-prefix     | external: Number prefix restricted = 987654321098765432109876 |
      | a-user             | U                                                             |

    @pics:cad.lists
    Examples:
      | row    | destination                                                |
      | number | external: All calls, external: Specific number allowed = X |
      | prefix | external: All calls, external: Number prefix allowed = X   |

  @id:CAD-SW-EXT-03 @req:CAD-6.2.21-3 @req:CAD-6.5.3.1-3
  Scenario: A restriction on all external calls leaves a call to a TETRA user alone
    Given user B has the profile "ordinary"
    And user U sends CAD DEFINE:
      | Restricted user                           | M                           |
      | Type of restriction change                | Add specified restrictions  |
      | Activation type                           | Activated                   |
      | Interception type                         | Dispatcher requested set-up |
      | Basic service restriction - called party  | No restrictions             |
      | Basic service restriction - calling party | No restrictions             |
      | Dispatcher                                | D                           |
      | Restricted destination                    | external: All calls         |
    And user U gets CAD DEFINE ACK:
      | Definition result | Accepted |
    When user M calls user B
    Then user B gets D-SETUP:
      | Calling party | M or absent |
    And user D gets nothing
