@ci @clip @terminal @pics:clip
Feature: EN 300 392-12-1 clause 4.1.1.3, INFORM1 indication

  INFORM1 has no PDU: the terminal draws it from the calling party and the notification indicator of D-SETUP.
  A radio may name the caller only once the call is through, so these cases connect it before they look.

  @id:CI-MS-CLIP-01 @req:CI-4.1.1.3-1 @req:CI-4.1.1.2-1 @req:CI-4.2.1.1-1
  Scenario Outline: The caller is shown when the network gives <form>
    When the network sends D-SETUP:
      | Calling party | <given> |
    And the call is connected
    Then the user has got TNSS-CLIP-INFORM1 indication:
      | Calling line identity      | <shown> |
      | External subscriber number | absent  |

    Examples:
      | form          | given    | shown  |
      | an SSI        | SSI of B | B      |
      | a local TSI   | TSI of C | C      |
      | a foreign TSI | TSI of V | V      |
      | nothing       | absent   | absent |

  @id:CI-MS-CLIP-05 @req:CI-4.1.1.3-1 @req:CI-4.2.1.1-1
  Scenario Outline: A call with direct signalling presents a <caller> caller
    When the network sends D-SETUP:
      | Hook method selection | Direct  |
      | Calling party         | <party> |
    And the call is connected
    Then the user has got TNSS-CLIP-INFORM1 indication:
      | Calling line identity      | <party> |
      | External subscriber number | absent  |

    Examples:
      | caller   | party  |
      | local    | C      |
      | foreign  | V      |
      | withheld | absent |

  @id:CI-MS-CLIP-06 @req:CI-4.1.1.3-1 @req:CI-4.2.1.1-1 @pics:group
  Scenario Outline: A group call presents its <caller> caller, and not the group
    Given the terminal is a member of group G
    When the network sends to group G D-SETUP:
      | Calling party | <party> |
    And the call is connected
    Then the user has got TNSS-CLIP-INFORM1 indication:
      | Calling line identity      | <party> |
      | External subscriber number | absent  |

    Examples:
      | caller   | party  |
      | local    | C      |
      | foreign  | V      |
      | withheld | absent |

  @id:CI-MS-CLIP-07 @req:CI-4.1.1.3-1 @pics:group @pics:gateway
  Scenario: A group call presents an external caller's number
    Given the terminal is a member of group G
    When the network sends to group G D-SETUP:
      | Calling party              | the gateway |
      | External subscriber number | X           |
    And the call is connected
    Then the user has got TNSS-CLIP-INFORM1 indication:
      | External subscriber number | X |

  @id:CI-MS-CLIP-08 @req:CI-4.1.1.3-1 @edition:2018
  Scenario: Nobody is shown when the network notifies a restriction
    When the network sends D-SETUP:
      | Calling party          | absent                           |
      | Notification indicator | Identity presentation restricted |
    And the call is connected
    Then the user has got TNSS-CLIP-INFORM1 indication:
      | Calling line identity      | absent |
      | External subscriber number | absent |

  @id:CI-MS-CLIP-09 @req:CI-4.1.1.3-1 @pics:gateway
  Scenario: No number is made up when the gateway has none
    When the network sends D-SETUP:
      | Calling party | the gateway |
    And the call is connected
    Then the user has got TNSS-CLIP-INFORM1 indication:
      | Calling line identity      | absent |
      | External subscriber number | absent |

  @id:CI-MS-CLIP-10 @req:CI-4.1.1.3-1
  Scenario Outline: A foreign caller leaves no trace in the next call, from a <caller> one
    When the network sends D-SETUP:
      | Calling party | V |
    And the call is connected
    Then the user has got TNSS-CLIP-INFORM1 indication:
      | Calling line identity | V |
    When the network sends D-RELEASE
    Then the user gets TNCC-RELEASE indication
    When the network sends D-SETUP:
      | Calling party | <party> |
    And the user answers
    And the terminal has sent U-CONNECT:
      | Call identifier | the call |
    And the call is connected
    Then the user has got TNSS-CLIP-INFORM1 indication:
      | Calling line identity | <party> |

    Examples:
      | caller   | party  |
      | local    | C      |
      | withheld | absent |

  @id:CI-MS-CLIP-11 @req:CI-4.1.1.3-1 @pics:gateway
  Scenario: An external number leaves no trace in the next call
    When the network sends D-SETUP:
      | Calling party              | the gateway |
      | External subscriber number | X           |
    And the call is connected
    Then the user has got TNSS-CLIP-INFORM1 indication:
      | External subscriber number | X |
    When the network sends D-RELEASE
    Then the user gets TNCC-RELEASE indication
    When the network sends D-SETUP:
      | Calling party | C |
    And the user answers
    And the terminal has sent U-CONNECT:
      | Call identifier | the call |
    And the call is connected
    Then the user has got TNSS-CLIP-INFORM1 indication:
      | Calling line identity      | C      |
      | External subscriber number | absent |

  @id:CI-MS-CLIP-12 @req:CI-4.1.1.3-1
  Scenario: A caller who is shown is marked neither as restricted nor as overridden
    When the network sends D-SETUP:
      | Calling party | C |
    And the call is connected
    Then the user has got TNSS-CLIP-INFORM1 indication:
      | SS-CLIR invoked for calling user     | Default or No restriction |
      | Calling line identity                | C                         |
      | SS-CLIR overridden by connected user | not Overridden            |

  @id:CI-MS-CLIP-13 @req:CI-4.1.1.3-1 @edition:2018
  Scenario: The user learns that the caller has invoked CLIR
    When the network sends D-SETUP:
      | Calling party          | absent                           |
      | Notification indicator | Identity presentation restricted |
    And the call is connected
    Then the user has got TNSS-CLIP-INFORM1 indication:
      | SS-CLIR invoked for calling user     | Restriction    |
      | Calling line identity                | absent         |
      | SS-CLIR overridden by connected user | not Overridden |

  @id:CI-MS-CLIP-14 @req:CI-4.1.1.3-1 @pics:gateway @edition:2018
  Scenario: The user learns that an external caller has restricted the number
    When the network sends D-SETUP:
      | Calling party          | the gateway                      |
      | Notification indicator | Identity presentation restricted |
    And the call is connected
    Then the user has got TNSS-CLIP-INFORM1 indication:
      | SS-CLIR invoked for calling user     | Restriction    |
      | Calling line identity                | absent         |
      | External subscriber number           | absent         |
      | SS-CLIR overridden by connected user | not Overridden |
