# yaml-language-server: $schema=../schemas/bench.schema.json
# A radio and a cable, and nothing else. Only what the PEI shows by itself is tested; the rest is NOT_RUN.
version: 1
iut: { role: terminal, name: Handheld on the desk, ssi: 1001 }
network: { mcc: 901, mnc: 9999 }
pei: { path: /dev/ttyUSB0, baudRate: 38400 }
pics: all
