# yaml-language-server: $schema=../schemas/bench.schema.json
# Two radios in a working network, which check CLIP and CLIR from end to end. The calls are real.
version: 1
iut: { role: live, name: Site 4 with two handhelds }
network: { mcc: 901, mnc: 9999 }
radios:
  - ssi: 1001 # radio A, which has CLIR in temporary mode
    pei: { path: /dev/ttyUSB0, baudRate: 38400 }
  - ssi: 1002 # radio B, which has CLIP and no override privilege
    pei: { path: /dev/ttyUSB1, baudRate: 38400 }
group: 5000 # both are attached to it, and nobody works on it
pics: all
timers: { response: 10s }
