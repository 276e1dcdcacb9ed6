# yaml-language-server: $schema=../schemas/bench.schema.json
# A radio that offers TNP1, which carries Facility elements. This bench reaches all four standards.
version: 1
iut:
  role: terminal
  name: Mobile 7
  ssi: 1001
  manufacturer: Example Radio # these two, and the laboratory, go into the conformance report
  version: "5.10"
laboratory: { name: Example laboratory }
network: { mcc: 901, mnc: 9999 }
pei:
  path: /dev/ttyUSB0
  baudRate: 115200
  flowControl: rtscts
  driver: tnp1 # the harness enters PPP itself, and leaves it afterwards
  mode: local # wide, if the radio lacks local mode
air: { connect: "127.0.0.1:7001" }
group: 5000
pics: terminal.pics.yaml
# Setting an unconfirmed coding confirms it, so that passes which rest on it are no longer provisional.
# codings:
#   tnp1.ssParameters: after the type fields
