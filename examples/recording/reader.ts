import { parseBitText, type RecordingReader } from 'tetra-ss-conformance';

/** Reads the export of an imaginary analyser, which analyser.csv shows. */
export const reader: RecordingReader = {
  name: 'Analyser export',
  recognises: ({ text }) => text.startsWith('Seconds,Link,SSI,CMCE PDU'),
  start: (sink) => ({
    line(text) {
      if (text === '' || text.startsWith('Seconds')) return;
      const [, seconds, link, ssi, hex] = /^([\d.]+),(UL|DL),(\d+),(0x[\da-f]+\/\d+)$/.exec(text) ?? [];
      if (!hex) return sink.lost('row that is not a PDU');
      const direction = link === 'UL' ? 'uplink' : 'downlink';
      sink.pdu({ direction, ssi: Number(ssi), bits: parseBitText(hex), time: Number(seconds) * 1000, stamp: seconds });
    },
  }),
};
