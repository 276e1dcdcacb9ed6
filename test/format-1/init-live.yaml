# yaml-language-server: $schema=node_modules/tetra-ss-conformance/schemas/bench.schema.json
# What is under test, and how tnss reaches it. Check it with "tnss doctor".

version: 1
iut:
  role: live
  name: Bench network
network: { mcc: 901, mnc: 9999 }

# Radios A and B, which will call each other.
radios:
  - ssi: 1001
    pei:
      path: /dev/ttyUSB0
      baudRate: 9600
      flowControl: none # none, rtscts or xonxoff
      driver: at # at, tnp1 or [at, operator]
  - ssi: 1002
    pei:
      path: /dev/ttyUSB1
      baudRate: 9600
      flowControl: none # none, rtscts or xonxoff
      driver: at # at, tnp1 or [at, operator]

# An attached group, for the cases with group calls.
group: 91

# Which options of the standards it implements.
pics: init-live.pics.yaml

timers:
  response: 5s # how long it may take to answer
  silence: 1s # how long to listen when nothing should come

# Say yes only on a network that carries no real traffic.
allowEmergency: no

# For the conformance report.
# laboratory: { name: ..., address: ..., engineer: ... }
