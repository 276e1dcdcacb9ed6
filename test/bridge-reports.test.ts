import { describe, expect, it, onTestFinished } from 'vitest';
import type { Role } from '../support/bench/bench';
import { type AirBridge, type AirLink, type AirPdu, type Below, type Roster, serveAirLink } from '../support/links/air';
import { realClock } from '../support/links/clock';
import { listenTcp, showEndpoint } from '../support/links/tcp';
import { PeiPort } from '../support/reference/terminal/pei-port';
import { pipe, type Channel } from '../support/links/channel';
import { benchOf, referenceBenchFile, referenceSite, worldFor } from '../support/run/reference-bench';
import { realSite, type Site } from '../support/run/wiring';
import { named } from './air-proxy';
import { execute } from './executing';

interface Habits extends Pick<AirBridge, 'deliveries' | 'registrations'> {
  /** Returns false to keep the PDU from the IUT. */
  onPdu?(link: AirLink, below: Below, pdu: AirPdu): unknown;
  onRegister?(link: AirLink, roster: Roster): void;
}

const delivers = (link: AirLink, { id, acknowledged }: Below) =>
  link.reportDelivery({ id, result: acknowledged ? 'acknowledged' : 'sent' });
const registers = (link: AirLink, { users }: Roster) =>
  users.forEach((ssi) => link.reportRegistration({ ssi, registered: true }));

function bridge(channel: Channel, device: { air: any }, habits: Habits) {
  const link: AirLink = serveAirLink(channel, {
    ...habits,
    name: 'Test bridge',
    onPdu: (pdu, below) => habits.onPdu?.(link, below, pdu) === false || device.air.receive(pdu),
    onRegister: (roster) => habits.onRegister?.(link, roster),
  });
  device.air.transmit = (pdu: AirPdu) => link.send(pdu);
}

async function through(role: Role, ids: string | string[], habits: Habits, change: Partial<Site['bench']> = {}) {
  const { bench, clock } = referenceSite(role);
  const world = worldFor(bench, clock, {});
  const device = role === 'swmi' ? world.swmi() : world.terminal();
  const joined = async (serve: (far: Channel) => unknown) => {
    const [near, far] = pipe(clock);
    serve(far);
    return near;
  };
  const wiring = {
    air: () => joined((far) => bridge(far, device, habits)),
    serial: () => joined((far) => new PeiPort(far, device as any)),
    isi: () => joined(() => undefined),
  };
  const { results } = await execute(
    { bench: { ...bench, isi: undefined, ...change }, clock, wire: () => wiring },
    named(...[ids].flat()),
  );
  return `${results[0]!.verdict}: ${results[0]!.reason}`;
}

const [OUTGOING, GROUP_CALL] = ['CI-MS-CLIR-01-default', 'CI-SW-GROUP-01'];
const isConnect = ({ channel }: Below) => channel === 'assign';

describe('a bridge to a terminal', () => {
  it('is told whom to let register, and what each PDU needs', async () => {
    const [rosters, needs] = [[] as Roster[], [] as Below[]];
    const said = await through('terminal', OUTGOING, {
      deliveries: true,
      registrations: true,
      onRegister: (link, roster) => rosters.push(roster) && registers(link, roster),
      onPdu: (link, below) => needs.push(below) && delivers(link, below),
    });
    expect(said).toMatch(/^PASS/);
    expect(rosters).toEqual([{ users: [1001], groups: [referenceSite('terminal').bench.group] }]);
    expect(needs.map(({ id }) => id)).toEqual(needs.map((_, i) => i + 1));
    expect(needs.filter(({ call }) => call === needs.at(-1)!.call)).toMatchObject([
      { steal: false, acknowledged: true },
      { channel: 'assign', steal: false, acknowledged: false },
      { channel: 'release', steal: true, acknowledged: false },
    ]);
  });

  const lose = (link: AirLink, { id }: Below) => link.reportDelivery({ id, result: 'lost', reason: 'no slot' });
  it.each<[string, Habits, RegExp]>([
    [
      'loses a PDU',
      { onPdu: (link, below) => !isConnect(below) || (lose(link, below), false) },
      /D-CONNECT lost, at user 1001 \(no slot\)/,
    ],
    [
      'reports one lost that arrived',
      { onPdu: (link, below) => (isConnect(below) ? lose(link, below) : true) },
      /D-CONNECT lost/,
    ],
    [
      'loses an uplink PDU',
      { onPdu: (link, below) => (isConnect(below) ? lose(link, {}) : true) },
      /reports a PDU lost \(no slot\)/,
    ],
    [
      'breaks its promise of reports',
      { deliveries: true, onPdu: (link, below) => isConnect(below) || delivers(link, below) },
      /no final one for D-CONNECT/,
    ],
    [
      'gets no acknowledgement',
      { deliveries: true, onPdu: (link, { id }) => link.reportDelivery({ id, result: 'sent' }) },
      /no final one for D-CALL PROCEEDING/,
    ],
    [
      'garbles a report',
      { deliveries: true, onPdu: (link) => link.reportDelivery({ result: 'sent' }) },
      /without a valid id and result/,
    ],
    ['never reports the terminal registered', { registrations: true }, /has not reported user 1001 registered/],
    [
      'sees the terminal leave',
      {
        onPdu: (link, below) =>
          isConnect(below) ? link.reportRegistration({ ssi: 1001, registered: false, reason: 'detach' }) : true,
      },
      /user 1001 not registered \(detach\)/,
    ],
  ])('makes the case INCONC if it %s', async (_, habits, reason) => {
    const said = await through('terminal', OUTGOING, habits);
    expect(said).toMatch(/^INCONC: air link/);
    expect(said).toMatch(reason);
  });

  it('takes back a PASS if a loss is reported during the next case', async () => {
    const connects: Below[] = [];
    const onPdu = (link: AirLink, below: Below) => {
      if (isConnect(below) && connects.push(below) === 2) lose(link, connects[0]!);
    };
    const said = await through('terminal', [OUTGOING, 'CI-MS-CLIR-01-restriction'], { onPdu });
    expect(said).toMatch(/^INCONC: .*D-CONNECT lost/);
  });

  it("may have lines of its own by the new types' names, and report on strangers", async () => {
    const onPdu = (link: AirLink) => {
      link.reportDelivery({ result: 'queued' } as any);
      link.reportRegistration({ issi: 1001 } as any);
      link.reportRegistration({ ssi: 77, registered: false });
    };
    expect(await through('terminal', OUTGOING, { onPdu })).toMatch(/^PASS/);
  });
});

describe('a bridge to a SwMI', () => {
  it('is told the users and groups that are on the air, on a socket', async () => {
    const file = referenceBenchFile('swmi', {});
    const swmi = worldFor(benchOf(file), realClock, {}).swmi();
    const rosters: Roster[] = [];
    const onRegister = (link: AirLink, roster: Roster) =>
      rosters.push(roster) && setTimeout(registers, 50, link, roster);
    const habits = { deliveries: true, registrations: true, onPdu: delivers, onRegister };
    const listener = await listenTcp({ host: '127.0.0.1', port: 0 }, (channel) => bridge(channel, swmi, habits));
    onTestFinished(() => listener.close());
    const timers = { silence: '50ms', lateEntry: '50ms' };
    const bench = benchOf({ ...file, timers, air: { connect: showEndpoint(listener.endpoint) } });
    const { results } = await execute(realSite({ ...bench, isi: undefined }), named(GROUP_CALL));
    expect(results.map(({ verdict }) => verdict)).toEqual(['PASS']);
    const ssis = (pattern: RegExp) =>
      Object.entries(bench.subscribers).flatMap(([profile, list]) =>
        pattern.test(profile) ? list.map(({ ssi }) => ssi) : [],
      );
    const [{ users, groups }] = rosters as [Roster];
    expect(users).toEqual(expect.arrayContaining(ssis(/^(ordinary|visitor|CLIR permanent)$/)));
    expect(groups).toEqual(expect.arrayContaining(ssis(/^(group|neighbour's group|group with COLR)$/)));
    expect(users.filter((ssi) => ssis(/^(unreachable|migrated|external|group)/).includes(ssi))).toEqual([]);
  });

  it('is told of a group that is provided later', async () => {
    const { subscribers } = referenceSite('swmi').bench;
    const [late, ...others] = subscribers.group!;
    const rosters: Roster[] = [];
    const change = {
      subscribers: { ...subscribers, group: [] },
      provision: [process.execPath, '-p', String(late!.ssi), '--'],
    };
    expect(await through('swmi', GROUP_CALL, { onRegister: (_, roster) => rosters.push(roster) }, change)).toMatch(
      /^PASS/,
    );
    expect([
      rosters[0]!.groups.filter((ssi) => [late, ...others].some((one) => one!.ssi === ssi)),
      rosters.slice(1),
    ]).toEqual([[], [{ users: [], groups: [late!.ssi] }]]);
  });

  it('makes the case INCONC if the SwMI refuses one of its users', async () => {
    const onRegister = (link: AirLink, { users }: Roster) =>
      users.forEach((ssi) => link.reportRegistration({ ssi, registered: ssi !== 1001, reason: 'unknown ITSI' }));
    expect(await through('swmi', GROUP_CALL, { registrations: true, onRegister })).toMatch(
      /^INCONC: .*user 1001 not registered \(unknown ITSI\)/,
    );
  });
});
