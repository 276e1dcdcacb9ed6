// Stands in for a terminal with the roll call service, so that the example runs with no equipment. It turns calls down.
const { serveAirLink, standardStreams } = require('tetra-ss-conformance/bridge');
const { decode, downlink, encode, uplink } = require('tetra-ss-conformance/codec');

// It does not load the service, and works from the bits of its specification.
const ROLL = { pdu: 'PROPRIETARY SS PDU', ssType: 51, manufacturerIdentifier: 255 };
const [CHECK, PRESENT, BATTERY_FULL] = ['00001', '00010', '1' + '1' + '10' + '0'];

function answerTo({ ssType, contents = '' }) {
  if (ssType !== ROLL.ssType || !contents.startsWith(CHECK)) return { pdu: 'SS NOT SUPPORTED', ssType };
  const round = contents.slice(5, 13);
  return { ...ROLL, contents: PRESENT + round + BATTERY_FULL };
}

const harness = serveAirLink(standardStreams(), {
  name: 'Simulated roll call terminal',
  onPdu({ ssi, bits }) {
    const send = (value) => harness.send({ ssi, group: false, bits: encode(uplink, value).bits });
    const { pdu, ssPdus, callIdentifier } = decode(downlink, bits).value;
    if (pdu === 'D-FACILITY') send({ pdu: 'U-FACILITY', routeing: 0, ssPdus: ssPdus.map(answerTo) });
    if (pdu === 'D-SETUP') send({ pdu: 'U-DISCONNECT', callIdentifier, disconnectCause: 1 });
  },
});
