# What `tnss steps` prints.

# Under each topic: what a step does, and an example of each of its definitions.
topics:
  Who is who:
    Takes a provisioned subscriber.:
      - user A has the profile "CLIR permanent"
    Takes SSIs that are not provisioned.:
      - users X and Y are unknown to the SwMI
    Makes a party of another network.:
      - user R belongs to neighbour N1
      - user W belongs to another network, with the SSI of user B
    Gives a party an SSI, a TSI or an external number.:
      - user L has the identity "999-9999-16777214"
    Must come before anything is sent to the group.:
      - the terminal is a member of group G
      - both radios are members of group G

  Sending:
    Sends a PDU, or a carrier with SS PDUs.:
      - the network sends D-INFO with CI INFORM2 CLIR OVERRIDE
      - the network sends to group G D-SETUP
    Issues a primitive at the TNSS-SAP.:
      - the user issues TNCC-RELEASE request
    Sends exact bits, or those of a vector, as a whole PDU.:
      - the network sends the bits "10000 0000 0"
      - the network sends to group G the bits "10000 0000 0"
    Sends exact bits in the place of an SS PDU.:
      - user A sends U-FACILITY holding the bits "000110 01"
      - the network sends to group G D-FACILITY holding the bits "000110 01"

  Expecting:
    It must come after the latest stimulus, within the response timer.:
      - the terminal sends U-FACILITY with CAD REJECT
      - user B gets D-RELEASE or D-DISCONNECT
    It may have come at any earlier time.:
      - the terminal has sent U-ALERT
      - the user has got TNCC-SETUP confirm
    It is allowed once.:
      - the terminal may send SS NOT SUPPORTED
      - user A may get CAD INTERCEPTED
    It must not come within the silence timer.:
      - the terminal sends no U-SETUP
      - user B gets no D-SETUP
    Nothing may come within the silence timer, but what is always allowed.:
      - the terminal sends nothing
      - neighbour N1 gets nothing
    Checks the exact bits of what the last step took.:
      - its bits are "000110 10100 {the call} 01000 0"
      - its bits are the vector "cad-accept-smallest"
    Takes the answers to a request about several users, however they are split. The table has a row for each user.:
      - 'user A is answered by outcome with CAD ACTIVATE ACK:'
    Holds to the end of the case.:
      - the identity of user A appears in nothing sent to user B
      - the number of external party X appears in nothing sent to user B
    Expects a PDU on the air of a live bench that has a tap.:
      - the tap shows U-SETUP from radio A
      - the tap shows D-SETUP to radio B

  Calls:
    Begins a call. A table gives elements of the set-up and of its SS PDUs.:
      - the user calls group G
      - user A calls user B with CCBS CCBSI
    Waits for a call to be offered, and answers it. A table gives elements, as for a call.:
      - radio B answers
      - user B answers with CI INVOKE COLR
      - the user answers the call with user B
    Ends a call.:
      - user A hangs up
      - the user hangs up the call with user B
      - user A hangs up the call with user B
    Keeps the harness from sending this user's U-RELEASE, so that a step can send one with SS PDUs.:
      - user B does not answer D-DISCONNECT by itself
    Does whatever is left of the set-up of the terminal's call.:
      - the call is connected
      - the call with group G is connected
    Waits for through-connection.:
      - users A and B are connected
    Makes a whole set-up.:
      - the terminal is in an incoming call
      - the terminal is in an outgoing call
      - the terminal is in a group call
      - user B is in a call with user C
    Lets the late entry time pass. What the user sends next goes in the group's call.:
      - user C enters the call of group G late

  Time:
    Waits for a service's timer. What comes in its first half is too early.:
      - the CCBS recall timer runs out
    Waits until a network has announced a group call again.:
      - the late entry time passes
    Waits that many silence timers.:
      - 3 silence periods pass

parameters:
  user: user A
  group: group G
  radio: radio A
  party: user A, group G, radio A or external party X
  twin: the terminal, or a party
  home: neighbour N1, another country or another network
  sender: the network, user A or neighbour N1
  receiver: the user, radio A, user A, group G or neighbour N1
  peer: user A, group G or neighbour N1
  requester: user A or neighbour N1
  application: the user or radio A
  person: the user, radio A or user A
  listener: radio A or group G
  parties: user A, users A and B, groups G and H, or external party X
  subscribers: user A, users A and B, or groups G and H
  members: users A and B, radios A and B, or group G
  subscriber: user A, group G or external party X
  message: PDUs or a primitive by name, joined by "with", "and" or "or"
  primitive: a primitive by name
  profile: a subscriber profile, in quotes
  identity: an SSI, a TSI or an external number, in quotes
  bits: bits, in quotes
  vector: '"ID", or "ID" of "FILE"'
  payload: the bits "0110", the vector "ID", or the vector "ID" of "FILE"
  timer: the name of a service's timer
  count: a whole number
