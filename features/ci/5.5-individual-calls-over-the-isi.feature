@ci @swmi @pics:isi.individual
Feature: EN 300 392-12-1 clause 5.5, COLP and COLR in individual calls over the ISI

  The layouts of ANF-ISIIC are an unconfirmed coding, and its procedures are not at hand. These cases check only the
  identities and indicators that Call Identification puts in its PDUs.
  Notification 8 is "Identity presentation restricted" and 9 is "Presentation restriction overridden".

  @pics:colp
  Rule: The SwMI is the caller's

    Background:
      Given users R and S belong to neighbour N1

    @colp @id:CI-SW-ISI-13 @req:CI-5.5.1.1.1-1 @req:CI-5.2.1.2-3 @req:CI-5.1.1.1-1
    Scenario Outline: The caller is shown whom the other SwMI says has answered: <row>
      Given user A has the profile "COLP"
      And user A calls user R
      And neighbour N1 gets ISIIC-SETUP
      And neighbour N1 sends ISIIC-ALERTING
      When neighbour N1 sends ISIIC-CONNECT:
        | Connected party | <connected> |
      Then user A gets D-CONNECT or D-INFO with CI INFORM4 COLP PRESENTATION:
        | Connected user             | <connected>    |
        | External subscriber number | absent or none |
      And user A is connected

      Examples:
        | row             | connected          |
        | the called user | TSI of R           |
        | another user    | TSI of S           |
        | a visitor       | 234-16382-13981013 |

    @colp @id:CI-SW-ISI-14 @req:CI-5.5.1.1.1-2
    Scenario: A caller without COLP is not shown who has answered
      Given user A has the profile "ordinary"
      And user A calls user R
      And neighbour N1 gets ISIIC-SETUP
      When neighbour N1 sends ISIIC-CONNECT:
        | Connected party | S |
      Then user A is connected
      And user A gets no CI INFORM4 COLP PRESENTATION

    @colr @id:CI-SW-ISI-15 @req:CI-5.5.2.2-2 @req:CI-5.1.3.1-2 @req:CI-5.2.2.2-3 @pics:colr
    Scenario: A connected user who arrives marked restricted stays off the air
      Given user A has the profile "COLP"
      And user A calls user R
      And neighbour N1 gets ISIIC-SETUP
      When neighbour N1 sends ISIIC-CONNECT:
        | Connected party presentation indicator | Restricted |
        | Connected party                        | S          |
      Then user A gets D-CONNECT or D-INFO with CI INFORM4 COLP PRESENTATION
      And its bits are "000001 01000 0"
      And user A is connected
      And the identity of user S appears in nothing sent to user A

    @colr @id:CI-SW-ISI-16 @req:CI-5.5.2.2-3 @req:CI-5.5.1.1.1-3 @pics:colr.override @pics:isi.isiss
    Scenario: Override shows a restricted user, and INFORM5 goes to that user's SwMI
      Given user A has the profile "COLP with override"
      And user A calls user R
      And neighbour N1 gets ISIIC-SETUP
      When neighbour N1 sends ISIIC-CONNECT:
        | Connected party presentation indicator | Restricted |
        | Connected party                        | S          |
      Then user A gets D-CONNECT or D-INFO with CI INFORM4 COLP PRESENTATION:
        | Connected user             | TSI of S       |
        | External subscriber number | absent or none |
      And user A may get CI INFORM6 COLR OVERRIDE
      And neighbour N1 gets CALL RELATED ANF-ISISS with CI INFORM5 COLR OVERRIDE

    @colr @id:CI-SW-ISI-17 @req:CI-5.5.2.2-3 @pics:colr.override
    Scenario: A connected user who may be shown hears of no override
      Given user A has the profile "COLP with override"
      And user A calls user R
      And neighbour N1 gets ISIIC-SETUP
      When neighbour N1 sends ISIIC-CONNECT
      Then user A gets D-CONNECT or D-INFO with CI INFORM4 COLP PRESENTATION:
        | Connected user             | TSI of R       |
        | External subscriber number | absent or none |
      And neighbour N1 gets no CI INFORM5 COLR OVERRIDE

  @pics:colp @pics:gateway
  Rule: The connected party is behind W, the gateway of the other SwMI

    Background:
      Given user A has the profile "COLP"
      And users R and W belong to neighbour N1
      And user A calls user R
      And neighbour N1 gets ISIIC-SETUP

    @colp @id:CI-SW-ISI-18 @req:CI-5.5.3.1-1
    Scenario Outline: The caller is shown the gateway and a number <row>
      The three symbols of a basic call are not all digits in the 1998 draft of part 9, so the plus needs the later edition.

      When neighbour N1 sends ISIIC-CONNECT:
        | Connected party            | W                |
        | External subscriber number | <digits>         |
        | Screening indicator        | Network provided |
      Then user A gets D-CONNECT or D-INFO with CI INFORM4 COLP PRESENTATION:
        | Connected user             | TSI of W |
        | External subscriber number | <digits> |
      And user A is connected

      Examples:
        | row          | digits                   |
        | with symbols | *21#0                    |
        | of 24 digits | 004416329601239876543210 |

      @edition:2018
      Examples:
        | row         | digits        |
        | with a plus | +441632960123 |

    @colr @id:CI-SW-ISI-19 @req:CI-5.5.3.2-2 @pics:colr @edition:2018
    Scenario: A restricted external number is withheld, and the caller is notified
      Clause 5.5.3.2 keeps the gateway's identity in INFORM4 and table 15 takes any address out, so either will do.

      Given external party X has the profile "external party"
      When neighbour N1 sends ISIIC-CONNECT:
        | Connected party presentation indicator | Restricted |
        | Connected party                        | W          |
        | External subscriber number             | X          |
      Then user A gets D-CONNECT or D-INFO:
        | Notification indicator | Identity presentation restricted |
      And user A has got CI INFORM4 COLP PRESENTATION:
        | Connected user             | TSI of W or absent |
        | External subscriber number | absent or none     |
      And the number of external party X appears in nothing sent to user A

    @colp @id:CI-SW-ISI-20 @req:CI-5.5.3.2-3
    Scenario: A number that is not available is put down to interworking
      When neighbour N1 sends ISIIC-CONNECT:
        | Connected party presentation indicator | Not available |
        | Connected party                        | W             |
      Then user A gets D-CONNECT:
        | Notification indicator | absent |
      And user A has got CI EXTERNAL NUMBER PARAMETERS COLP:
        | Screening indicator | Number not available due to interworking |
      And user A has got CI INFORM4 COLP PRESENTATION:
        | Connected user             | TSI of W       |
        | External subscriber number | absent or none |

  Rule: The SwMI is the connected party's

    Background:
      Given user R belongs to neighbour N1

    @colp @id:CI-SW-ISI-21 @req:CI-5.5.1.3.1-1 @req:CI-5.5.1.3.1-2 @req:CI-5.2.1.3-3 @pics:colp
    Scenario: The answer names the connected user, who may be shown
      Given user B has the profile "ordinary"
      And neighbour N1 sends ISIIC-SETUP:
        | Called party  | B |
        | Calling party | R |
      When user B answers
      Then neighbour N1 gets ISIIC-CONNECT:
        | Connected party presentation indicator | Allowed |
        | Connected party                        | B       |
        | External subscriber number             | none    |

    @colr @id:CI-SW-ISI-22 @req:CI-5.5.2.4.1-4 @req:CI-5.1.3.1-1 @req:CI-5.1.3.1-3 @req:CI-5.2.2.3-2 @pics:colr
    @pics:colr.temporary
    Scenario Outline: The answer names a user with COLR, and says whether to show them: <row>
      Given user B has the profile "COLR <mode>"
      And neighbour N1 sends ISIIC-SETUP:
        | Called party  | B |
        | Calling party | R |
      When user B answers with CI INVOKE COLR:
        | SS-COLR requested by connected user | <choice> |
      Then neighbour N1 gets ISIIC-CONNECT:
        | Connected party presentation indicator | <indicator> |
        | Connected party                        | B           |
        | External subscriber number             | none        |

      Examples:
        | row               | mode                          | choice | indicator  |
        | permanent, waived | permanent                     | 0b10   | Restricted |
        | hidden by choice  | temporary, default allowed    | 0b11   | Restricted |
        | shown by choice   | temporary, default restricted | 0b10   | Allowed    |
        | hidden by default | temporary, default restricted | 0b00   | Restricted |
        | shown by default  | temporary, default allowed    | 0b00   | Allowed    |

    @colr @id:CI-SW-ISI-23 @req:CI-5.3.3.2-2 @req:CI-5.5.2.4.1-1 @req:CI-5.5.2.4.1-4 @pics:colr
    Scenario: A permanent restriction crosses the ISI in PSS1 CONNECT
      Given user B has the profile "COLR permanent"
      And neighbour N1 sends ISIIC-SETUP:
        | Called party  | B |
        | Calling party | R |
      When user B answers
      Then neighbour N1 gets ISIIC-CONNECT:
        | Connected party presentation indicator | Restricted |
        | Connected party                        | B          |
        | External subscriber number             | none       |
        | PSS1 message                           | CONNECT    |

    @colp @id:CI-SW-ISI-24 @req:CI-5.5.1.3.1-2 @pics:colp @pics:other.forwarding
    Scenario Outline: After forwarding, the answer names the user who gave it: <row>
      Given user B has the profile "<called>"
      And user C has the profile "<connected>"
      And neighbour N1 sends ISIIC-SETUP:
        | Called party  | B |
        | Calling party | R |
      When user C answers
      Then neighbour N1 gets ISIIC-CONNECT:
        | Connected party presentation indicator | <indicator> |
        | Connected party                        | C           |
        | External subscriber number             | none        |

      Examples:
        | row   | called     | connected    | indicator |
        | shown | forwarding | forwarded-to | Allowed   |

      @colr @pics:colr
      Examples:
        | row        | called             | connected              | indicator  |
        | restricted | forwarding to COLR | forwarded-to with COLR | Restricted |

    @colr @id:CI-SW-ISI-25 @req:CI-5.5.2.4.1-6 @req:CI-5.5.1.3.1-3 @pics:colr @pics:isi.isiss
    Scenario: The connected user is told of an override in the other SwMI
      No text at hand makes D-CONNECT ACKNOWLEDGE wait for the other SwMI, so INFORM5 may follow it in D-INFO.

      Given user B has the profile "COLR permanent"
      And neighbour N1 sends ISIIC-SETUP:
        | Called party  | B |
        | Calling party | R |
      And user B answers
      And neighbour N1 gets ISIIC-CONNECT
      When neighbour N1 sends ISIIC-CONNECT ACKNOWLEDGE with CI INFORM5 COLR OVERRIDE:
        | Routeing | To the MS |
      Then user B gets D-CONNECT ACKNOWLEDGE or D-INFO with CI INFORM5 COLR OVERRIDE

  @pics:colp @pics:gateway
  Rule: The SwMI is the gateway

    Background:
      Given user R belongs to neighbour N1

    @colp @id:CI-SW-ISI-26 @req:CI-5.5.3.1-3
    Scenario: The answer holds the gateway, the number that answered and its screening
      Given external party X has the profile "external party"
      When neighbour N1 sends ISIIC-SETUP:
        | Called party           | the gateway |
        | Called external number | X           |
        | Calling party          | R           |
      Then neighbour N1 gets ISIIC-CONNECT:
        | Connected party presentation indicator | Allowed     |
        | Connected party                        | the gateway |
        | External subscriber number             | X           |
        | Screening indicator                    | any         |

    @colr @id:CI-SW-ISI-27 @req:CI-5.5.3.2-1 @req:CI-5.5.3.1-3 @pics:colr
    Scenario: The other network's restriction crosses the ISI
      Clause 5.5.3.1 sends the digits along, and clause 5.5.3.2 lets the gateway keep them back.

      Given external party X has the profile "external party, restricted"
      When neighbour N1 sends ISIIC-SETUP:
        | Called party           | the gateway |
        | Called external number | X           |
        | Calling party          | R           |
      Then neighbour N1 gets ISIIC-CONNECT:
        | Connected party presentation indicator | Restricted  |
        | Connected party                        | the gateway |
        | External subscriber number             | X or none   |

    @colp @id:CI-SW-ISI-28 @req:CI-5.5.3.1-4 @req:CI-A.2-1 @pics:isi.isiss
    Scenario: A missing number crosses the ISI as not available, and not as the dialled one
      Only the PDU of annex A.2 has a screening value for it. "None" stands for the clause's "number unknown".

      Given external party X has the profile "external party, unidentified"
      When neighbour N1 sends ISIIC-SETUP:
        | Called party           | the gateway |
        | Called external number | X           |
        | Calling party          | R           |
      Then neighbour N1 gets ISIIC-CONNECT:
        | Connected party presentation indicator | Allowed or Not available |
        | Connected party                        | the gateway              |
        | External subscriber number             | none                     |
      And neighbour N1 has got CI EXTERNAL NUMBER PARAMETERS COLP:
        | Screening indicator | Number not available due to interworking or None |
