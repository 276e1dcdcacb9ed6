# yaml-language-server: $schema=node_modules/tetra-ss-conformance/schemas/bench.schema.json
# What is under test, and how tnss reaches it. Check it with "tnss doctor".

version: 1
iut:
  role: swmi
  name: Bench SwMI
network: { mcc: 901, mnc: 9999 }

# The ISI, on which the harness plays a neighbour whose MNC is one less. "neighbours" names others.
isi: { transport: tpkt, connect: '127.0.0.1:7002' }

# The bridge that gives the harness the CMCE PDUs. Most cases need it.
air: { connect: '127.0.0.1:7001' }

# Provisioned subscribers, by profile. "tnss plan" says which the cases need.
# subscribers:
#   ordinary: [1001, 1002]
#   CLIR permanent: 1003

# Which options of the standards it implements.
pics: init-swmi.pics.yaml

timers:
  response: 5s # how long it may take to answer
  silence: 1s # how long to listen when nothing should come

# Say yes only on a network that carries no real traffic.
allowEmergency: no

# For the conformance report.
# laboratory: { name: ..., address: ..., engineer: ... }
