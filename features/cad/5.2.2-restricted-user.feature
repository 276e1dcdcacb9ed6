@cad @terminal @pics:cad.restricted
Feature: EN 300 392-12-6 clauses 5.2.2, 5.2.11, 5.2.12 and 5.2.15, indications to the calling user

  Background:
    Given the user calls user B
    And the terminal sends U-SETUP

  @id:CAD-MS-FE1-01 @req:CAD-5.2.12-1 @req:CAD-6.1.12-1 @req:CAD-6.2.12-1 @req:CAD-6.2.11-1
  Scenario Outline: INTERCEPTED is indicated with its cause and dispatcher: <row>
    When the network sends D-CALL PROCEEDING holding the bits "000110 01101 <bits>"
    Then the user gets TNSS-CAD-INTERCEPTED indication:
      | Interception cause               | <cause>      |
      | Intercepting dispatcher identity | <dispatcher> |

    Examples:
      | row         | bits                                 | cause                                      | dispatcher |
      | undefined   | 00000 0                              | Reason not defined                         | absent     |
      | service     | 00001 0                              | Restricted basic service                   | absent     |
      | destination | 00010 1 1 01 {SSI of D} 0            | Restricted destination address             | D          |
      | source      | 00100 1 1 10 {SSI of V} {MNI of V} 0 | Restricted source address                  | V          |
      | two-causes  | 01001 0                              | Restricted area + Restricted basic service | absent     |

  @id:CAD-MS-FE1-02 @req:CAD-5.2.11-1 @req:CAD-6.1.11-1 @req:CAD-6.5.1-1
  Scenario Outline: DIVERTED is indicated when it comes in <carrier>
    Given the network sends D-CALL PROCEEDING
    When the network sends <carrier> holding the bits "000110 10011 <bits>"
    Then the user gets TNSS-CAD-DIVERTED indication:
      | Interception cause               | <cause>      |
      | Intercepting dispatcher identity | <dispatcher> |

    Examples:
      | row     | carrier   | bits                                 | cause                          | dispatcher |
      | info    | D-INFO    | 01000 0                              | Restricted area                | absent     |
      | alert   | D-ALERT   | 00001 1 1 01 {SSI of D} 0            | Restricted basic service       | D          |
      | connect | D-CONNECT | 00010 1 1 10 {SSI of V} {MNI of V} 0 | Restricted destination address | V          |

  @id:CAD-MS-FE1-03 @req:CAD-5.2.2-1 @req:CAD-6.1.2-1 @req:CAD-6.5.1-1
  Scenario Outline: ACCEPTED is indicated when it comes in <carrier>
    Given the network sends D-CALL PROCEEDING with CAD INTERCEPTED:
      | Interception cause | Restricted basic service |
    And the user gets TNSS-CAD-INTERCEPTED indication
    When the network sends <carrier> holding the bits "000110 10000 0"
    Then the user gets TNSS-CAD-ACCEPTED indication

    Examples:
      | row     | carrier   |
      | info    | D-INFO    |
      | alert   | D-ALERT   |
      | connect | D-CONNECT |

  @id:CAD-MS-FE1-04 @req:CAD-5.2.15-1 @req:CAD-6.1.17-1 @req:CAD-6.2.18-1
  Scenario Outline: REJECTED in the release is indicated with its cause and dispatcher: <row>
    Given the network sends D-CALL PROCEEDING with CAD INTERCEPTED:
      | Interception cause | Restricted basic service |
    And the user gets TNSS-CAD-INTERCEPTED indication
    When the network sends D-RELEASE holding the bits "000110 10101 <bits>"
    Then the user gets TNSS-CAD-REJECTED indication:
      | Rejection cause                  | <cause>      |
      | Intercepting dispatcher identity | <dispatcher> |

    Examples:
      | row       | bits                                 | cause                    | dispatcher |
      | undefined | 00000 0                              | Reason not defined       | absent     |
      | service   | 00001 1 1 01 {SSI of D} 0            | Restricted basic service | D          |
      | area      | 01000 1 1 10 {SSI of V} {MNI of V} 0 | Restricted area          | V          |
