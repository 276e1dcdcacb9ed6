@ci @swmi @pics:clip
Feature: EN 300 392-12-1 clause 4.5, CLIP and CLIR in every kind of call

  No procedure of this clause depends on the basic service, the duplex mode, the signalling or the priority of a call.
  Notification 8 is "Identity presentation restricted" and 9 is "Presentation restriction overridden".

  @clip @id:CI-SW-KIND-01 @req:CI-4.5.1.3-1
  Scenario Outline: The caller of an individual call is shown: <kind>
    Given users A and B have the profile "ordinary"
    When user A calls user B:
      | Basic service information | <service> |
      | <element>                 | <value>   |
    Then user B gets D-SETUP:
      | Notification indicator | not 8 or 9 |
      | Calling party          | A          |

    Examples:
      | kind      | service                              | element                  | value               |
      | data      | Data 7.2 individual                  | Call priority            | 1                   |
      | protected | Data 2.4 N=8 individual, 4 slots     | Hook method selection    | Direct              |
      | duplex    | Speech individual                    | Simplex/duplex selection | Duplex              |
      | encrypted | Speech individual, encrypted         | Area selection           | 15                  |
      | codec     | Speech individual, proprietary codec | Call priority            | 11                  |
      | listening | Speech individual                    | Request to transmit      | Others may transmit |
      | emergency | Speech individual                    | Call priority            | 15                  |

  @clir @id:CI-SW-KIND-02 @req:CI-4.5.2.2-1 @req:CI-4.5.2.1.1-1 @pics:clir
  Scenario Outline: Permanent mode hides the caller of an individual call: <kind>
    Given user A has the profile "CLIR permanent"
    And user B has the profile "ordinary"
    When user A calls user B:
      | Basic service information | <service> |
      | <element>                 | <value>   |
    Then user B gets D-SETUP:
      | Notification indicator | 8 or absent |
      | Calling party          | absent      |
    When user B answers
    Then users A and B are connected
    And the identity of user A appears in nothing sent to user B

    Examples:
      | kind      | service                              | element                  | value               |
      | data      | Data 7.2 individual                  | Call priority            | 1                   |
      | protected | Data 4.8 N=1 individual              | Request to transmit      | Others may transmit |
      | multislot | Data 2.4 N=8 individual, 4 slots     | Hook method selection    | Direct              |
      | duplex    | Speech individual                    | Simplex/duplex selection | Duplex              |
      | direct    | Speech individual                    | Hook method selection    | Direct              |
      | encrypted | Speech individual, encrypted         | Area selection           | 15                  |
      | codec     | Speech individual, proprietary codec | Call priority            | 5                   |
      | priority  | Speech individual                    | Call priority            | 11                  |
      | emergency | Speech individual                    | Call priority            | 15                  |

  @clir @id:CI-SW-KIND-03 @req:CI-4.5.2.1.1-2 @req:CI-4.5.2.1.1-3 @pics:clir.temporary
  Scenario Outline: Temporary mode decides in any kind of call: <kind>
    Given user A has the profile "CLIR temporary, default <default>"
    And user B has the profile "ordinary"
    When user A calls user B:
      | Basic service information | <service> |
      | <element>                 | <value>   |
      | CLIR control              | <choice>  |
    Then user B gets D-SETUP:
      | Notification indicator | not 9   |
      | Calling party          | <shown> |

    Examples: Hidden by choice
      | kind      | default | choice | shown  | service                      | element                  | value  |
      | data      | allowed | 0b11   | absent | Data 4.8 N=4 individual      | Call priority            | 11     |
      | duplex    | allowed | 0b11   | absent | Speech individual            | Simplex/duplex selection | Duplex |
      | encrypted | allowed | 0b11   | absent | Speech individual, encrypted | Hook method selection    | Direct |

    Examples: Hidden by default, and shown by choice
      | kind           | default    | choice | shown  | service                      | element                  | value  |
      | default data   | restricted | 0b00   | absent | Data 7.2 individual          | Simplex/duplex selection | Duplex |
      | default direct | restricted | 0b00   | absent | Speech individual, encrypted | Hook method selection    | Direct |
      | waived data    | restricted | 0b10   | A      | Data 2.4 N=1 individual      | Simplex/duplex selection | Duplex |

  @clip @id:CI-SW-KIND-04 @req:CI-4.5.1.3-3
  Scenario Outline: A user without CLIP is shown no caller: <kind>
    Given user A has the profile "ordinary"
    And user B has the profile "no CLIP"
    When user A calls user B:
      | Basic service information | <service> |
      | <element>                 | <value>   |
    Then user B gets D-SETUP:
      | Notification indicator | not 8 or 9 |
      | Calling party          | absent     |
    And the identity of user A appears in nothing sent to user B

    Examples:
      | kind      | service                      | element                  | value  |
      | data      | Data 4.8 N=8 individual      | Call priority            | 11     |
      | duplex    | Speech individual            | Simplex/duplex selection | Duplex |
      | encrypted | Speech individual, encrypted | Hook method selection    | Direct |

  @clir @id:CI-SW-KIND-05 @req:CI-4.5.2.2-3 @req:CI-4.5.1.3-4 @req:CI-4.5.2.1.1-5 @pics:clir.override
  Scenario Outline: Override shows the caller, who is told so: <kind>
    Given user A has the profile "CLIR permanent"
    And user B has the profile "override privilege"
    When user A calls user B:
      | Basic service information | <service> |
      | <element>                 | <value>   |
    Then user B gets D-SETUP:
      | Calling party | A |
    And user B may get CI INFORM3 CLIR OVERRIDE
    When user B answers
    Then users A and B are connected
    And user A has got CI INFORM2 CLIR OVERRIDE

    Examples:
      | kind      | service                      | element                  | value               |
      | data      | Data 2.4 N=4 individual      | Request to transmit      | Others may transmit |
      | duplex    | Speech individual            | Simplex/duplex selection | Duplex              |
      | encrypted | Speech individual, encrypted | Call priority            | 11                  |

  @id:CI-SW-KIND-06 @req:CI-4.5.1.4-1
  Scenario Outline: The controlling SwMI shows or hides its own caller: <kind>
    Given user A has the profile "<profile>"
    And group G has the profile "group"
    When user A calls group G:
      | Basic service information | <service>  |
      | Call priority             | <priority> |
    Then group G gets D-SETUP:
      | Notification indicator | <notification> |
      | Calling party          | <shown>        |
    And user A is connected

    @clip
    Examples:
      | kind               | profile  | service                     | priority | notification | shown |
      | shown data         | ordinary | Data 4.8 N=4 group          | 11       | not 8 or 9   | A     |
      | shown acknowledged | ordinary | Speech acknowledged group   | 0        | not 8 or 9   | A     |
      | shown broadcast    | ordinary | Speech broadcast, encrypted | 1        | not 8 or 9   | A     |

    @clir @pics:clir
    Examples:
      | kind         | profile        | service                   | priority | notification | shown  |
      | data         | CLIR permanent | Data 7.2 group            | 0        | 8 or absent  | absent |
      | acknowledged | CLIR permanent | Speech acknowledged group | 1        | 8 or absent  | absent |
      | broadcast    | CLIR permanent | Speech broadcast          | 0        | 8 or absent  | absent |
      | encrypted    | CLIR permanent | Speech group, encrypted   | 11       | 8 or absent  | absent |
      | emergency    | CLIR permanent | Speech group              | 15       | 8 or absent  | absent |

  @clir @id:CI-SW-KIND-07 @req:CI-4.5.2.1.1-4 @pics:clir @pics:isi.group
  Scenario Outline: The restriction goes to the controlling SwMI: <kind>
    Given user A has the profile "CLIR permanent"
    And group H has the profile "neighbour's group"
    When user A calls group H:
      | Basic service information | <service>  |
      | Call priority             | <priority> |
      | CLIR control              | <control>  |
    Then neighbour N1 gets ISI-ORIGINATING SETUP:
      | Called party                      | H       |
      | SS-CLIR invoked for calling party | Invoked |
      | Calling party                     | A       |

    Examples:
      | kind         | service                     | priority | control |
      | data         | Data 4.8 N=1 group          | 0        | 0b00    |
      | acknowledged | Speech acknowledged group   | 11       | 0b10    |
      | broadcast    | Speech broadcast, encrypted | 1        | 0b00    |
      | reserved     | Speech group                | 0        | 0b01    |

  @clip @id:CI-SW-KIND-08 @req:CI-4.5.1.5-1 @pics:isi.group
  Scenario Outline: A participating SwMI follows the indicator: <kind>
    User M takes no part in the call. A round trip with M lets the case wait for all that is on its way to the group.

    Given group H has the profile "neighbour's group"
    And user M has the profile "ordinary"
    And user R belongs to neighbour N1
    And neighbour N1 sends ISI-SETUP INITIATE:
      | Basic service information         | <service>  |
      | Call priority                     | <priority> |
      | Connected party                   | H          |
      | SS-CLIR invoked for calling party | <clir>     |
      | Calling party                     | R          |
    And neighbour N1 gets ISI-SETUP ACKNOWLEDGE
    When neighbour N1 sends ISI-CONNECT
    Then group H has got D-SETUP:
      | Notification indicator | <notification> |
      | Calling party          | <shown>        |

    Examples:
      | kind         | service                     | priority | clir        | notification | shown    |
      | data         | Data 2.4 N=4 group          | 0        | Invoked     | 8 or absent  | absent   |
      | acknowledged | Speech acknowledged group   | 11       | Invoked     | 8 or absent  | absent   |
      | broadcast    | Speech broadcast, encrypted | 0        | Invoked     | 8 or absent  | absent   |
      | shown        | Data 7.2 broadcast          | 11       | Not invoked | not 8 or 9   | TSI of R |

  @clip @id:CI-SW-KIND-15 @req:CI-4.5.2.2-1 @pics:isi.individual
  Scenario Outline: A restricted caller from another SwMI is hidden: <kind>
    Given user B has the profile "ordinary"
    And user R belongs to neighbour N1
    When neighbour N1 sends ISIIC-SETUP:
      | <element>                            | <value>    |
      | Called party                         | B          |
      | Calling party presentation indicator | Restricted |
      | Calling party                        | R          |
    Then user B gets D-SETUP:
      | Notification indicator | 8 or absent |
      | Calling party          | absent      |

    Examples:
      | kind     | element                   | value                   |
      | data     | Basic service information | Data 4.8 N=4 individual |
      | duplex   | Simplex/duplex selection  | Duplex                  |
      | priority | Call priority             | 11                      |
