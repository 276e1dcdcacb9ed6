# yaml-language-server: $schema=../schemas/bench.schema.json
# A SwMI reached by its ISI alone. Cases that involve only unknown and foreign users need no subscriber.
version: 1
iut: { role: swmi, name: Nightly build }
network: { mcc: 901, mnc: 9999 }
edition: 2018 # 1998, if it follows the draft of part 9
isi: { transport: tpkt, connect: "127.0.0.1:4029" }
unknownSsi: 15999000 # the SwMI must know neither this SSI nor the 15 after it
pics: all
