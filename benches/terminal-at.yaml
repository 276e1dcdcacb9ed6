# yaml-language-server: $schema=../schemas/bench.schema.json
# A radio on AT commands, with a test set or SDR base station behind an air link bridge.
# It tests CLIP and CLIR. Cases that need Facility elements are NOT_RUN.
version: 1
iut: { role: terminal, name: Bench radio 3, ssi: 1001 }
network: { mcc: 901, mnc: 9999 }
pei:
  path: /dev/ttyUSB0 # on Windows, COM3; behind a serial server, tcp://HOST:PORT
  baudRate: 9600 # the standard's default; 38400 is also common
  flowControl: none # or rtscts
  driver: at
air: { connect: "127.0.0.1:7001" }
group: 5000 # a group that the radio is attached to
pics: all
timers: { response: 5s, silence: 1s }
