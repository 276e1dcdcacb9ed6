@ccbs @terminal @pics:ccbs.list
Feature: EN 300 392-12-13 clauses 4.2.7 and 4.2.8, the list of requests at the user's side

  @id:CCBS-MS-LIST-01 @req:CCBS-4.2.7-1 @req:CCBS-4.2.8-1 @req:CCBS-5.2.1.10-1 @req:CCBS-5.2.1.11-1
  Scenario Outline: The user asks for the outstanding requests (<row>)
    When the user issues TNSS-CCBS-LIST-CCBS request:
      | Format of list | <format> |
    Then the terminal sends U-FACILITY with CCBS LIST:
      | Routeing     | Same SwMI or Home SwMI of sender |
      | List request | <format>                         |
    And its bits are "001101 xxxxx xx 0"
    When the network sends CCBS LIST ACK:
      | Accept/Reject       | Successful |
      | Length of CCBS list | <length>   |
      | List request        | <format>   |
      | <element>           | <list>     |
    Then the user gets TNSS-CCBS-LIST-CCBS confirm:
      | <element> | <list> |

    Examples:
      | row           | format             | length | element                 | list                                        |
      | number        | Number of requests | 2      | Number of CCBS requests | 2                                           |
      | number-0      | Number of requests | 0      | Number of CCBS requests | 0                                           |
      | number-5      | Number of requests | 1      | Number of CCBS requests | 5                                           |
      | identifiers   | List of CCBSI      | 3      | CCBSI                   | 4, 1, 5                                     |
      | identifiers-0 | List of CCBSI      | 0      | CCBSI                   | none                                        |
      | identifiers-5 | List of CCBSI      | 5      | CCBSI                   | 5, 4, 3, 2, 1                               |
      | details       | Detailed list      | 5      | Detailed list           | 2 for B, 5 for V, 1 for C, 3 for D, 4 for E |
      | details-0     | Detailed list      | 0      | Detailed list           | none                                        |
      | details-1     | Detailed list      | 1      | Detailed list           | 5 for 999-9999-16777214                     |
      | details-twice | Detailed list      | 2      | Detailed list           | 2 for B, 1 for B                            |

  @id:CCBS-MS-LIST-02 @req:CCBS-4.2.8-1 @req:CCBS-4.3-2 @req:CCBS-5.2.1.11-1
  Scenario Outline: The user learns why the list is refused (<row>)
    Given the user issues TNSS-CCBS-LIST-CCBS request:
      | Format of list | List of CCBSI |
    And the terminal sends CCBS LIST
    When the network sends CCBS LIST ACK:
      | Accept/Reject | Unsuccessful |
      | Reject cause  | <cause>      |
    Then the user gets TNSS-CCBS-LIST-CCBS confirm:
      | Reject cause | <cause> |

    Examples:
      | row          | cause                       |
      | unspecified  | Rejected for any reason     |
      | unauthorized | Not an authorized user      |
      | empty        | No outstanding CCBS request |

  @id:CCBS-MS-LIST-03 @req:CCBS-4.2.8-1 @req:CCBS-4.2.7-1
  Scenario: During a call the user asks for two lists, which come together
    Given the terminal is in an incoming call
    When the user issues TNSS-CCBS-LIST-CCBS request:
      | Format of list | Detailed list |
    Then the terminal sends CCBS LIST:
      | List request | Detailed list |
    When the user issues TNSS-CCBS-LIST-CCBS request:
      | Format of list | Number of requests |
    Then the terminal sends CCBS LIST:
      | List request | Number of requests |
    When the network sends CCBS LIST ACK and CCBS LIST ACK:
      | Accept/Reject              | Successful         |
      | Length of CCBS list        | 1                  |
      | 1: List request            | Detailed list      |
      | 1: Detailed list           | 4 for V            |
      | 2: List request            | Number of requests |
      | 2: Number of CCBS requests | 1                  |
    Then the user gets TNSS-CCBS-LIST-CCBS confirm:
      | Detailed list | 4 for V |
    And the user gets TNSS-CCBS-LIST-CCBS confirm:
      | Number of CCBS requests | 1 |
