@cad @swmi @pics:cad
Feature: EN 300 392-12-6 clause 6.1.18, the parties in a REQUEST

  Background:
    Given user D has the profile "dispatcher"

  @id:CAD-SW-REQ-01 @req:CAD-6.1.18-2 @req:CAD-6.5.3.1-1 @req:CAD-6.2.12-1
  Scenario: A restricted destination is reported with both parties
    Given user A has the profile "CAD destination"
    And user B has the profile "listed party"
    When user A calls user B
    Then user D gets CAD REQUEST:
      | Interception cause | Restricted destination address or Restricted destination address + Restricted basic service |
      | Circuit mode type  | Speech                                                                                      |
      | Calling party      | A                                                                                           |
      | Called party       | B                                                                                           |
    And user A gets CAD INTERCEPTED:
      | Interception cause | Restricted destination address or Restricted destination address + Restricted basic service |
      | Dispatcher         | D or absent                                                                                 |
    And user B gets nothing

  @id:CAD-SW-REQ-02 @req:CAD-6.1.18-2 @req:CAD-6.5.3.1-2 @req:CAD-6.2.12-1
  Scenario: A restricted source is reported with both parties
    Given user A has the profile "listed party"
    And user B has the profile "CAD source"
    When user A calls user B
    Then user D gets CAD REQUEST:
      | Interception cause | Restricted source address or Restricted source address + Restricted basic service |
      | Circuit mode type  | Speech                                                                            |
      | Calling party      | A                                                                                 |
      | Called party       | B                                                                                 |
    And user A gets CAD INTERCEPTED:
      | Interception cause | Restricted source address or Restricted source address + Restricted basic service |
      | Dispatcher         | D or absent                                                                       |
    And user B gets nothing

  @id:CAD-SW-REQ-03 @req:CAD-6.1.18-2 @pics:clir
  Scenario: CLIR does not hide the caller from the dispatcher
    Given user A has the profile "CAD destination with CLIR"
    And user B has the profile "listed party"
    When user A calls user B
    Then user D gets CAD REQUEST:
      | Interception cause | Restricted destination address or Restricted destination address + Restricted basic service |
      | Circuit mode type  | Speech                                                                                      |
      | Calling party      | A                                                                                           |
      | Called party       | B                                                                                           |
    And user A gets CAD INTERCEPTED:
      | Interception cause | Restricted destination address or Restricted destination address + Restricted basic service |
      | Dispatcher         | D or absent                                                                                 |
    And user A may get CI INFORM2 CLIR OVERRIDE
