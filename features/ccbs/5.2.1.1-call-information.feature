@ccbs @swmi @pics:ccbs
Feature: EN 300 392-12-13 clauses 5.2.1.1 and 5.2.1.2, retention of a call to a busy user

  The offer may come before, in or after the release, which may have the dummy call identifier.

  Background: User B is busy
    Given users B and C have the profile "ordinary"
    And user B is in a call with user C

  @id:CCBS-SW-INFO-01 @req:CCBS-5.2.1.2-2
  Scenario: CCBS is offered for the failed call
    Given user A has the profile "CCBS"
    When user A calls user B:
      | Call priority | 2 |
    Then user A gets CCBS CALL-INFORMATION-RETENTION:
      | TETRA call identifier     | $call                     |
      | Area selection            | 0                         |
      | Call priority             | 2                         |
      | SS-CLIR/COLR invoked      | Default or No restriction |
      | Basic service information | Speech individual         |
      | Called party              | B                         |
    And user A gets D-RELEASE or D-DISCONNECT:
      | Call identifier | $call or 0 |

  # The second string is the layout with Basic service information as a type 2 element.
  @id:CCBS-SW-INFO-02 @req:CCBS-5.2.1.2-1 @pics:clir.temporary
  Scenario: The offer is coded by table 15, with the caller's restriction
    Given user A has the profile "CCBS with CLIR"
    When user A calls user B:
      | Area selection | 15          |
      | Call priority  | 5           |
      | CLIR control   | Restriction |
    Then user A gets CCBS CALL-INFORMATION-RETENTION:
      | TETRA call identifier     | $call             |
      | Area selection            | 15                |
      | Call priority             | 5                 |
      | SS-CLIR/COLR invoked      | Restriction       |
      | Basic service information | Speech individual |
      | Called party              | B                 |
    And its bits are "001101 xxxxx {$call:14} 1111 0101 xx 00000000 {SSI of B} {MNI of B} 0 or 001101 xxxxx {$call:14} 1111 0101 xx {SSI of B} {MNI of B} 1 1 00000000 0"
    And user A gets D-RELEASE or D-DISCONNECT:
      | Call identifier | $call or 0 |

  @id:CCBS-SW-INFO-03 @req:CCBS-5.2.1.1-2
  Scenario: The call information is released when user A makes no request in time
    Given user A has the profile "CCBS"
    And user A calls user B
    And user A gets D-RELEASE or D-DISCONNECT
    And user A gets CCBS CALL-INFORMATION-RETENTION:
      | TETRA call identifier | $call |
    When the CCBS retention timer runs out
    Then user A gets CCBS CALL-INFORMATION-RELEASE:
      | TETRA call identifier | $call |
    And its bits are "001101 xxxxx {$call:14} 0"

  @id:CCBS-SW-INFO-04 @req:CCBS-5.2.1.2-1
  Scenario Outline: The offer has the parameters of a <row> call
    Given user A has the profile "CCBS"
    When user A calls user <party>:
      | Called party              | <form> of <party> |
      | Basic service information | <service>         |
      | Simplex/duplex selection  | <duplex>          |
      | Hook method selection     | <hook>            |
      | Area selection            | <area>            |
      | Call priority             | <priority>        |
    Then user A gets CCBS CALL-INFORMATION-RETENTION:
      | TETRA call identifier     | $call                     |
      | Area selection            | <area>                    |
      | Call priority             | <priority>                |
      | SS-CLIR/COLR invoked      | Default or No restriction |
      | Basic service information | <service>                 |
      | Called party              | <party>                   |
    And user A has got D-RELEASE or D-DISCONNECT:
      | Call identifier | $call or 0 |

    Examples:
      | row       | party | form | service                          | duplex  | hook   | area | priority |
      | speech    | C     | TSI  | Speech individual                | Simplex | Hook   | 8    | 1        |
      | direct    | B     | SSI  | Speech individual                | Simplex | Direct | 1    | 0        |
      | duplex    | B     | TSI  | Speech individual                | Duplex  | Hook   | 14   | 4        |
      | encrypted | C     | SSI  | Speech individual, encrypted     | Simplex | Hook   | 7    | 5        |
      | data      | B     | SSI  | Data 7.2 individual              | Simplex | Hook   | 2    | 3        |
      | protected | C     | TSI  | Data 2.4 N=8 individual, 4 slots | Simplex | Direct | 15   | 0        |

    @pics:ccbs.priority
    Examples:
      | row      | party | form | service           | duplex  | hook | area | priority |
      | priority | B     | SSI  | Speech individual | Simplex | Hook | 0    | 11       |

  @id:CCBS-SW-INFO-05 @req:CCBS-5.2.1.2-1 @pics:clir.temporary
  Scenario: Each of a user's offers has that call's own restriction
    Given user A has the profile "CCBS with CLIR"
    And user A calls user B:
      | CLIR control | Restriction |
    And user A gets D-RELEASE or D-DISCONNECT
    And user A gets CCBS CALL-INFORMATION-RETENTION
    When user A calls user C:
      | CLIR control | No restriction |
    Then user A gets CCBS CALL-INFORMATION-RETENTION:
      | TETRA call identifier     | $call                     |
      | SS-CLIR/COLR invoked      | Default or No restriction |
      | Called party              | C                         |
      | Area selection            | 0                         |
      | Call priority             | 0                         |
      | Basic service information | Speech individual         |
    And user A has got D-RELEASE or D-DISCONNECT:
      | Call identifier | $call or 0 |

  @id:CCBS-SW-INFO-06 @req:CCBS-5.2.1.2-2
  Scenario: A user who turns the call down as busy is busy too
    Given user A has the profile "CCBS"
    And user D has the profile "ordinary"
    And user A calls user D
    And user D gets D-SETUP
    When user D sends U-DISCONNECT:
      | Disconnect cause | Called party busy |
    Then user A gets CCBS CALL-INFORMATION-RETENTION:
      | TETRA call identifier     | $call                     |
      | Called party              | D                         |
      | Area selection            | 0                         |
      | Call priority             | 0                         |
      | SS-CLIR/COLR invoked      | Default or No restriction |
      | Basic service information | Speech individual         |
    And user A has got D-RELEASE or D-DISCONNECT:
      | Call identifier | $call or 0 |

  @id:CCBS-SW-INFO-07 @req:CCBS-5.2.1.2-2
  Scenario: A call that fails for another reason brings no offer
    Given user A has the profile "CCBS"
    And user X is unknown to the SwMI
    When user A calls user X
    And user A gets D-RELEASE or D-DISCONNECT
    Then user A gets no CCBS CALL-INFORMATION-RETENTION

  @id:CCBS-SW-INFO-08 @req:CCBS-5.2.1.1-2 @req:CCBS-5.2.1.1-1
  Scenario: Two users' calls are each released to their own user
    Given users A and F have the profile "CCBS"
    And user A calls user B
    And user A gets D-RELEASE or D-DISCONNECT
    And user A gets CCBS CALL-INFORMATION-RETENTION:
      | TETRA call identifier | $ofA |
    And user F calls user B
    And user F gets D-RELEASE or D-DISCONNECT
    And user F gets CCBS CALL-INFORMATION-RETENTION:
      | TETRA call identifier | $ofF |
    When the CCBS retention timer runs out
    Then user A gets CCBS CALL-INFORMATION-RELEASE:
      | TETRA call identifier | $ofA |
    And user F gets CCBS CALL-INFORMATION-RELEASE:
      | TETRA call identifier | $ofF |

  # The SwMI may give up the older call as soon as it retains the newer, so the releases may come in any order.
  @id:CCBS-SW-INFO-09 @req:CCBS-5.2.1.1-2
  Scenario Outline: Two calls of one user that differ in <row> are each released under their own identifier
    Given user A has the profile "CCBS"
    And user A calls user B
    And user A gets D-RELEASE or D-DISCONNECT
    And user A gets CCBS CALL-INFORMATION-RETENTION:
      | TETRA call identifier | $older |
    And user A calls user <party>:
      | Basic service information | <service> |
    And user A gets D-RELEASE or D-DISCONNECT
    And user A gets CCBS CALL-INFORMATION-RETENTION:
      | TETRA call identifier | $newer |
    When the CCBS retention timer runs out
    Then user A has got CCBS CALL-INFORMATION-RELEASE:
      | TETRA call identifier | $newer |
    And user A has got CCBS CALL-INFORMATION-RELEASE:
      | TETRA call identifier | $older |

    Examples:
      | row     | party | service                      |
      | party   | C     | Speech individual            |
      | service | B     | Speech individual, encrypted |

  # Needs ccbs.cancel, since the harness takes back the request with CANCEL after the case.
  @id:CCBS-SW-INFO-10 @req:CCBS-5.2.1.1-2 @pics:ccbs.cancel
  Scenario Outline: Of two retained calls, the <row> is released when the request is for the other
    Given user A has the profile "CCBS"
    And user A calls user B
    And user A gets D-RELEASE or D-DISCONNECT
    And user A gets CCBS CALL-INFORMATION-RETENTION:
      | TETRA call identifier | $older |
    And user A calls user C
    And user A gets D-RELEASE or D-DISCONNECT
    And user A gets CCBS CALL-INFORMATION-RETENTION:
      | TETRA call identifier | $newer |
    And user A sends CCBS REQUEST:
      | TETRA call identifier | <requested> |
      | Called party          | <party>     |
    And user A gets CCBS REQUEST ACK:
      | CCBS request result | Successful |
    When the CCBS retention timer runs out
    Then user A has got CCBS CALL-INFORMATION-RELEASE:
      | TETRA call identifier | <released> |

    Examples:
      | row   | released | requested | party |
      | older | $older   | $newer    | C     |
      | newer | $newer   | $older    | B     |

  @id:CCBS-SW-INFO-11 @req:CCBS-5.2.1.2-2
  Scenario Outline: A user who turns a <row> call down as busy brings an offer with its parameters
    Given user A has the profile "CCBS"
    And user D has the profile "ordinary"
    And user A calls user D:
      | Basic service information | <service>  |
      | Hook method selection     | <hook>     |
      | Call priority             | <priority> |
    And user D gets D-SETUP
    When user D sends U-DISCONNECT:
      | Disconnect cause | Called party busy |
    Then user A gets CCBS CALL-INFORMATION-RETENTION:
      | TETRA call identifier     | $call                     |
      | Called party              | D                         |
      | Area selection            | 0                         |
      | Call priority             | <priority>                |
      | SS-CLIR/COLR invoked      | Default or No restriction |
      | Basic service information | <service>                 |
    And user A has got D-RELEASE or D-DISCONNECT:
      | Call identifier | $call or 0 |

    Examples:
      | row    | service             | hook   | priority |
      | direct | Speech individual   | Direct | 2        |
      | data   | Data 7.2 individual | Hook   | 3        |
