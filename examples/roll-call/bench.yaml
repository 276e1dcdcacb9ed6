version: 1
iut: { role: terminal, name: Simulated roll call terminal, ssi: 1001 }
network: { mcc: 901, mnc: 9999 }
air: { command: [node, terminal.js] }
services: [.]
pics: { default: no, roll: yes, roll.battery: yes }
timers: { silence: 100ms }
