@ci @live @pics:clip @pics:clir.temporary
Feature: EN 300 392-12-1 clause 4.5, CLIP and CLIR from radio to radio, with a tap on the air

  Radio A has CLIR in temporary mode and radio B has CLIP, without the override privilege. The tap shows what passes
  between them and the network, so each step holds one of the three to account.

  A radio may add optional elements to U-SETUP, or give the called party in full, so the cases fix the bits of single
  elements and leave its length free.

  @clir @id:CI-LIVE-TAP-01 @req:CI-4.3.3.1-1 @req:CI-4.1.3.2.1-1
  Scenario Outline: The choice "<choice>" is on the air in an individual call
    When radio A issues TNSS-CLIR-INVOCATION request:
      | SS-CLIR invocation by calling user | <choice> |
    And radio A calls radio B
    Then the tap shows U-SETUP from radio A:
      | CLIR control | <bits> |
      | Called party | B      |
    When radio B answers
    And radios A and B are connected

    Examples:
      | choice         | bits |
      | Default        | 0b00 |
      | No restriction | 0b10 |
      | Restriction    | 0b11 |

  @clir @id:CI-LIVE-TAP-02 @req:CI-4.3.3.1-1 @req:CI-4.1.3.2.1-1 @pics:group
  Scenario Outline: The choice "<choice>" is on the air in a group call
    Given both radios are members of group G
    When radio A issues TNSS-CLIR-INVOCATION request:
      | SS-CLIR invocation by calling user | <choice> |
    And radio A calls group G
    Then the tap shows U-SETUP from radio A:
      | CLIR control | <bits> |
      | Called party | G      |
    And radios A and B are connected

    Examples:
      | choice         | bits |
      | No restriction | 0b10 |
      | Restriction    | 0b11 |

  @clip @id:CI-LIVE-TAP-03 @req:CI-4.5.1.3-1 @req:CI-4.1.1.3-1
  Scenario: The network sends a caller who allows it, and the called radio shows what was sent
    When radio A issues TNSS-CLIR-INVOCATION request:
      | SS-CLIR invocation by calling user | No restriction |
    And radio A calls radio B
    And the tap shows U-SETUP from radio A:
      | CLIR control | 0b10 |
    Then the tap shows D-SETUP to radio B:
      | Calling party | A |
    When radio B answers
    And radios A and B are connected
    Then radio B has got TNSS-CLIP-INFORM1 indication:
      | Calling line identity | A |

  @clir @id:CI-LIVE-TAP-04 @req:CI-4.5.2.2-1 @req:CI-4.5.2.1.1-2
  Scenario: The network keeps a restricted caller off the air, and does not leave it to the called radio to hide
    When radio A issues TNSS-CLIR-INVOCATION request:
      | SS-CLIR invocation by calling user | Restriction |
    And radio A calls radio B
    And the tap shows U-SETUP from radio A:
      | CLIR control | 0b11 |
    Then the tap shows D-SETUP to radio B:
      | Calling party | absent |
    When radio B answers
    And radios A and B are connected
    Then the identity of radio A appears in nothing sent to radio B

  @clir @id:CI-LIVE-TAP-05 @req:CI-4.5.1.4-1 @pics:group
  Scenario: The network keeps a restricted caller out of its offer to a group
    Given both radios are members of group G
    When radio A issues TNSS-CLIR-INVOCATION request:
      | SS-CLIR invocation by calling user | Restriction |
    And radio A calls group G
    And the tap shows U-SETUP from radio A:
      | CLIR control | 0b11 |
    Then the tap shows D-SETUP to group G:
      | Calling party | absent |
    And radios A and B are connected
    And the identity of radio A appears in nothing sent to group G
