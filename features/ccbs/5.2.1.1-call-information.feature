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
      | TETRA call identifier | $call       |
      | SS-CLIR/COLR invoked  | Restriction |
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
