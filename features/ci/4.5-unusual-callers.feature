@ci @clip @swmi @pics:clip
Feature: EN 300 392-12-1 clauses 4.1.1.1 and 4.5.3.1, callers who are easily mistaken

  A neighbour may pass on a visitor of any network. Only the whole ITSI tells such a caller from a local user.
  User M takes no part in the calls. A round trip with M lets a case wait for all that is still on its way to the group.

  Background:
    Given user M has the profile "ordinary"

  @id:CI-SW-WHO-01 @req:CI-4.1.1.1-1 @req:CI-4.5.1.5-1 @pics:isi.group
  Scenario Outline: A participating SwMI shows the whole ITSI of a caller with <row>
    Given group H has the profile "neighbour's group"
    And user R <origin>
    And neighbour N1 sends ISI-SETUP INITIATE:
      | Connected party | H |
      | Calling party   | R |
    And neighbour N1 gets ISI-SETUP ACKNOWLEDGE
    When neighbour N1 sends ISI-CONNECT
    Then group H has got D-SETUP:
      | Notification indicator | not 8 or 9 |
      | Calling party          | TSI of R   |

    Examples:
      | row          | origin                                          |
      | the same MNC | belongs to another country                      |
      | the same MCC | belongs to another network                      |
      | a local SSI  | belongs to neighbour N1, with the SSI of user M |
      | high values  | has the identity "999-9999-16777214"            |
      | low values   | has the identity "1-1-1"                        |

  @id:CI-SW-WHO-02 @req:CI-4.1.1.1-1 @req:CI-4.5.1.4-1 @pics:isi.group
  Scenario Outline: The controlling SwMI shows and passes on the whole ITSI of a caller with <row>
    Given group G has the profile "group spanning N1"
    And user R <origin>
    When neighbour N1 sends ISI-ORIGINATING SETUP:
      | Called party  | G |
      | Calling party | R |
    Then neighbour N1 gets ISI-SETUP INITIATE:
      | SS-COLR invoked for connected group | Not invoked |
      | Connected party                     | G           |
      | SS-CLIR invoked for calling party   | Not invoked |
      | Calling party                       | R           |
    When neighbour N1 sends ISI-SETUP ACKNOWLEDGE
    Then neighbour N1 gets ISI-CONNECT:
      | Calling party                     | R or absent           |
      | SS-CLIR invoked for calling party | Not invoked or absent |
    And group G has got D-SETUP:
      | Notification indicator | not 8 or 9 |
      | Calling party          | TSI of R   |

    Examples:
      | row          | origin                                          |
      | the same MNC | belongs to another country                      |
      | a local SSI  | belongs to neighbour N1, with the SSI of user M |

  @clir @id:CI-SW-WHO-03 @req:CI-4.5.1.4-1 @pics:clir @pics:isi.group
  Scenario Outline: A foreign caller does not take on the subscription of the local user with that SSI: <row>
    Given group G has the profile "group spanning N1"
    And user L has the profile "<profile>"
    And user R belongs to neighbour N1, with the SSI of user L
    And neighbour N1 sends ISI-ORIGINATING SETUP:
      | Called party                      | G      |
      | SS-CLIR invoked for calling party | <clir> |
      | Calling party                     | R      |
    And neighbour N1 gets ISI-SETUP INITIATE
    When neighbour N1 sends ISI-SETUP ACKNOWLEDGE
    Then neighbour N1 gets ISI-CONNECT:
      | Calling party                     | R or absent      |
      | SS-CLIR invoked for calling party | <clir> or absent |
    And group G has got D-SETUP:
      | Notification indicator | <notification> |
      | Calling party          | <shown>        |

    Examples:
      | row        | profile        | clir        | notification | shown    |
      | shown      | CLIR permanent | Not invoked | not 8 or 9   | TSI of R |
      | restricted | ordinary       | Invoked     | 8 or absent  | absent   |

  @id:CI-SW-WHO-04 @req:CI-4.1.1.1-1 @req:CI-4.5.1.3-1 @pics:isi.individual
  Scenario Outline: The called user is shown the whole ITSI of a caller with <row>
    Given user B has the profile "ordinary"
    And user R <origin>
    When neighbour N1 sends ISIIC-SETUP:
      | Called party  | B |
      | Calling party | R |
    Then user B gets D-SETUP:
      | Notification indicator | not 8 or 9 |
      | Calling party          | TSI of R   |

    Examples:
      | row            | origin                                          |
      | the same MNC   | belongs to another country                      |
      | the called SSI | belongs to neighbour N1, with the SSI of user B |

  @id:CI-SW-WHO-05 @req:CI-4.5.3.1-1 @req:CI-4.1.1.1-1 @pics:gateway @pics:isi.group
  Scenario Outline: The members are shown an external number <row>
    Given group H has the profile "neighbour's group"
    And user W belongs to neighbour N1
    And neighbour N1 sends ISI-SETUP INITIATE:
      | Connected party            | H           |
      | Calling party              | W           |
      | External subscriber number | <digits>    |
      | Screening indicator        | <screening> |
    And neighbour N1 gets ISI-SETUP ACKNOWLEDGE
    When neighbour N1 sends ISI-CONNECT
    Then group H has got D-SETUP:
      | Notification indicator     | not 8 or 9 |
      | Calling party              | TSI of W   |
      | External subscriber number | <digits>   |
    And group H gets no D-SETUP:
      | External subscriber number | not <digits> or absent |

    Examples:
      | row          | digits                   | screening                          |
      | with a plus  | +441632960123            | Network provided                   |
      | with symbols | *21#0#                   | User provided, not screened        |
      | of one digit | 0                        | Network provided                   |
      | of 24 digits | 004416329601239876543210 | User provided, verified and passed |

  @id:CI-SW-WHO-06 @req:CI-4.5.3.1-3 @req:CI-4.5.3.1-2 @pics:gateway @pics:isi.group
  Scenario Outline: An external number <row> crosses the controlling SwMI unchanged
    Given group G has the profile "group spanning N1 and N2"
    And user W belongs to neighbour N1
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
      | row          | clir        | digits                   | plan          | type       | screening                   |
      | with symbols | Not invoked | +*21#0                   | Unknown       | Unknown    | User provided, not screened |
      | of 24 digits | Invoked     | 004416329601239876543210 | PSTN/ISDN/GSM | Subscriber | Network provided            |

  @id:CI-SW-WHO-08 @req:CI-4.5.1.3-3 @pics:gateway @pics:isi.individual
  Scenario: A user without CLIP is shown neither the gateway nor the external number
    Given user B has the profile "no CLIP"
    And user W belongs to neighbour N1
    When neighbour N1 sends ISIIC-SETUP:
      | Called party               | B              |
      | Calling party              | W              |
      | External subscriber number | 00441632960123 |
    Then user B gets D-SETUP:
      | Notification indicator     | not 8 or 9     |
      | Calling party              | absent         |
      | External subscriber number | absent or none |
