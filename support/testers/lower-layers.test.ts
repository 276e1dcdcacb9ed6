import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { HOME } from '../bench/home';
import { CallTracker } from '../calls/tracker';
import { decode, encode, type Family } from '../codec';
import type { AirPdu } from '../links/air';
import { downlink, uplink } from '../pdus';
import '../services';
import { blankElements } from './air-port';
import { belowOf } from './lower-layers';

const RECORDINGS = join(HOME, '..', 'shared', 'data', 'recordings');
const [USER, GROUP] = [
  { ssi: 1001, group: false },
  { ssi: 91, group: true },
];

/** Follows a network's calls. In the recorded dialogues it is the IUT. */
function network(isIut = false) {
  const tracker = new CallTracker();
  return ({ ssi, group, bits }: AirPdu, toNetwork: boolean, attached: (typeof GROUP)[] = []) => {
    const coded = decode((toNetwork ? uplink : downlink) as Family, bits, { lenient: true });
    const message = tracker.follow({
      place: { ssi, group },
      toNetwork,
      fromIut: toNetwork !== isIut,
      time: 0,
      bits,
      coded,
    });
    return { name: coded.value.pdu, ...belowOf(message, tracker.calls, attached) };
  };
}

function derived(...dialogue: [name: string, callIdentifier: number, to?: typeof USER][]) {
  const send = network();
  return dialogue.map(([pdu, callIdentifier, to = USER]) => {
    const value = { ...blankElements(downlink.members.get(pdu) as any), pdu, callIdentifier };
    const { call, channel, steal, acknowledged } = send({ ...to, bits: encode(downlink, value as any).bits }, false, [
      GROUP,
    ]);
    return [call, channel, steal && 'steal', acknowledged && 'acknowledged'].filter(Boolean).join(' ');
  });
}

describe('what a downlink PDU needs', () => {
  it('follows a call, and a second one that is offered during it', () => {
    expect(
      derived(
        ['D-SETUP', 5],
        ['D-CONNECT ACKNOWLEDGE', 5],
        ['D-SETUP', 6],
        ['D-RELEASE', 6],
        ['D-RELEASE', 5],
        ['D-RELEASE', 5],
      ),
    ).toEqual(['1 acknowledged', '1 assign', '2 steal', '2 steal', '1 release steal', '1 acknowledged']);
  });

  it("follows a group call, with a late entry and a PDU to a member who is on the group's channel", () => {
    expect(
      derived(['D-SETUP', 5, GROUP], ['D-SETUP', 5, GROUP], ['D-SETUP', 6], ['D-RELEASE', 5, GROUP], ['D-RELEASE', 6]),
    ).toEqual(['1 assign', '1 assign', '2 steal', '1 release steal', '2 acknowledged']);
  });

  it('assigns nothing for a call that does not exist', () => {
    expect(derived(['D-CONNECT ACKNOWLEDGE', 9])).toEqual(['acknowledged']);
  });
});

describe.skipIf(!existsSync(RECORDINGS))('the recorded dialogues (need ../shared/data/recordings)', () => {
  /** Each downlink PDU with what the station asked for. A PDU and its immediate repeats count as one request. */
  function compared(file: string) {
    const rows: { ours: ReturnType<ReturnType<typeof network>>; line: AirPdu; asked: any[] }[] = [];
    let send = network(true);
    for (const text of readFileSync(join(RECORDINGS, file), 'utf8').trim().split('\n')) {
      const { line, below } = JSON.parse(text);
      if (line.type === 'hello') send = network(true);
      if (line.type !== 'pdu' || (!below && parseInt(line.bits.slice(0, 5), 2) > 7)) continue;
      const ours = (() => {
        try {
          return send(line, !below);
        } catch (error) {
          // The harness sent some invalid PDUs on purpose.
          if (below) throw error;
        }
      })();
      if (!below || !ours) continue;
      const same = rows.find(
        (row) => row.ours.call === ours.call && ours.call && row.line.bits === line.bits && row.line.ssi === line.ssi,
      );
      if (same) same.asked.push(below);
      else rows.push({ ours, line, asked: [below] });
    }
    return rows;
  }

  it("agrees with all that BlueStation's CMCE asks", () => {
    const rows = compared('air-link-bluestation.jsonl');
    expect(rows.map(({ ours }) => ours.name)).toEqual(['D-CALL PROCEEDING', 'D-CONNECT', 'D-SETUP']);
    for (const { ours, asked } of rows)
      for (const { channel, stealing, layer2 } of asked)
        expect([ours.channel === 'assign', ours.steal, ours.acknowledged]).toEqual([
          channel !== null,
          stealing,
          layer2 === 'Acknowledged',
        ]);
  });

  it.each([1, 2])("agrees with FlowStation's run %d, but for its known habits", (run) => {
    const rows = compared(`air-link-flowstation-${run}.jsonl`).filter(
      ({ ours }) => ours.name !== 'CMCE FUNCTION NOT SUPPORTED',
    );
    const differences = rows.flatMap(({ ours, line, asked }) => {
      // It connects on both channels, so one of its copies must be as ours. It names the channel again as it releases.
      const agrees = asked.some(
        ({ channel, stealing }) => (channel !== null) === (ours.channel !== undefined) && stealing === ours.steal,
      );
      return agrees ? [] : [`${ours.name} to ${line.group ? 'a group' : 'a user'}`];
    });
    expect(rows.filter(({ ours }) => ours.channel === 'assign').length).toBeGreaterThan(20);
    expect(rows.filter(({ ours }) => ours.channel === 'release').length).toBeGreaterThan(15);
    // It releases a group call on the control channel, and never asks for an acknowledgement.
    expect(differences).toEqual(['D-RELEASE to a group']);
    expect(new Set(rows.flatMap(({ asked }) => asked.map(({ layer2 }) => layer2)))).toEqual(
      new Set(['Unacknowledged']),
    );
  });
});
