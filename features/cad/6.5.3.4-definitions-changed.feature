@cad @swmi @pics:cad.definition
Feature: EN 300 392-12-6 clauses 6.5.3.4 and 6.2.25, calls after a definition has been changed

  Background:
    Given user U has the profile "authorized user"
    And user D has the profile "dispatcher"
    And user M has the profile "CAD managed"
    And users B and C have the profile "ordinary"

  @id:CAD-SW-CHG-01 @req:CAD-6.5.3.4-2 @req:CAD-6.2.25-2 @req:CAD-6.2.25-3 @req:CAD-6.2.4-1 @req:CAD-6.2.5-1
  Scenario Outline: A restricted service holds after a second DEFINE: <row>
    Given user U sends CAD DEFINE:
      | Restricted user                           | M                           |
      | Type of restriction change                | Add specified restrictions  |
      | Activation type                           | <before>                    |
      | Interception type                         | Dispatcher requested set-up |
      | Basic service restriction - called party  | <held>                      |
      | Basic service restriction - calling party | <held>                      |
      | Dispatcher                                | D                           |
    And user U gets CAD DEFINE ACK:
      | Definition result | Accepted |
    And user U sends CAD DEFINE:
      | Restricted user                           | M                           |
      | Type of restriction change                | <change>                    |
      | Activation type                           | Activated                   |
      | Interception type                         | Dispatcher requested set-up |
      | Basic service restriction - called party  | <incoming>                  |
      | Basic service restriction - calling party | <outgoing>                  |
    And user U gets CAD DEFINE ACK:
      | Definition result | Accepted |
    When user <caller> calls user <called>:
      | Basic service information | <mode> individual |
    Then user <caller> gets CAD INTERCEPTED:
      | Interception cause | including Restricted basic service or Restricted destination address |
      | Dispatcher         | D or absent                                                          |
    And user D gets CAD REQUEST:
      | Interception cause | including Restricted basic service or Restricted destination address |
      | Circuit mode type  | <mode>                                                               |
      | Calling party      | <caller> or absent                                                   |
      | Called party       | <called> or absent                                                   |
    And user <called> gets nothing

    Examples:
      | row             | before        | held                    | change                           | incoming                | outgoing                | caller | called | mode         |
      | switched-on     | Not activated | Speech service          | No modification                  | No restrictions         | No restrictions         | M      | B      | Speech       |
      | speech-kept     | Activated     | Speech service          | Add specified restrictions       | Data service            | Data service            | M      | B      | Speech       |
      | data-kept       | Activated     | Data service            | Add specified restrictions       | Speech service          | Speech service          | B      | M      | Data 7.2     |
      | data-added-in   | Activated     | Speech service          | Add specified restrictions       | Data service            | No restrictions         | B      | M      | Data 2.4 N=8 |
      | data-added-out  | Activated     | Speech service          | Add specified restrictions       | No restrictions         | Data service            | M      | B      | Data 7.2     |
      | data-left       | Activated     | Speech and data service | Delete specified restrictions    | Speech service          | Speech service          | M      | B      | Data 4.8 N=1 |
      | speech-left     | Activated     | Speech and data service | Delete specified restrictions    | Data service            | Data service            | B      | M      | Speech       |
      | other-direction | Activated     | Speech service          | Delete specified restrictions    | Speech service          | No restrictions         | M      | B      | Speech       |
      | never-held      | Activated     | Speech service          | Delete specified restrictions    | Data service            | Data service            | M      | B      | Speech       |
      | added-again     | Activated     | Speech service          | Add specified restrictions       | Speech service          | Speech service          | M      | B      | Speech       |
      | add-all         | Activated     | Data service            | Add restrictions to all elements | Speech and data service | Speech and data service | M      | B      | Speech       |

  @id:CAD-SW-CHG-02 @req:CAD-6.5.3.4-2 @req:CAD-6.2.25-3 @req:CAD-6.2.3-1 @req:CAD-6.5.3.1-3
  Scenario Outline: A service is free after a second DEFINE: <row>
    Given user U sends CAD DEFINE:
      | Restricted user                           | M                           |
      | Type of restriction change                | Add specified restrictions  |
      | Activation type                           | Activated                   |
      | Interception type                         | Dispatcher requested set-up |
      | Basic service restriction - called party  | <held>                      |
      | Basic service restriction - calling party | <held>                      |
      | Dispatcher                                | D                           |
    And user U gets CAD DEFINE ACK:
      | Definition result | Accepted |
    And user U sends CAD DEFINE:
      | Restricted user                           | M                           |
      | Type of restriction change                | <change>                    |
      | Activation type                           | <after>                     |
      | Interception type                         | Dispatcher requested set-up |
      | Basic service restriction - called party  | <given>                     |
      | Basic service restriction - calling party | <given>                     |
    And user U gets CAD DEFINE ACK:
      | Definition result | Accepted |
    When user <caller> calls user <called>:
      | Basic service information | <mode> individual |
    Then user <called> gets D-SETUP:
      | Calling party | <caller> or absent |
    And user D gets nothing

    Examples:
      | row            | held                    | change                        | after         | given           | caller | called | mode     |
      | switched-off   | Speech service          | No modification               | Not activated | No restrictions | M      | B      | Speech   |
      | added-off      | Speech service          | Add specified restrictions    | Not activated | Data service    | B      | M      | Speech   |
      | not-modified   | Data service            | No modification               | Activated     | Speech service  | M      | B      | Speech   |
      | speech-deleted | Speech and data service | Delete specified restrictions | Activated     | Speech service  | B      | M      | Speech   |
      | data-deleted   | Speech and data service | Delete specified restrictions | Activated     | Data service    | M      | B      | Data 7.2 |
      | never-held     | Data service            | Delete specified restrictions | Activated     | Speech service  | M      | B      | Speech   |
      | all-deleted    | Speech and data service | Delete all restrictions       | Activated     | No restrictions | B      | M      | Speech   |

  @id:CAD-SW-CHG-03 @req:CAD-6.5.3.4-2 @req:CAD-6.2.25-3 @req:CAD-6.5.3.1-3
  Scenario Outline: A call goes through once its <element> has gone by "<change>"
    Given user U sends CAD DEFINE:
      | Restricted user                           | M                           |
      | Type of restriction change                | Add specified restrictions  |
      | Activation type                           | Activated                   |
      | Interception type                         | Dispatcher requested set-up |
      | Basic service restriction - called party  | No restrictions             |
      | Basic service restriction - calling party | No restrictions             |
      | Dispatcher                                | D                           |
      | Restricted <element>                      | <held>                      |
    And user U gets CAD DEFINE ACK:
      | Definition result | Accepted |
    And user U sends CAD DEFINE:
      | Restricted user                           | M                           |
      | Type of restriction change                | <change>                    |
      | Activation type                           | Activated                   |
      | Interception type                         | Dispatcher requested set-up |
      | Basic service restriction - called party  | No restrictions             |
      | Basic service restriction - calling party | No restrictions             |
      | Restricted <element>                      | <given>                     |
    And user U gets CAD DEFINE ACK:
      | Definition result | Accepted |
    When user <caller> calls user <called>:
      | Area selection | <area> |
    Then user <called> gets D-SETUP:
      | Calling party | <caller> or absent |
    And user D gets nothing

    Examples:
      | row              | element     | held     | change                        | given    | caller | called | area |
      | source           | source      | B        | Delete specified restrictions | TSI of B | B      | M      | 0    |
      | destination      | destination | TSI of B | Delete specified restrictions | B        | M      | B      | 0    |
      | area             | area        | 3        | Delete specified restrictions | 3        | M      | B      | 3    |
      | all-sources      | source      | B        | Delete all restrictions       | absent   | B      | M      | 0    |
      | all-destinations | destination | B        | Delete all restrictions       | absent   | M      | B      | 0    |
      | all-areas        | area        | 3        | Delete all restrictions       | absent   | M      | B      | 3    |

  @id:CAD-SW-CHG-04 @req:CAD-6.5.3.4-2 @req:CAD-6.2.25-2 @req:CAD-6.2.25-3
  Scenario Outline: A restricted <element> outlasts "<change>" for another
    Given user U sends CAD DEFINE:
      | Restricted user                           | M                           |
      | Type of restriction change                | Add specified restrictions  |
      | Activation type                           | Activated                   |
      | Interception type                         | Dispatcher requested set-up |
      | Basic service restriction - called party  | No restrictions             |
      | Basic service restriction - calling party | No restrictions             |
      | Dispatcher                                | D                           |
      | Restricted <element>                      | <held>                      |
    And user U gets CAD DEFINE ACK:
      | Definition result | Accepted |
    And user U sends CAD DEFINE:
      | Restricted user                           | M                           |
      | Type of restriction change                | <change>                    |
      | Activation type                           | Activated                   |
      | Interception type                         | Dispatcher requested set-up |
      | Basic service restriction - called party  | No restrictions             |
      | Basic service restriction - calling party | No restrictions             |
      | Restricted <element>                      | <given>                     |
    And user U gets CAD DEFINE ACK:
      | Definition result | Accepted |
    When user <caller> calls user <called>:
      | Area selection | <area> |
    Then user <caller> gets CAD INTERCEPTED:
      | Interception cause | Restricted <cause> or Restricted <cause> + Restricted basic service |
      | Dispatcher         | D or absent                                                         |
    And user D gets CAD REQUEST:
      | Interception cause | Restricted <cause> or Restricted <cause> + Restricted basic service |
      | Circuit mode type  | Speech                                                              |
      | Calling party      | <caller> or absent                                                  |
      | Called party       | <called> or absent                                                  |
    And user <called> gets nothing

    @pics:cad.lists
    Examples:
      | row            | element | held | change                        | given | caller | called | area | cause          |
      | source-added   | source  | B    | Add specified restrictions    | C     | B      | M      | 0    | source address |
      | source-deleted | source  | C, B | Delete specified restrictions | C     | B      | M      | 0    | source address |
      | area-added     | area    | 3    | Add specified restrictions    | 5     | M      | B      | 3    | area           |
      | area-deleted   | area    | 5, 3 | Delete specified restrictions | 5     | M      | B      | 3    | area           |

  @id:CAD-SW-CHG-05 @req:CAD-6.5.3.4-1
  Scenario Outline: The restricted user's own "<change>" lifts nothing
    Given user U sends CAD DEFINE:
      | Restricted user                           | M                           |
      | Type of restriction change                | Add specified restrictions  |
      | Activation type                           | Activated                   |
      | Interception type                         | Dispatcher requested set-up |
      | Basic service restriction - called party  | No restrictions             |
      | Basic service restriction - calling party | Speech service              |
      | Dispatcher                                | D                           |
    And user U gets CAD DEFINE ACK:
      | Definition result | Accepted |
    When user M sends CAD DEFINE:
      | Restricted user                           | M                           |
      | Type of restriction change                | <change>                    |
      | Activation type                           | Not activated               |
      | Interception type                         | Dispatcher requested set-up |
      | Basic service restriction - called party  | No restrictions             |
      | Basic service restriction - calling party | Speech service              |
    Then user M is answered by outcome with CAD DEFINE ACK:
      | User | Definition result | Definition failure reason                                                                 |
      | M    | Not accepted      | not including Invalid area or including Undecodeable PDU or including Range not supported |
    When user M calls user B
    Then user M gets CAD INTERCEPTED:
      | Interception cause | Restricted basic service |
      | Dispatcher         | D or absent              |
    And user D gets CAD REQUEST:
      | Interception cause | Restricted basic service |
      | Circuit mode type  | Speech                   |
      | Calling party      | M or absent              |
      | Called party       | B or absent              |

    Examples:
      | row        | change                        |
      | keep       | No modification               |
      | delete     | Delete specified restrictions |
      | delete-all | Delete all restrictions       |
