@ci @swmi @pics:colp @pics:isi.individual
Feature: EN 300 392-12-1 clause 5.1.1.1, connected users who are easily mistaken

  @colp @id:CI-SW-WHO-07 @req:CI-5.1.1.1-1
  Scenario Outline: The caller is shown the whole ITSI of a connected user with <row>
    Given user A has the profile "COLP"
    And user M has the profile "ordinary"
    And user R belongs to neighbour N1
    And user S <origin>
    And user A calls user R
    And neighbour N1 gets ISIIC-SETUP
    When neighbour N1 sends ISIIC-CONNECT:
      | Connected party | S |
    Then user A gets CI INFORM4 COLP PRESENTATION:
      | Connected user             | TSI of S       |
      | External subscriber number | absent or none |
    And user A is connected

    Examples:
      | row          | origin                                          |
      | the same MNC | belongs to another country                      |
      | a local SSI  | belongs to neighbour N1, with the SSI of user M |
