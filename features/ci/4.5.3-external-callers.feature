@ci @swmi @pics:clip @pics:gateway @pics:isi.group
Feature: EN 300 392-12-1 clause 4.5.3, CLIP and CLIR for callers in other networks

  The harness has no link to the far side of the SwMI's own gateway, so the external calls come over the ISI, as group
  calls. W is the gateway of neighbour N1. Notification 8 is "Identity presentation restricted".
  User M takes no part in the calls. A round trip with M lets a case wait for all that is still on its way to the group.

  Background:
    Given user W belongs to neighbour N1

  @clip @id:CI-SW-EXT-01 @req:CI-4.5.3.1-1 @req:CI-4.5.3.1-9 @req:CI-4.1.1.1-1
  Scenario: The members are shown the gateway and the external number, but not its parameters
    Given group H has the profile "neighbour's group"
    And user M has the profile "ordinary"
    And neighbour N1 sends ISI-SETUP INITIATE:
      | Connected party               | H                |
      | Calling party                 | W                |
      | External subscriber number    | 00441632960123   |
      | Numbering plan identification | PSTN/ISDN/GSM    |
      | Type of number                | Unknown          |
      | Screening indicator           | Network provided |
    And neighbour N1 gets ISI-SETUP ACKNOWLEDGE
    When neighbour N1 sends ISI-CONNECT
    Then group H has got D-SETUP:
      | Notification indicator     | not 8 or 9     |
      | Calling party              | TSI of W       |
      | External subscriber number | 00441632960123 |
    And group H gets no CI EXTERNAL NUMBER PARAMETERS CLIP
    And group H gets no D-SETUP:
      | External subscriber number | not 00441632960123 or absent |

  @clip @id:CI-SW-EXT-02 @req:CI-4.5.3.1-7
  Scenario: Only the gateway is shown when it has no number to give
    With no digits, ANF-ISIGC codes this call like one from a TETRA user, so no screening indicator is demanded.

    Given group G has the profile "group spanning N1"
    And user M has the profile "ordinary"
    And neighbour N1 sends ISI-ORIGINATING SETUP:
      | Called party               | G    |
      | Calling party              | W    |
      | External subscriber number | none |
    And neighbour N1 gets ISI-SETUP INITIATE
    And neighbour N1 sends ISI-SETUP ACKNOWLEDGE
    And neighbour N1 gets ISI-CONNECT
    Then group G has got D-SETUP:
      | Notification indicator     | not 8 or 9     |
      | Calling party              | TSI of W       |
      | External subscriber number | absent or none |

  @clip @clir @id:CI-SW-EXT-03 @req:CI-4.5.3.1-2 @req:CI-4.5.3.1-3 @req:CI-A.1-4 @pics:clir
  Scenario Outline: A <caller> number crosses the controlling SwMI with all its indicators
    This needs no air link.

    Given group G has the profile "group spanning N1 and N2"
    And neighbour N1 sends ISI-ORIGINATING SETUP:
      | Called party                      | G           |
      | SS-CLIR invoked for calling party | <clir>      |
      | Calling party                     | W           |
      | External subscriber number        | <digits>    |
      | Numbering plan identification     | <plan>      |
      | Type of number                    | <type>      |
      | Screening indicator               | <screening> |
    And neighbour N1 gets ISI-SETUP INITIATE
    Then neighbour N2 has got ISI-SETUP INITIATE:
      | SS-COLR invoked for connected group | Not invoked |
      | Connected party                     | G           |
      | SS-CLIR invoked for calling party   | <clir>      |
      | Calling party                       | W           |
      | External subscriber number          | <digits>    |
      | Numbering plan identification       | <plan>      |
      | Type of number                      | <type>      |
      | Screening indicator                 | <screening> |

    Examples:
      | caller     | clir        | digits       | plan          | type          | screening                          |
      | shown      | Not invoked | 441632960123 | PSTN/ISDN/GSM | International | Network provided                   |
      | restricted | Invoked     | 1632960456   | Unknown       | National      | User provided, verified and passed |

  @clir @id:CI-SW-EXT-04 @req:CI-4.5.3.2-2 @pics:clir
  Scenario: A restricted external number stays off the air, and the gateway is shown in its place
    Given group H has the profile "neighbour's group"
    And user M has the profile "ordinary"
    And external party X has the profile "external party"
    And neighbour N1 sends ISI-SETUP INITIATE:
      | Connected party                   | H       |
      | SS-CLIR invoked for calling party | Invoked |
      | Calling party                     | W       |
      | External subscriber number        | X       |
    And neighbour N1 gets ISI-SETUP ACKNOWLEDGE
    When neighbour N1 sends ISI-CONNECT
    Then group H has got D-SETUP:
      | Notification indicator     | 8 or absent    |
      | Calling party              | TSI of W       |
      | External subscriber number | absent or none |
    And the number of external party X appears in nothing sent to group H

  @clir @id:CI-SW-EXT-05 @req:CI-4.5.3.2-2 @pics:clir @edition:2018
  Scenario: The controlling SwMI notifies its members that an external number is restricted
    Given group G has the profile "group spanning N1"
    And user M has the profile "ordinary"
    And neighbour N1 sends ISI-ORIGINATING SETUP:
      | Called party                      | G              |
      | SS-CLIR invoked for calling party | Invoked        |
      | Calling party                     | W              |
      | External subscriber number        | 00441632960123 |
    And neighbour N1 gets ISI-SETUP INITIATE
    When neighbour N1 sends ISI-SETUP ACKNOWLEDGE
    Then neighbour N1 gets ISI-CONNECT:
      | Calling party                     | W or absent       |
      | SS-CLIR invoked for calling party | Invoked or absent |
    And group G has got D-SETUP:
      | Notification indicator     | Identity presentation restricted |
      | Calling party              | TSI of W                         |
      | External subscriber number | absent or none                   |
