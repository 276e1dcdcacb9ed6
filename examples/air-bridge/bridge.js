// An air link bridge, started by the harness:  air: { command: [node, bridge.js, "7002"] }
//
// It stands for a radio test set with a made-up protocol on a loopback TCP port, one line a PDU:
//   <I or G> <ssi> <hex>/<length in bits>
const { createInterface } = require('node:readline');
const { connect } = require('node:net');
const { serveAirLink, standardStreams } = require('tetra-ss-conformance/bridge');
const { bitsToBytes, parseBitText } = require('tetra-ss-conformance/codec');

const testSet = connect({ host: '127.0.0.1', port: Number(process.argv[2]), noDelay: true });

// Ending is how a bridge tells the harness that the air side is lost.
testSet.on('error', (error) => console.error(`bridge: ${error.message}`));
testSet.on('close', () => process.exit(1));

testSet.on('connect', () => {
  const harness = serveAirLink(standardStreams(), {
    name: 'Example test set',
    onPdu: ({ ssi, group, bits }) =>
      testSet.write(`${group ? 'G' : 'I'} ${ssi} ${bitsToBytes(bits).toString('hex')}/${bits.length}\n`),
  });
  createInterface({ input: testSet }).on('line', (line) => {
    const [kind, ssi, hex] = line.split(' ');
    harness.send({ ssi: Number(ssi), group: kind === 'G', bits: parseBitText(hex) });
  });
});
