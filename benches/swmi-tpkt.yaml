# yaml-language-server: $schema=../schemas/bench.schema.json
# A SwMI build with its ISI on TCP and a simulation port behind an air link bridge.
version: 1
iut: { role: swmi, name: Nightly build }
network: { mcc: 901, mnc: 9999 }
air: { connect: "127.0.0.1:7001" }
isi:
  transport: tpkt
  connect: "127.0.0.1:4029" # or "listen", if the SwMI connects to the harness
  neighbours: # N1 and N2, which the harness plays; the SwMI needs a route to each
    - { mcc: 901, mnc: 9998 }
    - { mcc: 901, mnc: 9997 }
# "tnss plan --bench" names every profile that the cases need. A case that lacks one is NOT_RUN.
subscribers:
  ordinary: [1001, 1002, 1003]
  CLIR permanent: 1010
  override privilege: 1011
  dispatcher: 1020
  remote dispatcher: 901-9998-2020
  group: 5000
  external party: "0123456789"
# A command can provide the subscribers that are not listed.
# provision: { command: [python3, provision.py] }
pics:
  default: yes
  other.al: no
timers:
  ccbsRetention: 30s # the SwMI's own value; without it, the case of its expiry is NOT_RUN
