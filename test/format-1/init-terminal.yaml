# yaml-language-server: $schema=node_modules/tetra-ss-conformance/schemas/bench.schema.json
# What is under test, and how tnss reaches it. Check it with "tnss doctor".

version: 1
iut:
  role: terminal
  name: Bench radio
  ssi: 1001
network: { mcc: 901, mnc: 9999 }

# The cable to the radio.
pei:
  path: /dev/ttyUSB0
  baudRate: 19200
  flowControl: rtscts # none, rtscts or xonxoff
  driver: tnp1 # at, tnp1 or [at, operator]

# The bridge that gives the harness the CMCE PDUs. Most cases need it.
air: { connect: '127.0.0.1:7001' }

# An attached group, for the cases with group calls.
group: 91

# Which options of the standards it implements.
pics: init-terminal.pics.yaml

timers:
  response: 5s # how long it may take to answer
  silence: 1s # how long to listen when nothing should come

# Say yes only on a network that carries no real traffic.
allowEmergency: no

# For the conformance report.
# laboratory: { name: ..., address: ..., engineer: ... }
