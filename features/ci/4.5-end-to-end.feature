@ci @live @pics:clip @pics:clir.temporary
Feature: EN 300 392-12-1 clause 4.5, CLIP and CLIR from radio to radio

  Radio A has CLIR in temporary mode and radio B has CLIP, without the override privilege. A's default is not known, so
  every call states its choice. A failure lies in one of the radios or in the network between them.

  @clip @id:CI-LIVE-01 @req:CI-4.5.1.3-1 @req:CI-4.1.1.3-1
  Scenario Outline: A caller who allows it is shown in a <method> call
    When radio A issues TNSS-CLIR-INVOCATION request:
      | SS-CLIR invocation by calling user | No restriction |
    And radio A calls radio B:
      | Hook method selection | <method> |
    And radio B answers
    And radios A and B are connected
    Then radio B has got TNSS-CLIP-INFORM1 indication:
      | Calling line identity | A |

    Examples:
      | method |
      | Hook   |
      | Direct |

  @clir @id:CI-LIVE-02 @req:CI-4.5.2.1.1-2 @req:CI-4.1.3.1-2 @req:CI-4.1.3.2.1-1
  Scenario Outline: A caller who restricts is hidden in a <method> call
    When radio A issues TNSS-CLIR-INVOCATION request:
      | SS-CLIR invocation by calling user | Restriction |
    And radio A calls radio B:
      | Hook method selection | <method> |
    And radio B answers
    And radios A and B are connected
    Then radio B has got TNSS-CLIP-INFORM1 indication:
      | Calling line identity      | absent |
      | External subscriber number | absent |
    And the identity of radio A appears in nothing sent to radio B

    Examples:
      | method |
      | Hook   |
      | Direct |

  @clip @clir @id:CI-LIVE-03 @req:CI-4.5.2.1.1-2 @req:CI-4.1.3.2.1-1
  Scenario Outline: Each call follows its own choice: <order>
    When radio A issues TNSS-CLIR-INVOCATION request:
      | SS-CLIR invocation by calling user | <first choice> |
    And radio A calls radio B
    And radio B answers
    And radios A and B are connected
    Then radio B has got TNSS-CLIP-INFORM1 indication:
      | Calling line identity | <first> |
    When radio A hangs up
    And radio A gets TNCC-RELEASE indication
    And radio B gets TNCC-RELEASE indication
    And radio A issues TNSS-CLIR-INVOCATION request:
      | SS-CLIR invocation by calling user | <second choice> |
    And radio A calls radio B
    And radio B answers
    And radios A and B are connected
    Then radio B has got TNSS-CLIP-INFORM1 indication:
      | Calling line identity | <second> |

    Examples:
      | order             | first choice   | first  | second choice  | second |
      | shown then hidden | No restriction | A      | Restriction    | absent |
      | hidden then shown | Restriction    | absent | No restriction | A      |

  @clip @id:CI-LIVE-04 @req:CI-4.5.1.4-1 @req:CI-4.3-1 @pics:group
  Scenario: A group is shown a caller who allows it
    Given both radios are members of group G
    When radio A issues TNSS-CLIR-INVOCATION request:
      | SS-CLIR invocation by calling user | No restriction |
    And radio A calls group G
    And radios A and B are connected
    Then radio B has got TNSS-CLIP-INFORM1 indication:
      | Calling line identity | A |

  @clir @id:CI-LIVE-05 @req:CI-4.5.1.4-1 @req:CI-4.6.2.2-1 @pics:group
  Scenario: A caller who restricts is hidden from a group, as caller and as talker
    Given both radios are members of group G
    When radio A issues TNSS-CLIR-INVOCATION request:
      | SS-CLIR invocation by calling user | Restriction |
    And radio A calls group G
    And radios A and B are connected
    Then radio B has got TNSS-CLIP-INFORM1 indication:
      | Calling line identity      | absent |
      | External subscriber number | absent |
    And the identity of radio A appears in nothing sent to radio B
