import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { dirname, join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { parse, stringify } from 'yaml';
import { run, scratch, simulate } from './cli';
import { hasTool, tshark } from './tools';

/** Wireshark's code for that severity. */
const WARNING = 0x600000;

describe('the campaign against the built-in references', () => {
  it.each(['2018', '1998'])('passes in the %s edition, in every role and standard', async (edition) => {
    const { code, troubles, having } = await run(['--strict', '--edition', edition]);
    expect([code, troubles, having('NOT_RUN')]).toEqual([0, [], []]);
    const passed = having('PASS');
    expect(new Set(passed.map(({ role, standard }) => `${role} ${standard}`)).size).toBe(9);
    expect(passed.length).toBeGreaterThan(500);
  });

  it('leaves no PSS1 connection open, however long it runs', async () => {
    const { out, troubles, having } = await run(['--tags', '@swmi']);
    const names = having('PASS').flatMap(({ trace }) =>
      JSON.parse(readFileSync(join(out, trace), 'utf8')).entries.flatMap(({ link, name }: any) =>
        link === 'isi' ? name.split(':')[0] : [],
      ),
    );
    const count = (type: string) => names.filter((name) => name === type).length;
    expect(troubles).toEqual([]);
    expect(count('SETUP')).toBeGreaterThan(100);
    expect(count('RELEASE COMPLETE')).toBeGreaterThanOrEqual(count('SETUP'));
  });

  it('over AT alone, leaves out what AT cannot see, and says so', async () => {
    const { troubles, having } = await run(['--driver', 'at', '--tags', '@terminal']);
    expect(troubles).toEqual([]);
    const usesFacility = ({ steps }: any) =>
      steps.some(({ text }: any) => /(gets|issues) (no )?TNSS-(CAD|CCBS|COL[PR]|NOTIFICATION)/.test(text));
    expect(having('PASS').filter(usesFacility)).toEqual([]);
    expect(having('NOT_RUN').filter(usesFacility).length).toBeGreaterThan(80);
    for (const { reason } of having('NOT_RUN')) expect(reason).toMatch(/\bat\b.* driver|driver.*\bat\b/i);
    expect(
      having('PASS').filter(({ tags }) => tags.includes('@clip') || tags.includes('@clir')).length,
    ).toBeGreaterThan(6);
  });

  it.skipIf(!hasTool('tshark'))('leaves captures whose PSS1, ROSE and PPP layers tshark reads', async () => {
    const { out, having } = await run(['--seed', '4', '--tags', 'not @live']);
    const captures = having('PASS').map(({ trace }) => join(out, trace.replace(/json$/, 'pcapng')));
    expect(captures.filter((path) => !existsSync(path))).toEqual([]);
    // This case sends a broken APDU on purpose.
    const valid = captures.filter((path) => !path.includes('GEN-SW-XD-06'));
    const joined = Buffer.concat(valid.map((path) => readFileSync(path)));
    const rows = tshark(joined, ['q931.message_type', 'q932.ros.present', 'udp.length'], ['-Y', 'q931 || udp']);
    for (const field of Object.keys(rows[0]!)) expect(rows.filter((row) => row[field]).length).toBeGreaterThan(300);
    // tshark has no dissector for tetraIsiMessage, and warns of each that it is undecoded.
    const warned = tshark(joined, ['_ws.malformed', '_ws.expert.severity', '_ws.expert.message'], ['-Y', '_ws.expert']);
    const complaints = warned.filter(
      (row) =>
        row['_ws.malformed'] ||
        row['_ws.expert.severity']!.split(',').filter((severity) => Number(severity) >= WARNING).length >
          (row['_ws.expert.message']!.match(/(^|,)Undecoded (INV|RES|ERR)/g) ?? []).length,
    );
    expect(complaints.slice(0, 5)).toEqual([]);
  });
});

describe.concurrent('the campaign against tnss simulate in another process', () => {
  it.for([
    ['a terminal, over TNP1 on a pty and TCP', ['--driver', 'tnp1'], 220],
    ['a terminal, over AT on a pty and TCP', ['--driver', 'at'], 70],
    ['two live radios', ['--role', 'live'], 6],
    ['a SwMI, over TPKT', ['--role', 'swmi'], 340],
    ['a SwMI, over SIP on UDP', ['--role', 'swmi', '--transport', 'sip'], 340],
    ['a SwMI, over SIP on TCP', ['--role', 'swmi', '--transport', 'sip', '--protocol', 'tcp'], 340],
  ] as const)('passes for %s', async ([, flags, least], { expect }) => {
    const { code, troubles, having } = await run(['--bench', await simulate([...flags])]);
    expect([code, troubles]).toEqual([0, []]);
    expect(having('PASS').length).toBeGreaterThanOrEqual(least);
  });

  it('runs 40 cases on a bench with only an ISI link and no subscribers', async ({ expect }) => {
    const path = await simulate(['--role', 'swmi']);
    const { air, subscribers, ...bench } = parse(readFileSync(path, 'utf8'));
    writeFileSync(join(dirname(path), 'isi.yaml'), stringify(bench));
    const { troubles, having } = await run(['--bench', join(dirname(path), 'isi.yaml')]);
    expect(troubles).toEqual([]);
    expect(having('PASS').length).toBeGreaterThanOrEqual(40);
  });

  it('passes nothing of a SwMI that accepts the connection and stays silent', async ({ expect }) => {
    const server = createServer((socket) => socket.on('error', () => undefined).resume());
    await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
    const bench = join(scratch(), 'silent.yaml');
    writeFileSync(
      bench,
      stringify({
        version: 1,
        iut: { role: 'swmi' },
        network: { mcc: 901, mnc: 9999 },
        isi: { transport: 'tpkt', connect: `127.0.0.1:${(server.address() as AddressInfo).port}` },
        pics: 'all',
        timers: { response: '100ms', silence: '20ms' },
      }),
    );
    const { code, having } = await run(['--bench', bench]).finally(() => server.close());
    expect([code, having('PASS')]).toEqual([3, []]);
    expect(having('INCONC').length).toBeGreaterThanOrEqual(40);
  });
});
