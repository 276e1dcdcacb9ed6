import { expect, it } from 'vitest';
import type { Channel } from '../support/links/channel';
import { ANY_PORT, openLink, runIsiCasesThrough } from './isi-relay';

function splice(a: Channel, b: Channel) {
  a.onData = (bytes) => b.write(bytes);
  b.onData = (bytes) => a.write(bytes);
}

it('every ISI case that needs no PSS1 passes over SIP with bare APDUs', async () => {
  const noise: string[] = [];
  const options = { transport: 'sip-apdu', onNoise: (what: string) => noise.push(what) };
  const { troubles, having } = await runIsiCasesThrough(async (harness, swmi) => {
    const server = await openLink({ ...options, listen: ANY_PORT });
    splice(harness, await openLink({ ...options, connect: server.local }));
    splice(server, swmi);
  });
  // The bench does not know of the relay, so the one case that demands PSS1 CONNECT runs, and meets a made-up FACILITY.
  const madeUp = expect.stringMatching(/^CI-SW-ISI-23 FAIL: .* PSS1 message is FACILITY, expected CONNECT$/);
  expect([troubles, noise]).toEqual([[madeUp], []]);
  expect(having('PASS').length).toBeGreaterThan(150);
});
