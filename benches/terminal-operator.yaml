# yaml-language-server: $schema=../schemas/bench.schema.json
# A radio without TNP1. AT commands make the calls; for the rest, a person works the keypad and reads the display.
version: 1
iut: { role: terminal, name: Handheld 2, ssi: 1001 }
network: { mcc: 901, mnc: 9999 }
pei:
  path: COM3
  baudRate: 38400
  driver: [at, operator] # the first that can handle a primitive does
air: { connect: "127.0.0.1:7001" }
group: 5000
pics: terminal.pics.yaml
