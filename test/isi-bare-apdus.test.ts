import { expect, it } from 'vitest';
import type { Channel } from '../support/links/channel';
import { ANY_PORT, openLink, runIsiCasesThrough } from './isi-relay';

function splice(a: Channel, b: Channel) {
  a.onData = (bytes) => b.write(bytes);
  b.onData = (bytes) => a.write(bytes);
}

it('every ISI case passes over SIP with bare APDUs', async () => {
  const noise: string[] = [];
  const options = { transport: 'sip-apdu', onNoise: (what: string) => noise.push(what) };
  const { troubles, having } = await runIsiCasesThrough(async (harness, swmi) => {
    const server = await openLink({ ...options, listen: ANY_PORT });
    splice(harness, await openLink({ ...options, connect: server.local }));
    splice(server, swmi);
  });
  expect([troubles, noise]).toEqual([[], []]);
  expect(having('PASS').length).toBeGreaterThan(150);
});
