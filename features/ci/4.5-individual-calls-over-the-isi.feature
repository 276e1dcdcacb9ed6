@ci @swmi @pics:isi.individual
Feature: EN 300 392-12-1 clause 4.5, CLIP and CLIR in individual calls over the ISI

  The layouts of ANF-ISIIC are an unconfirmed coding, and its procedures are not at hand. These cases check only the
  identities and indicators that Call Identification puts in its PDUs.
  Notification 8 is "Identity presentation restricted" and 9 is "Presentation restriction overridden".

  Rule: The SwMI is the caller's

    @clip @id:CI-SW-ISI-01 @req:CI-4.5.1.1.1-1 @req:CI-4.5.1.1.1-2 @req:CI-4.5.1.1.1-4 @req:CI-4.2.1.2-1 @pics:clip
    Scenario Outline: The set-up to <neighbour> names the caller, who may be shown
      Given user A has the profile "ordinary"
      And user R belongs to neighbour <neighbour>
      When user A calls user R
      Then neighbour <neighbour> gets ISIIC-SETUP:
        | Called party                         | R       |
        | Calling party presentation indicator | Allowed |
        | Calling party                        | A       |
        | External subscriber number           | none    |

      Examples:
        | neighbour |
        | N1        |
        | N2        |

    @clir @id:CI-SW-ISI-02 @req:CI-4.5.2.1.1-4 @req:CI-4.1.3.1-1 @req:CI-4.2.2.2-3 @pics:clir
    Scenario Outline: The set-up names a caller with CLIR, and says whether to show them: <row>
      Given user A has the profile "CLIR <mode>"
      And user R belongs to neighbour N1
      When user A calls user R:
        | CLIR control | <control> |
      Then neighbour N1 gets ISIIC-SETUP:
        | Called party                         | R           |
        | Calling party presentation indicator | <indicator> |
        | Calling party                        | A           |
        | External subscriber number           | none        |

      @req:CI-4.5.2.1.1-1
      Examples:
        | row               | mode      | control | indicator  |
        | permanent         | permanent | 0b00    | Restricted |
        | permanent, waived | permanent | 0b10    | Restricted |

      @req:CI-4.5.2.1.1-2 @req:CI-4.5.2.1.1-3 @pics:clir.temporary
      Examples:
        | row               | mode                          | control | indicator  |
        | hidden by choice  | temporary, default allowed    | 0b11    | Restricted |
        | shown by choice   | temporary, default restricted | 0b10    | Allowed    |
        | hidden by default | temporary, default restricted | 0b00    | Restricted |
        | shown by default  | temporary, default allowed    | 0b00    | Allowed    |

    @clir @id:CI-SW-ISI-03 @req:CI-4.5.2.1.1-5 @pics:clir @pics:isi.isiss
    Scenario: The caller is told of an override in the other SwMI
      Given user A has the profile "CLIR permanent"
      And user R belongs to neighbour N1
      And user A calls user R
      And neighbour N1 gets ISIIC-SETUP
      When neighbour N1 sends ISIIC-ALERTING with CI INFORM2 CLIR OVERRIDE:
        | Routeing | To the MS |
      And neighbour N1 sends ISIIC-CONNECT
      Then user A is connected
      And user A has got CI INFORM2 CLIR OVERRIDE

  @pics:clip
  Rule: The SwMI is the called user's

    @clip @id:CI-SW-ISI-04 @req:CI-4.5.1.3-1 @req:CI-4.1.1.1-1
    Scenario Outline: The called user is shown the whole ITSI of a caller <row>
      Given user B has the profile "ordinary"
      And user R belongs to neighbour <neighbour>
      When neighbour <neighbour> sends ISIIC-SETUP:
        | Called party  | B        |
        | Calling party | <caller> |
      Then user B gets D-SETUP:
        | Notification indicator     | not 8 or 9     |
        | Calling party              | <caller>       |
        | External subscriber number | absent or none |

      Examples:
        | row            | neighbour | caller             |
        | of N1          | N1        | TSI of R           |
        | of N2          | N2        | TSI of R           |
        | who visits N1  | N1        | 234-16382-13981013 |
        | with a low SSI | N1        | 1-1-1              |

    @clir @id:CI-SW-ISI-05 @req:CI-4.5.2.2-1 @req:CI-4.1.3.1-2 @req:CI-4.2.2.4-3 @pics:clir
    Scenario: A restricted caller stays off the air for the whole call
      Given user B has the profile "ordinary"
      And user R belongs to neighbour N1
      When neighbour N1 sends ISIIC-SETUP:
        | Called party                         | B          |
        | Calling party presentation indicator | Restricted |
        | Calling party                        | R          |
      Then user B gets D-SETUP:
        | Notification indicator | 8 or absent |
        | Calling party          | absent      |
      When user B answers
      And neighbour N1 gets ISIIC-CONNECT
      And neighbour N1 sends ISIIC-CONNECT ACKNOWLEDGE
      Then user B is connected
      And the identity of user R appears in nothing sent to user B

    @clir @id:CI-SW-ISI-06 @req:CI-4.5.1.3-2 @pics:clir @edition:2018
    Scenario: The called user is notified that the caller is restricted
      Given user B has the profile "ordinary"
      And user R belongs to neighbour N1
      When neighbour N1 sends ISIIC-SETUP:
        | Called party                         | B          |
        | Calling party presentation indicator | Restricted |
        | Calling party                        | R          |
      Then user B gets D-SETUP:
        | Notification indicator | Identity presentation restricted |
        | Calling party          | absent                           |

    @clip @id:CI-SW-ISI-07 @req:CI-4.5.1.3-3 @req:CI-4.5.2.2-2
    Scenario Outline: A user without CLIP is not shown a caller whose indicator is "<indicator>"
      Given user B has the profile "no CLIP"
      And user R belongs to neighbour N1
      When neighbour N1 sends ISIIC-SETUP:
        | Called party                         | B           |
        | Calling party presentation indicator | <indicator> |
        | Calling party                        | R           |
      Then user B gets D-SETUP:
        | Notification indicator | not 9  |
        | Calling party          | absent |
      And the identity of user R appears in nothing sent to user B

      Examples:
        | indicator  |
        | Allowed    |
        | Restricted |

    @clir @id:CI-SW-ISI-08 @req:CI-4.5.2.2-3 @req:CI-4.5.1.3-4 @pics:clir.override @pics:isi.isiss
    Scenario: Override shows a restricted caller, and INFORM2 goes back over the ISI
      Given user B has the profile "override privilege"
      And user R belongs to neighbour N1
      When neighbour N1 sends ISIIC-SETUP:
        | Called party                         | B          |
        | Calling party presentation indicator | Restricted |
        | Calling party                        | R          |
      Then user B gets D-SETUP:
        | Calling party | TSI of R |
      And user B may get CI INFORM3 CLIR OVERRIDE
      When user B answers
      And neighbour N1 gets ISIIC-CONNECT
      Then neighbour N1 has got CALL RELATED ANF-ISISS with CI INFORM2 CLIR OVERRIDE

    @clir @id:CI-SW-ISI-09 @req:CI-4.5.2.2-3 @pics:clir.override
    Scenario: A caller who may be shown hears of no override
      Given user B has the profile "override privilege"
      And user R belongs to neighbour N1
      When neighbour N1 sends ISIIC-SETUP:
        | Called party  | B |
        | Calling party | R |
      Then user B gets D-SETUP:
        | Notification indicator | not 8 or 9 |
        | Calling party          | TSI of R   |
      When user B answers
      And neighbour N1 gets ISIIC-CONNECT
      Then neighbour N1 gets no CI INFORM2 CLIR OVERRIDE

  @pics:clip @pics:gateway
  Rule: The caller is behind W, the gateway of the other SwMI

    Background:
      Given user B has the profile "ordinary"
      And user W belongs to neighbour N1

    @clip @id:CI-SW-ISI-10 @req:CI-4.5.3.1-1 @req:CI-4.5.3.1-9
    Scenario Outline: The called user is shown the gateway and a number <row>, but not its parameters
      When neighbour N1 sends ISIIC-SETUP:
        | Called party                  | B           |
        | Calling party                 | W           |
        | External subscriber number    | <digits>    |
        | Numbering plan identification | <plan>      |
        | Type of number                | <type>      |
        | Screening indicator           | <screening> |
      Then user B gets D-SETUP:
        | Notification indicator     | not 8 or 9 |
        | Calling party              | TSI of W   |
        | External subscriber number | <digits>   |
      And user B gets no CI EXTERNAL NUMBER PARAMETERS CLIP

      Examples:
        | row          | digits                   | plan          | type          | screening                          |
        | with a plus  | +441632960123            | Unknown       | Unknown       | Network provided                   |
        | with symbols | *21#0                    | Unknown       | Unknown       | User provided, not screened        |
        | of one digit | 0                        | PSTN/ISDN/GSM | Subscriber    | Network provided                   |
        | of 24 digits | 441632960123987654321000 | PSTN/ISDN/GSM | International | User provided, verified and passed |

    @clip @id:CI-SW-ISI-11 @req:CI-4.5.3.1-7
    Scenario: A number that is not available is not taken for a restricted one
      When neighbour N1 sends ISIIC-SETUP:
        | Called party                         | B             |
        | Calling party presentation indicator | Not available |
        | Calling party                        | W             |
      Then user B gets D-SETUP:
        | Notification indicator     | not 8 or 9     |
        | Calling party              | TSI of W       |
        | External subscriber number | absent or none |

    @clir @id:CI-SW-ISI-12 @req:CI-4.5.3.2-2 @pics:clir
    Scenario: A restricted external number stays off the air, and the gateway is shown in its place
      Given external party X has the profile "external party"
      When neighbour N1 sends ISIIC-SETUP:
        | Called party                         | B          |
        | Calling party presentation indicator | Restricted |
        | Calling party                        | W          |
        | External subscriber number           | X          |
      Then user B gets D-SETUP:
        | Notification indicator     | 8 or absent    |
        | Calling party              | TSI of W       |
        | External subscriber number | absent or none |
      And the number of external party X appears in nothing sent to user B
