@cad @swmi
Feature: EN 300 392-12-6 clause 6.2.6, PDU types that a SwMI does not support

  Types 0 and 1 are the refusals of part 9, whose 1998 edition does not name the type refused.

  Background:
    Given user U has the profile "ordinary"

  @id:CAD-SW-TYPE-01 @req:CAD-6.2.6-1 @req:GEN-8.2-3 @pics:cad
  Scenario Outline: The reserved type <type> is an action not supported
    When user U sends U-FACILITY holding the bits "000110 <bits> 0"
    Then user U gets D-FACILITY with ACTION NOT SUPPORTED:
      | SS type               | CAD              |
      | Requested SS PDU type | <type> or absent |

    Examples:
      | type | bits  |
      | 22   | 10110 |
      | 31   | 11111 |

  @id:CAD-SW-TYPE-02 @req:CAD-6.2.6-1 @req:GEN-8.2-3 @pics:cad
  Scenario Outline: A SwMI that leaves out <request> says that the action is not supported
    When user U sends U-FACILITY holding the bits "000110 <type> <bits> 0"
    Then user U gets D-FACILITY with ACTION NOT SUPPORTED:
      | SS type               | CAD                |
      | Requested SS PDU type | 0b<type> or absent |

    @pics:!cad.activation
    Examples:
      | request    | type  | bits               |
      | ACTIVATE   | 00101 | 0001 01 {SSI of U} |
      | DEACTIVATE | 00111 | 0001 01 {SSI of U} |

    @pics:!cad.definition
    Examples:
      | request | type  | bits                              |
      | DEFINE  | 01001 | 0001 01 {SSI of U} 0010 0 1 00 00 |
