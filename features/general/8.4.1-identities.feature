@general
Feature: EN 300 392-9 clause 8.4.1, identities

  # U-FACILITY holds a TSI and goes to the terminal's network or to V's, or it holds a bare SSI and goes to V's.
  @terminal @id:GEN-MS-ID-01 @req:GEN-8.4.1-3 @req:GEN-8.4.1-1 @pics:cad.interrogation
  Scenario: A terminal does not let a user of another network pass for a local one
    When the user issues TNSS-CAD-INTERROGATE request:
      | Restricted user TETRA identity | V |
    Then the terminal sends U-FACILITY
    And its bits are "10000 0x 0001 00000111110 000110 01011 10 {SSI of V} {MNI of V} 0 ... or 10000 11 {MNI of V} 0001 00000111110 000110 01011 10 {SSI of V} {MNI of V} 0 ... or 10000 11 {MNI of V} 0001 00000100110 000110 01011 01 {SSI of V} 0 ..."
    And the terminal sends CAD INTERROGATE

  @terminal @id:GEN-MS-ID-02 @req:GEN-8.4.1-4 @pics:cad.interrogation @edition:2018
  Scenario: A terminal names a user of another network by SSI and extension, wherever it routes the request
    When the user issues TNSS-CAD-INTERROGATE request:
      | Restricted user TETRA identity | V |
    Then the terminal sends U-FACILITY with CAD INTERROGATE:
      | MNI | MNI of V or absent |
    And its bits are "000110 01011 10 {SSI of V} {MNI of V} 0"

  @swmi @id:GEN-SW-ID-01 @req:GEN-8.4.1-3 @req:GEN-8.4.1-1 @pics:cad.activation @pics:cad.deactivateUndefined
  Scenario Outline: A terminal may name a user of the SwMI by <form>
    Given user A has the profile "authorized user"
    And user M has the profile "CAD managed"
    When user A sends U-FACILITY holding the bits "000110 00111 0001 <identity> 0"
    Then user A gets D-FACILITY with CAD DEACTIVATE ACK:
      | Restricted user     | M        |
      | Deactivation result | Accepted |

    Examples:
      | form | identity                 |
      | SSI  | 01 {SSI of M}            |
      | TSI  | 10 {SSI of M} {MNI of M} |

  @swmi @id:GEN-SW-ID-02 @req:GEN-8.4.1-3 @pics:cad.interrogation @pics:isi.migration @edition:2018
  Scenario: A visitor's own network is spelt out, since a bare SSI would be the SwMI's
    Given user V has the profile "visitor"
    When user V sends U-FACILITY with CAD INTERROGATE:
      | Restricted user | TSI of V |
    Then user V gets D-FACILITY with CAD INTERROGATE ACK:
      | Restricted user | TSI of V |

  @swmi @id:GEN-SW-ID-03 @req:GEN98-8.4.1-1 @pics:cad.interrogation @pics:isi.migration @edition:1998
  Scenario: The SwMI's own network is spelt out to a visitor, since a bare SSI would be the visitor's
    Given user V has the profile "visitor"
    And user X is unknown to the SwMI
    When user V sends U-FACILITY with CAD INTERROGATE:
      | Restricted user | TSI of X |
    Then user V gets D-FACILITY with CAD INTERROGATE ACK:
      | Restricted user      | TSI of X     |
      | Interrogation result | Not accepted |

  @swmi @id:GEN-SW-ID-04 @req:GEN-8.4.1-5 @pics:cad.activation @pics:isi.isiss @pics:cad.deactivateUndefined
  Scenario: A bare SSI from the ISI is a user of the addressed SwMI
    Given user R has the profile "remote authorized user"
    And user M has the profile "CAD managed"
    When neighbour N1 sends CAD DEACTIVATE:
      | Source MS       | R        |
      | Restricted user | SSI of M |
    Then neighbour N1 gets ANF-ISISS with CAD DEACTIVATE ACK:
      | Routeing            | SwMI to MS |
      | Destination MS      | R          |
      | Restricted user     | M          |
      | Deactivation result | Accepted   |

  @swmi @id:GEN-SW-ID-05 @req:GEN-8.4.1-6 @req:GEN-8.4.1-5 @pics:cad.interrogation @pics:isi.isiss
  Scenario: A bare SSI from the ISI comes back as a whole TSI
    Given user R belongs to neighbour N1
    And user X is unknown to the SwMI
    When neighbour N1 sends CAD INTERROGATE:
      | Source MS       | R        |
      | Restricted user | SSI of X |
    Then neighbour N1 gets ANF-ISISS with CAD INTERROGATE ACK:
      | Routeing             | SwMI to MS   |
      | Destination MS       | R            |
      | Restricted user      | TSI of X     |
      | Interrogation result | Not accepted |

  @swmi @id:GEN-SW-ID-06 @req:GEN-8.4.1-4 @pics:cad @pics:isi.isiss
  Scenario: An SS PDU that the SwMI sends over the ISI of its own accord names its users by TSI
    Given user A has the profile "CAD remote dispatcher"
    And user B has the profile "ordinary"
    And user D has the profile "remote dispatcher"
    When user A calls user B
    Then neighbour N1 gets ANF-ISISS with CAD REQUEST:
      | Routeing                                 | SwMI to MS               |
      | Destination MS                           | D                        |
      | SS-CAD intercepting SwMI call identifier | $call                    |
      | Interception cause                       | Restricted basic service |
      | Circuit mode type                        | Speech                   |
      | Calling party                            | TSI of A or absent       |
      | Called party                             | TSI of B or absent       |
      | MNI                                      | the SwMI or absent       |
    And user A gets CAD INTERCEPTED:
      | Interception cause | Restricted basic service |
      | Dispatcher         | D or absent              |
    When user A hangs up
    Then neighbour N1 gets ANF-ISISS with CAD CANCEL:
      | Routeing                                 | SwMI to MS |
      | Destination MS                           | D          |
      | SS-CAD intercepting SwMI call identifier | $call      |
