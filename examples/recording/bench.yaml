# What is known of the network in calls.jsonl.
#
# That recording is not of real equipment. It is the air traffic of the harness's own reference SwMI, with the deliberate
# fault ci-clir-control-ignored, and of scripted terminals.
version: 1
iut: { role: swmi, name: Sample network, reference: true }
network: { mcc: 901, mnc: 9999 }
pics: all
subscribers:
  ordinary: [1001, 1002, 1003, 1004]
  CLIR permanent: 1016
  CLIR temporary, default allowed: 1018
  COLP: 1020
  COLR permanent: 1022
