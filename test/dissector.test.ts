import { appendFileSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { bitsToBytes, encode } from '../support/codec';
import { roseCodings } from '../support/links/isi/anf';
import { encodePss1 } from '../support/links/isi/pss1';
import { ENTITY } from '../support/links/isi/types';
import { callRelatedIsiss, isiic } from '../support/pdus';
import { pcapng } from '../support/report/pcapng';
import { luaString } from '../support/report/dissector/script';
import { run, tnss } from './cli';
import { captured } from './dissector-kit';
import { hasTool, hex, tshark, withDissector } from './tools';

const COLUMNS = ['Source', 'Destination', 'Protocol', 'Info'].map((column) => `_ws.col.${column}`);
const NASTY = '"]]\\\n\r\t\0 os.exit(3) --%s€';

it('writes any text as a Lua string of plain characters', () => {
  expect(luaString('a"\\\n1ä')).toBe('"a\\034\\092\\0101\\195\\164"');
});

describe('a run with an outside service', () => {
  it('has a tnss.lua that report gives again without the service, and that --verify checks', async () => {
    const { out } = await run(['--bench', join('examples', 'roll-call', 'bench.yaml'), '--tags', '@roll']);
    const path = join(out, 'tnss.lua');
    const script = readFileSync(path, 'utf8');
    expect(script).toContain('"ss.round"');
    appendFileSync(path, '--');
    expect((await tnss(['report', out, '--verify'])).stdout).toMatch(/tnss.lua does not agree.*\n.*: 1 difference/);
    rmSync(path);
    await tnss(['report', out, '--no-allure']);
    expect(readFileSync(path, 'utf8')).toBe(script);
    if (!hasTool('tshark')) return;
    const filter = ['-Y', 'ss.pdu == "ROLL CHECK" && ss.round'];
    const rows = tshark(join(out, 'traces', 'ROLL-02.pcapng'), COLUMNS, [...withDissector(out), ...filter]);
    expect(Object.values(rows[0]!)).toEqual(['network', 'IUT', 'CMCE/SS', 'D-FACILITY + ROLL CHECK']);
  });
});

describe.skipIf(!hasTool('tshark'))('tshark with the dissector', () => {
  it('spells out the SS PDU of a TESS PDU, and filters by the name of a value', async () => {
    const { out } = await run(['--driver', 'tnp1', '--case', 'CAD-MS-ACT-01']);
    const filter = 'ss.ss_type == "CAD" && ss.restricted_user_address_type.meaning == "SSI"';
    const fields = [...COLUMNS, 'ss.restricted_user_ssi'];
    const rows = tshark(join(out, 'traces', 'CAD-MS-ACT-01.pcapng'), fields, [...withDissector(out), '-Y', filter]);
    expect(rows.map(Object.values)).toEqual([
      ['user', 'IUT', 'TNP1/SS', 'TESS-FACILITY REQ + CAD ACTIVATE', '2002'],
      ['IUT', 'network', 'CMCE/SS', 'U-FACILITY + CAD ACTIVATE', '2002'],
    ]);
  });

  it('shows each PDU of a PSS1 message under its own protocol', () => {
    const release = encode(isiic, { pdu: 'ISIIC-DISCONNECT', disconnectCause: 2 }, {}, true);
    const ssPdus = [{ pdu: 'SS NOT SUPPORTED', ssType: 47 } as const];
    const reject = encode(callRelatedIsiss, { pdu: 'CALL RELATED ANF-ISISS', routeing: 0, ssPdus }, {}, true);
    const apdus = [[ENTITY.anfIsiic, release] as const, [ENTITY.anfIsiss, reject] as const].map(
      ([entity, { bits }], invokeId) =>
        ({ kind: 'invoke', invokeId, source: entity, destination: entity, message: bitsToBytes(bits) }) as const,
    );
    const message = { type: 'DISCONNECT', callReference: 1, toOriginator: false, cause: 16, facilities: [{ apdus }] };
    const raw = { format: 'hex', data: encodePss1(message as any, roseCodings({})).toString('hex') } as const;
    const pdus = [release, reject].map(({ value, layout }) => ({ fields: value, layout }));
    const { capture, args } = captured([{ link: 'isi', party: 'neighbour N1', inbound: true, raw, pdus }]);
    const fields = ['_ws.col.Protocol', 'isiic.disconnect_cause', 'ss.pdu', 'ss.ss_type', 'q931.cause_value'];
    expect(tshark(capture, fields, args).map(Object.values)).toEqual([
      ['ISIIC/ISISS/SS', '2', 'SS NOT SUPPORTED', '47', '16'],
    ]);
  });

  it('keeps odd text as text, and bears empty, broken, huge and foreign frames', () => {
    const air = { link: 'air', inbound: true, party: 'user A' } as const;
    const bits = (data: string) => ({ format: 'bits', data }) as const;
    const layout = (count: number, name: string) =>
      Array.from({ length: count }, (_, offset) => ({ name, offset, bits: '1', meaning: name }));
    const { capture, args } = captured(
      [
        { ...air, party: NASTY, name: NASTY, raw: bits('1'), pdus: [{ fields: {}, layout: layout(1, NASTY) }] },
        { ...air, name: 'empty', raw: bits(''), error: 'no bits', pdus: [{ fields: {}, layout: [] }] },
        { ...air, name: 'huge', raw: bits('1'.repeat(60_000)), pdus: [{ fields: {}, layout: layout(60_000, 'Bit') }] },
        { ...air, name: 'short', raw: bits('1'), pdus: [{ fields: {}, layout: layout(20, '€') }] },
        { ...air, link: 'isi', name: 'invalid PSS1', raw: { format: 'hex', data: '0802000162' + '1c209f' } },
        { ...air, link: 'isi', name: 'nothing', raw: { format: 'hex', data: '' } },
        { ...air, link: 'operator', name: 'answer', raw: { format: 'text', data: 'für' } },
        { ...air, link: 'at', name: 'OK', raw: { format: 'text', data: 'OK' } },
      ],
      { edition: NASTY, codings: [{ id: 'isi.operation', value: NASTY }] },
    );
    const foreign = pcapng([{ timeMs: 0, kind: 'pss1', inbound: true, bytes: hex('08 02 8001 07'), comment: '' }]);
    const fields = [...COLUMNS, '_ws.lua.error', '_ws.expert.message', 'tnss.undecodable', 'tnss.text'];
    const rows = tshark(Buffer.concat([capture, foreign]), fields, args);
    const shown = '"]]\\     os.exit(3) --%s€';
    expect(rows.filter((row) => row['_ws.lua.error'])).toEqual([]);
    expect(rows.map((row) => COLUMNS.slice(1).map((column) => row[column]))).toEqual([
      [shown, 'CMCE', shown],
      ['user A', 'CMCE', 'empty [no bits]'],
      ['user A', 'CMCE', 'huge'],
      ['user A', 'CMCE', 'short'],
      ['user A', 'PSS1', 'invalid PSS1'],
      ['user A', 'PSS1', 'nothing'],
      ['user A', 'Operator', 'answer'],
      ['user A', 'AT', expect.stringContaining('OK')],
      ['', 'Q.931', 'CONNECT'],
    ]);
    expect(rows.map((row) => Boolean(row['tnss.undecodable'])).indexOf(true)).toBe(1);
    expect(rows[6]!['tnss.text']).toBe('für');
  });
});
