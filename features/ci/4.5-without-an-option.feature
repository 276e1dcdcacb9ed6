@ci @swmi
Feature: EN 300 392-12-1 clauses 4.5 and 5.5, the duties of a SwMI that lacks a service

  A SwMI that offers no restriction to its own users still gets the restrictions of other networks, and one that presents
  nothing still passes identities and indicators on.
  User M takes no part in the calls. A round trip with M lets a case wait for all that is still on its way to the group.

  Background:
    Given user R belongs to neighbour N1

  @pics:clip @pics:!clir
  Rule: With CLIP and without CLIR

    @clip @id:CI-SW-LACK-01 @req:CI-4.5.1.5-1 @req:CI-4.5.1.3-2 @pics:isi.group
    Scenario: A participating SwMI keeps a restricted caller off the air
      Given group H has the profile "neighbour's group"
      And user M has the profile "ordinary"
      And neighbour N1 sends ISI-SETUP INITIATE:
        | Connected party                   | H       |
        | SS-CLIR invoked for calling party | Invoked |
        | Calling party                     | R       |
      And neighbour N1 gets ISI-SETUP ACKNOWLEDGE
      When neighbour N1 sends ISI-CONNECT
      Then group H has got D-SETUP:
        | Notification indicator | 8 or absent |
        | Calling party          | absent      |
      And the identity of user R appears in nothing sent to group H

    @clip @id:CI-SW-LACK-02 @req:CI-4.5.1.4-1 @req:CI-4.5.1.3-2 @pics:isi.group
    Scenario: The controlling SwMI keeps a restricted caller off the air, and passes the restriction on
      Given group G has the profile "group spanning N1"
      And user M has the profile "ordinary"
      When neighbour N1 sends ISI-ORIGINATING SETUP:
        | Called party                      | G       |
        | SS-CLIR invoked for calling party | Invoked |
        | Calling party                     | R       |
      Then neighbour N1 gets ISI-SETUP INITIATE:
        | SS-COLR invoked for connected group | Not invoked |
        | Connected party                     | G           |
        | SS-CLIR invoked for calling party   | Invoked     |
        | Calling party                       | R           |
      When neighbour N1 sends ISI-SETUP ACKNOWLEDGE
      Then neighbour N1 gets ISI-CONNECT:
        | Calling party                     | R or absent       |
        | SS-CLIR invoked for calling party | Invoked or absent |
      And group G has got D-SETUP:
        | Notification indicator | 8 or absent |
        | Calling party          | absent      |
      And the identity of user R appears in nothing sent to group G

    @clip @id:CI-SW-LACK-03 @req:CI-4.5.1.3-2 @pics:isi.individual @edition:2018
    Scenario: The called user is notified of a restricted caller, and is not shown them
      Given user B has the profile "ordinary"
      When neighbour N1 sends ISIIC-SETUP:
        | Called party                         | B          |
        | Calling party presentation indicator | Restricted |
        | Calling party                        | R          |
      Then user B gets D-SETUP:
        | Notification indicator | Identity presentation restricted |
        | Calling party          | absent                           |
      And the identity of user R appears in nothing sent to user B

  @pics:!clip @pics:isi.group
  Rule: Without CLIP

    @clir @id:CI-SW-LACK-04 @req:CI-4.5.2.1.1-4 @req:CI-4.1.3.1-1 @pics:clir
    Scenario: A local caller's restriction still goes to the controlling SwMI
      Given user A has the profile "CLIR permanent"
      And group H has the profile "neighbour's group"
      When user A calls group H
      Then neighbour N1 gets ISI-ORIGINATING SETUP:
        | Called party                      | H       |
        | SS-CLIR invoked for calling party | Invoked |
        | Calling party                     | A       |

    @clir @id:CI-SW-LACK-05 @req:CI-4.2.2.3-2 @pics:clir
    Scenario: A restriction still crosses from one neighbour to another
      Given group G has the profile "group spanning N1 and N2"
      And neighbour N1 sends ISI-ORIGINATING SETUP:
        | Called party                      | G       |
        | SS-CLIR invoked for calling party | Invoked |
        | Calling party                     | R       |
      And neighbour N1 gets ISI-SETUP INITIATE
      Then neighbour N2 has got ISI-SETUP INITIATE:
        | SS-COLR invoked for connected group | Not invoked |
        | Connected party                     | G           |
        | SS-CLIR invoked for calling party   | Invoked     |
        | Calling party                       | R           |

    @clip @id:CI-SW-LACK-06 @req:CI-4.5.2.2-2
    Scenario Outline: A <caller> caller from the ISI is not named
      Given group H has the profile "neighbour's group"
      And user M has the profile "ordinary"
      And neighbour N1 sends ISI-SETUP INITIATE:
        | Connected party                   | H      |
        | SS-CLIR invoked for calling party | <clir> |
        | Calling party                     | R      |
      And neighbour N1 gets ISI-SETUP ACKNOWLEDGE
      When neighbour N1 sends ISI-CONNECT
      Then group H has got D-SETUP:
        | Calling party | absent |

      Examples:
        | caller     | clir        |
        | plain      | Not invoked |
        | restricted | Invoked     |

  @pics:clip @pics:!gateway
  Rule: Without a gateway of its own

    @clip @id:CI-SW-LACK-07 @req:CI-4.5.3.2-2 @pics:isi.group
    Scenario: A restricted number from a neighbour's gateway stays off the air
      Given group H has the profile "neighbour's group"
      And user M has the profile "ordinary"
      And neighbour N1 sends ISI-SETUP INITIATE:
        | Connected party                   | H              |
        | SS-CLIR invoked for calling party | Invoked        |
        | Calling party                     | R              |
        | External subscriber number        | 00441632960123 |
      And neighbour N1 gets ISI-SETUP ACKNOWLEDGE
      When neighbour N1 sends ISI-CONNECT
      Then group H has got D-SETUP:
        | Notification indicator     | 8 or absent    |
        | Calling party              | TSI of R       |
        | External subscriber number | absent or none |

  @pics:colp @pics:!colr
  Rule: With COLP and without COLR

    Background:
      Given user A has the profile "COLP"

    @colp @id:CI-SW-LACK-08 @req:CI-5.5.2.2-2 @pics:isi.group
    Scenario: A group that arrives marked as restricted is withheld
      Given group H has the profile "neighbour's group"
      And user A calls group H
      And neighbour N1 gets ISI-ORIGINATING SETUP
      And neighbour N1 sends ISI-SETUP INITIATE:
        | SS-COLR invoked for connected group | Invoked |
      And neighbour N1 gets ISI-SETUP ACKNOWLEDGE
      When neighbour N1 sends ISI-CONNECT
      Then user A gets CI INFORM4 COLP PRESENTATION:
        | Connected user | absent |
      And user A is connected
      And group H has got D-SETUP:
        | Calling party | A or absent |

    @colp @id:CI-SW-LACK-09 @req:CI-5.5.2.2-2 @pics:isi.individual
    Scenario: A connected user who arrives marked as restricted is withheld
      Given user A calls user R
      And neighbour N1 gets ISIIC-SETUP
      When neighbour N1 sends ISIIC-CONNECT:
        | Connected party presentation indicator | Restricted |
      Then user A gets CI INFORM4 COLP PRESENTATION:
        | Connected user | absent |
      And user A is connected

    @colp @id:CI-SW-LACK-11 @req:GEN-8.2-3
    Scenario: INVOKE COLR is refused, and the call is connected
      COLR shares its SS type with COLP, so it may be refused as a service or as an action.

      Given user B has the profile "ordinary"
      And user A calls user B
      And user B gets D-SETUP
      When user B answers with CI INVOKE COLR:
        | SS-COLR requested by connected user | No restriction |
      Then user B gets SS NOT SUPPORTED or ACTION NOT SUPPORTED:
        | SS type | CI |
      And user A gets CI INFORM4 COLP PRESENTATION:
        | Connected user | B |
      And users A and B are connected

  @pics:!colp
  Rule: Without COLP

    @colp @id:CI-SW-LACK-10 @req:CI-5.5.1.3.1-1 @req:CI-5.5.1.3.1-2 @pics:isi.individual
    Scenario: The answer still names the connected user to the caller's SwMI
      Given user B has the profile "ordinary"
      And neighbour N1 sends ISIIC-SETUP:
        | Called party  | B |
        | Calling party | R |
      When user B answers
      Then neighbour N1 gets ISIIC-CONNECT:
        | Connected party presentation indicator | Allowed |
        | Connected party                        | B       |
        | External subscriber number             | none    |
