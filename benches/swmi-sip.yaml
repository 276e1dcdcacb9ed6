# yaml-language-server: $schema=../schemas/bench.schema.json
# A SwMI whose ISI is an E1 port, reached through a gateway that tunnels QSIG in SIP.
version: 1
iut: { role: swmi, name: Lab switch }
network: { mcc: 901, mnc: 9999 }
air: { connect: "127.0.0.1:7001" }
isi:
  transport: sip
  protocol: udp # or tcp
  connect: "127.0.0.1:5060" # the gateway
  listen: "127.0.0.1:5062" # where the gateway sends the SwMI's own connections
  number: "9019999" # the SwMI's PISN number
  # username: tnss # if the gateway asks for credentials
  # passwordEnv: ISI_PASSWORD
  neighbours:
    - { mcc: 901, mnc: 9998, number: "9019998" }
subscribers:
  ordinary: [1001, 1002, 1003]
  CLIR permanent: 1010
pics: all
timers: { response: 10s, silence: 2s }
