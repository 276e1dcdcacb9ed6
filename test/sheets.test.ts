import { describe, expect, it } from 'vitest';
import { loadBench } from '../support/bench/bench-file';
import { showSubscriber } from '../support/bench/subscribers';
import { scratch } from './cli';
import { save } from './contact-rig';
import { workbook } from './sheets-kit';

const HEAD = `version: 1
iut: { role: swmi }
network: { mcc: 262, mnc: 1001 }
isi: { transport: tpkt, connect: 4029 }
`;

function load(keys: string, files: Record<string, string | Buffer> = {}, head = HEAD) {
  const folder = scratch();
  for (const [name, contents] of Object.entries(files)) save(name, contents, folder);
  return loadBench(save('bench.yaml', head + keys, folder));
}

function listed(keys: string, files?: Record<string, string | Buffer>, head?: string) {
  const { subscribers, mni } = load(`pics: all\nsubscribers: ${keys}\n`, files, head);
  return Object.entries(subscribers)
    .map(([profile, list]) => `${profile}=${list.map((one) => showSubscriber(one, mni)).join(' ')}`)
    .join('|');
}

const inSheet = (contents: string | Buffer, name = 's.csv') => listed(name, { [name]: contents });
const picsIn = (contents: string | Buffer, name = 'p.csv') => load(`pics: ${name}\n`, { [name]: contents });

describe('a sheet of subscribers', () => {
  const ROWS = [
    ['Profile', 'SSI', 'Owner'],
    ['ordinary', '1001', 'Müller'],
    ['ordinary', '1002', ''],
    ['"CLIR temporary, default allowed"', '1003', ''],
    ['external party', '0123', ''],
  ];
  const MEANT = 'ordinary=1001 1002|CLIR temporary, default allowed=1003|external party=0123';
  const joined = (delimiter: string, end = '\n') => ROWS.map((row) => row.join(delimiter) + end).join('');

  it.each<[string, string | Buffer]>([
    ['commas', joined(',')],
    ['spaces after the commas', joined(', ')],
    ['semicolons, a BOM and CRLF', `\ufeff${joined(';', '\r\n')}`],
    ['a line that names the delimiter', `sep=;\n${joined(';')}`],
    ['UTF-16 with tabs', Buffer.from(`\ufeff${joined('\t', '\r\n')}`, 'utf16le')],
    ['Windows-1252', Buffer.from(joined(';'), 'latin1')],
    ['a title, blank rows and a note', `Site 4, the 19" rack\n;;\n${joined(';', '\n;;\n')}Checked by AB\n`],
    ['any letter case', joined(',').toUpperCase()],
    ['headings on each page', joined(',').replace('\n"CLIR', '\nProfile,SSI,Owner\n"CLIR')],
    ['other columns first', ROWS.map(([profile, ssi], i) => `${i || 'No.'},${ssi},${profile}\n`).join('')],
    ['a profile in its first row only', joined(',').replace('ordinary,1002', ',1002')],
    ['formats', joined(';').replace('1001', '1001,0').replace('1002', '1.002').replace('0123', '="0123"')],
    ['a column in one cell', joined(',').replace(/1001.*\n.*1002/, '"1001\n1002"')],
    ['profiles that nobody has yet', `${joined(',')}dispatcher,\nCOLP,N/A\n`],
  ])('is read with %s', (_, contents) => expect(inSheet(contents)).toBe(MEANT));

  it('is read from the worksheet that has its columns, with numbers as numbers or as text', async () => {
    const book = await workbook({
      Cover: [['Fleet']],
      Radios: [['Site 4'], [], ['SSI', 'Profile'], [1001, 'ordinary'], ['1002', 'ordinary'], [262100100001003, 'COLP']],
    });
    expect(inSheet(book, 's.xlsx')).toBe('ordinary=1001 1002|COLP=1003');
  });

  it.each([
    ['ordinary,2.62E+14', /s\.csv, row 2: "2\.62E\+14" has lost digits.*format the column as text/],
    ['ordinary,"1,201"', /row 2: is "1,201" one SSI or 2\? Write 1201 for one, or 1, 201 for 2/],
    ['ordinary,1,201', /row 2: "1,201" is cut into two cells/],
    ['ordinary,1001,1002', /row 2: "1001,1002" is cut into two cells/],
    ['ordinary,1.000', /row 2: is "1.000" 1 or 1000\?/],
    ['ordinary,1001\n\nCOLP,1001', /row 4: 1001 is listed twice, first in row 2/],
    ['ordinery,1001', /row 2: there is no profile "ordinery"; did you mean "ordinary"/],
    ['ordinary,1001\nordinary,1002\n,1003', /row 4: "1003" has no profile beside it/],
    ['ordinary,1001\n"COLP,1002\n', /row 3: a quotation mark opens a cell, and none closes it/],
  ])('is refused for %j', (rows, message) => expect(() => inSheet(`Profile,SSI\n${rows}\n`)).toThrow(message));

  it('is refused without its headings, with one twice, or in another format', () => {
    expect(() => inSheet('ordinary,1001\n')).toThrow(/s\.csv: no row has the headings "Profile" and "SSI"/);
    expect(() => inSheet('Profile,SSI,ssi\n')).toThrow(/row 1: two columns are headed "SSI"/);
    expect(() => inSheet(Buffer.from('d0cf11e0a1b11ae1', 'hex'), 's.xls')).toThrow(/save it as \.xlsx or \.csv/);
    expect(() => inSheet(Buffer.from('504b030400', 'hex'), 's.xlsx')).toThrow(/s\.xlsx: it is no sound \.xlsx/);
    expect(() => listed('gone.csv')).toThrow(/bench\.yaml:6: subscribers: "gone\.csv" is neither/);
  });

  it('is refused where a workbook has changed a value, or leaves the worksheet open', async () => {
    const read = async (sheets: Parameters<typeof workbook>[0]) => inSheet(await workbook(sheets), 's.xlsx');
    const table = (...row: unknown[]) => [[], ['Profile', 'SSI'], row];
    await expect(read({ A: table('external party', 123) })).rejects.toThrow(
      /s\.xlsx, sheet "A", row 3: the external number 123 .* may have lost a leading 0/,
    );
    await expect(read({ A: table('ordinary', new Date('2026-01-10')) })).rejects.toThrow(/row 3: .* date 2026-01-10/);
    await expect(read({ Old: table('COLP', 1), New: table('COLP', 2) })).rejects.toThrow(
      /the sheets "Old" and "New" each have .*; name the one to read "Subscribers"/,
    );
  });
});

describe('a PICS sheet', () => {
  const sheet = (cad: string, ccbs: string) =>
    `PICS of R7\nOPTION;Supported (Y/N)\ndefault;${cad}\nCAD;${cad}\nccbs;${ccbs}\n`;

  it.each([
    ['Yes', 'NO'],
    ['X', 'N/A'],
    ['x', ''],
    ['1', '0'],
    ['✓', '✗'],
    ['✔️', '-'],
    ['WAHR', 'FALSCH'],
  ])('takes %j for yes and %j for no', (yes, no) => {
    expect(picsIn(sheet(yes, no)).pics).toMatchObject({ clip: true, cad: true, ccbs: false, 'ccbs.list': false });
  });

  it('shares a workbook with the subscribers, and may name an option by its question', async () => {
    const book = await workbook({
      Subscribers: [
        ['Profile', 'SSI'],
        ['ordinary', '1001-1002'],
      ],
      Claims: [
        ['Option', 'Supported'],
        ['default', 1],
        ['Group calls', false],
      ],
    });
    const bench = load('pics: lab.xlsx\nsubscribers: lab.xlsx\n', { 'lab.xlsx': book });
    expect(bench).toMatchObject({ pics: { clip: true, group: false }, subscribers: { ordinary: [{}, { ssi: 1002 }] } });
  });

  it('needs no answer that follows from another, or that this IUT is not asked', () => {
    expect(picsIn(`${sheet('yes', 'no')}ccbs.list;\nclir.readback;\nCall completion\n`).pics['ccbs.list']).toBe(false);
  });

  it.each([
    [sheet('yes', ''), /p\.csv, row 5: ccbs has no answer; write yes or no/],
    [sheet('yes', 'partly'), /row 5: ccbs: "partly" is no answer/],
    [sheet('✓', 'X'), /row 5: "X" may mean yes or no, since row 3 has a tick/],
    [`${sheet('yes', 'no')}cad;no`, /row 6: cad has the opposite answer in row 4/],
    [`${sheet('yes', 'no')}ccbs.list;yes`, /row 6: ccbs\.list cannot be "yes" while ccbs is "no"/],
    [`${sheet('yes', 'no')}ccsb;yes`, /row 6: there is no option "ccsb"; did you mean "ccbs"/],
    ['Option,Supported\nclip,yes', /p\.csv: no answer for group, .*add a row for the option "default"/],
  ])('is refused: %j', (contents, message) => expect(() => picsIn(contents)).toThrow(message));
});

describe('an assumed answer', () => {
  it('keeps its mark until it is answered, and gives way to a no that it depends on', () => {
    const yaml =
      'default: yes\nclip: yes    # ASSUMED. CLIP\ncolp: yes # COLP\nccbs: no # ASSUMED. CCBS\nccbs.list: yes # ASSUMED.\n';
    const csv = 'Option,Supported\ndefault,yes\nclip,yes (ASSUMED)\nccbs,no\nccbs.list,yes (ASSUMED)\n';
    const inline = load(`pics:\n${yaml.replace(/^(?=.)/gm, '  ')}`);
    for (const bench of [picsIn(yaml, 'p.yaml'), picsIn(csv), inline])
      expect(bench).toMatchObject({ assumed: ['clip'], pics: { clip: true, 'ccbs.list': false } });
    expect(load('pics: all').assumed).toBeUndefined();
  });
});

describe('subscribers in a bench file', () => {
  it.each([
    ['1001-1003', '1001 1002 1003'],
    ['[1001..1002, 2001 – 2002, 7]', '1001 1002 2001 2002 7'],
    ['|\n    101\n    102', '101 102'],
    ['\n    1001\n    1002', '1001 1002'],
    ['1001, 1002; 1003', '1001 1002 1003'],
    ['[1001,1002]', '1001 1002'],
    ['[101,102,103]', '101 102 103'],
    ['[1, 201]', '1 201'],
    ['262100100001001-262100100001002', '1001 1002'],
    ['262-1001-7..8', '7 8'],
  ])('may be written as %j', (text, meant) => expect(listed(`\n  ordinary: ${text}`)).toBe(`ordinary=${meant}`));

  it("may be an ITSI that has lost its leading zeros, or a neighbour's with an SSI that the SwMI has too", () => {
    expect(listed('{ ordinary: 1100100000007 }', {}, HEAD.replace('262', '1'))).toBe('ordinary=7');
    expect(listed('{ ordinary: 7, visitor: 262100000000007 }')).toBe('ordinary=7|visitor=262-1000-7');
    expect(listed('{ CAD managed: [11-14, 21-24] }')).toBe('CAD managed=11 12 13 14 21 22 23 24');
  });

  it.each([
    ['ordinary: [1001, 1001]', /bench\.yaml:7: subscribers\.ordinary: 1001 is listed twice/],
    [
      'ordinary: 1001-1005\n  group: 262-1001-1003',
      /:8: subscribers\.group: 1003 is listed twice, first under "ordinary"/,
    ],
    ['external party: 0123\n  external party, restricted: 0123', /0123 is listed twice/],
    ['ordinary: [1,201, 2,302]', /is "1,201" one SSI or 2\? Write 1201 for one, or 1, 201 for 2/],
    ['ordinary: [120,100, 120,200]', /is "120,100" one SSI or 2\?/],
    ['ordinary: [1,201,2,302]', /is "1,201" one SSI or 2\?/],
    ['ordinary: 1 201', /is "1 201" one SSI or 2\?/],
    ['ordinary: 262 1001 00001001', /one TSI\? Then write 262-1001-00001001/],
    ['ordinary: 262-1001', /"262-1001" is a network/],
    ['ordinary: 1001-04', /ends below its start/],
    ['ordinary: 1-20000', /more than the limit of 10000 SSIs/],
    ['ordinary: 901999900001001', /is of the network 901-9999, but .* belongs to 262-1001/],
    ['ordinary: 26210010001001', /neither an SSI.* nor an ITSI of 15 digits/],
    ['ordinary: 15999015', /among the 16 SSIs from 15999000 on/],
    ['ordinary: 16777184', /the SSI of the gateway/],
    ['ordinary: 0', /0 is no subscriber's SSI/],
    ['visitor: 262-1001-7', /must belong to neighbour N1, which is 262-1000/],
    ['CAD managed: [11, 13]', /13 follows 11, but .* need consecutive SSIs/],
    ['ordinary: 2222\nemergencyNumbers: 2222', /2222 is among the "emergencyNumbers"/],
  ])('are refused as %j', (text, message) => expect(() => listed(`\n  ${text}`)).toThrow(message));
});
