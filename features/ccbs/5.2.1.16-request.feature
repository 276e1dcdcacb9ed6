@ccbs @swmi @pics:ccbs
Feature: EN 300 392-12-13 clause 5.2.1.16, the originating SwMI's answer to a request

  The text at hand has no procedure for refusing. The refusals here are inferred from the causes of clause 4.3, so they
  only warn.

  Background: User B is busy
    Given users B and C have the profile "ordinary"
    And user B is in a call with user C

  @id:CCBS-SW-REQUEST-01 @req:CCBS-5.2.1.16-4 @req:CCBS-4.3-3 @pics:ccbs.cancel
  Scenario: A request for a retained call is accepted under a normal identifier
    Given user A has the profile "CCBS"
    And user A calls user B
    And user A gets D-RELEASE or D-DISCONNECT
    And user A gets CCBS CALL-INFORMATION-RETENTION:
      | TETRA call identifier | $call |
    When user A sends CCBS REQUEST:
      | TETRA call identifier | $call |
    Then user A gets CCBS REQUEST ACK:
      | CCBS request result | Successful            |
      | CCBSI               | 1 or 2 or 3 or 4 or 5 |

  @id:CCBS-SW-REQUEST-02 @req:CCBS-4.3-5 @req:CCBS-5.2.1.16-4
  Scenario: A request that follows no call is refused
    Given user A has the profile "CCBS"
    When user A sends CCBS REQUEST:
      | TETRA call identifier | 4711 |
    Then user A gets CCBS REQUEST ACK:
      | CCBS request result | Unsuccessful |

  @id:CCBS-SW-REQUEST-03 @req:CCBS-4.3-5 @req:CCBS-5.2.1.16-4
  Scenario: A request from a user without the service is refused
    Given user A has the profile "ordinary"
    And user A calls user B
    And user A gets D-RELEASE or D-DISCONNECT:
      | Call identifier | $call |
    When user A sends CCBS REQUEST:
      | TETRA call identifier | $call |
      | Called party          | B     |
    Then user A gets CCBS REQUEST ACK:
      | CCBS request result | Unsuccessful |

  @id:CCBS-SW-REQUEST-04 @req:CCBS-4.3-5 @req:CCBS-5.2.1.16-4
  Scenario: A request after the call information was released is refused
    Given user A has the profile "CCBS"
    And user A calls user B
    And user A gets D-RELEASE or D-DISCONNECT
    And user A gets CCBS CALL-INFORMATION-RETENTION:
      | TETRA call identifier | $call |
    And the CCBS retention timer runs out
    And user A gets CCBS CALL-INFORMATION-RELEASE:
      | TETRA call identifier | $call |
    When user A sends CCBS REQUEST:
      | TETRA call identifier | $call |
    Then user A gets CCBS REQUEST ACK:
      | CCBS request result | Unsuccessful |

  @id:CCBS-SW-REQUEST-05 @req:CCBS-4.3-5 @req:CCBS-5.2.1.16-4
  Scenario: A request for another user's call is refused, and not with a false cause
    Given users A and F have the profile "CCBS"
    And user A calls user B
    And user A gets D-RELEASE or D-DISCONNECT
    And user A gets CCBS CALL-INFORMATION-RETENTION:
      | TETRA call identifier | $call |
    When user F sends CCBS REQUEST:
      | TETRA call identifier | $call |
    Then user F gets CCBS REQUEST ACK:
      | CCBS request result | Unsuccessful                                                                                                                                                                            |
      | Reject cause        | Rejected for any reason or Wrong TETRA call identifier or Failure to match or Invalid PDU contents or Call failure reason not busy or Other short term denial or Other long term denial |
