import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { dirname, join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { parse, stringify } from 'yaml';
import { loadSuite } from '../support/suite/suite';
import { run, scratch, simulate } from './cli';
import { isiCases } from './isi-relay';
import { hasTool, tshark, withDissector } from './tools';

/** Wireshark's code for that severity. */
const WARNING = 0x600000;

describe('the campaign against the built-in references', () => {
  it.each(['2018', '1998'])('passes in the %s edition, in every role and standard', async (edition) => {
    const { code, troubles, having } = await run([
      '--strict',
      '--edition',
      edition,
      ...(edition === '1998' ? ['--shard', '1/2'] : []),
    ]);
    expect([code, troubles, having('NOT_RUN')]).toEqual([0, [], []]);
    const passed = having('PASS');
    expect(new Set(passed.map(({ role, standard }) => `${role} ${standard}`)).size).toBe(9);
    expect(passed.length).toBeGreaterThan(500);
  });

  it('leaves no PSS1 connection open, however long it runs', async () => {
    const { out, troubles, having } = await run(isiCases());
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

  it.skipIf(!hasTool('tshark'))('leaves captures that tshark reads, with the dissector and without', async () => {
    const some = loadSuite().cases.filter(({ summary }, i) => i % 2 === 0 || summary.id.startsWith('GEN-MS-ENC-02'));
    const { out, having } = await run(['--seed', '4', ...some.flatMap(({ summary }) => ['--case', summary.id])]);
    const captures = having('PASS').map(({ trace }) => join(out, trace.replace(/json$/, 'pcapng')));
    expect(captures.filter((path) => !existsSync(path))).toEqual([]);
    const joined = Buffer.concat(captures.map((path) => readFileSync(path)));

    const plain = tshark(joined, ['q931.message_type', 'q932.ros.present', 'udp.length', 'at.cmd', '_ws.malformed']);
    const count = (field: string) => plain.filter((row) => row[field]).length;
    for (const field of ['q931.message_type', 'q932.ros.present', 'udp.length', 'at.cmd'])
      expect(count(field)).toBeGreaterThan(300);

    const marks = ['_ws.malformed', '_ws.expert.severity', 'tnss.deliberate'];
    const columns = ['_ws.col.Source', '_ws.col.Destination', '_ws.col.Info'];
    const unnamed = ['cmce', 'ss', 'tnp1', 'isiss', 'isigc', 'isiic'].map((protocol) => `${protocol}.element`);
    const fields = ['tnss.case', 'tnss.link', 'frame.protocols', ...marks, ...columns, ...unnamed];
    const rows = tshark(joined, fields, withDissector(out));
    expect(rows.length).toBe(plain.length);
    expect(rows.filter((row) => !columns.every((column) => row[column]) || unnamed.some((one) => row[one]))).toEqual(
      [],
    );
    for (const protocol of ['cmce:ss', 'tnp1:ss', 'isiss:ss', 'isigc', 'at', 'lcp'])
      expect(rows.filter((row) => row['frame.protocols']!.endsWith(`:${protocol}`)).length).toBeGreaterThan(20);

    // Wireshark's AT dissector warns of an echo, and of commands that it knows in other forms.
    const isWarned = (row: Record<string, string>) =>
      row['tnss.link'] !== 'at' && row['_ws.expert.severity']!.split(',').some((level) => Number(level) >= WARNING);
    const isOdd = (row: Record<string, string>, i: number) =>
      row['_ws.malformed'] || plain[i]!['_ws.malformed'] || isWarned(row) || row['frame.protocols']!.endsWith(':data');
    const odd = rows.filter(isOdd);
    expect(odd.filter((row) => row['_ws.col.Source'] === 'IUT')).toEqual([]);
    // A broken PDU says that it is meant. These cases send an unknown operation and a broken APDU.
    const unmarked = odd.filter((row) => !row['tnss.deliberate']).map((row) => row['tnss.case']);
    expect(unmarked.filter((id) => !/^GEN-SW-XD-0[56]/.test(id!))).toEqual([]);
    expect(odd.map((row) => row['tnss.case'])).toContain('GEN-MS-ENC-02-cut');
    expect(odd.length).toBeLessThan(40);
  });
});

/** These run in real time, so each link gets a share of its cases. */
describe.concurrent('the campaign against tnss simulate in another process', () => {
  const SIP = ['--role', 'swmi', '--transport', 'sip'];

  it.for([
    ['a terminal, over TNP1 on a pty and TCP', ['--driver', 'tnp1'], ['--shard', '1/4'], 80],
    ['a terminal, over AT on a pty and TCP', ['--driver', 'at'], [], 70],
    ['two live radios', ['--role', 'live'], [], 6],
    ['a SwMI, over TPKT', ['--role', 'swmi'], ['--shard', '1/8'], 90],
    ['a SwMI, over SIP on UDP', SIP, [...isiCases(), '--shard', '1/4'], 40],
    ['a SwMI, over SIP on TCP', [...SIP, '--protocol', 'tcp'], [...isiCases(), '--shard', '2/4'], 40],
  ] as const)('passes for %s', async ([, flags, selection, least], { expect }) => {
    const { code, troubles, having } = await run(['--bench', await simulate([...flags]), ...selection]);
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
