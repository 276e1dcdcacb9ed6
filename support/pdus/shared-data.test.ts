import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { formerCcbsCodings } from '../../test/ccbs-former-codings';
import { HOME } from '../bench/home';
import { CodecError, plain } from '../codec';
import { decodeAs, encodeAs } from './kinds';

/** Data from other sources, which the project does not ship. */
function outside(name) {
  const file = join(HOME, '..', 'shared', 'data', name);
  return existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : [];
}

function decodeBothWays({ as, pdu, bits }, options = {}) {
  const coded = decodeAs(as, bits, options);
  expect(coded.pdu).toBe(pdu);
  expect(encodeAs(JSON.parse(JSON.stringify({ as, pdu, fields: coded.fields })), options).bits).toBe(bits);
  expect(() => decodeAs(as, bits.slice(0, -1), options)).toThrow(CodecError);
  return coded;
}

const second = outside('ss-vectors.json');
const captures = outside('cmce-public.json');

describe("a second encoder's vectors", () => {
  if (second.length === 0) test.skip('need ../shared/data/ss-vectors.json');
  test.each<any>(second)('%#: $pdu has the same boundaries, encodes back and is refused when cut', (vector) => {
    const { layout } = decodeBothWays(vector, { codings: formerCcbsCodings() });
    expect(layout.map(({ bits }) => bits)).toEqual(vector.elements.map(([, bits]) => bits).filter(Boolean));
  });
});

describe("a vendor's PDU generators", () => {
  const { pdus = [] } = outside('vendor-pdus.json');
  const ours = pdus.filter(({ service }) => ['CI', 'CAD', 'CCBS'].includes(service));

  if (ours.length === 0) test.skip('need ../shared/data/vendor-pdus.json');
  test.each<any>(ours)('%#: $service $pdu decodes under its name with no settings, and encodes back', (vector) => {
    const { fields, flags } = decodeBothWays({ ...vector, as: 'ss' });
    expect(fields.service).toBe(vector.service);
    if (vector.service === 'CCBS') expect(flags).toEqual([]);
  });
});

describe('public captures and test data', () => {
  const NAMES = { calling_party_type_identifier: 'Calling party address type' };

  if (captures.length === 0) test.skip('need ../shared/data/cmce-public.json');
  test.each<any>(captures)('%#: $pdu ($origin) has its values and encodes back', (capture) => {
    const { layout, flags, value } = decodeBothWays(capture);
    expect(flags).toEqual([]);
    const { ss_pdus = [], type3 = [], ...numbers } = capture.values;
    const own = layout.filter((leaf) => leaf.owner === value);
    const found = (name) => own.filter((leaf) => plain(leaf.name) === plain(NAMES[name] ?? name));
    const numbersOf = (name) => found(name).map((leaf) => parseInt(leaf.bits, 2));
    for (const [name, number] of Object.entries(numbers)) expect([name, numbersOf(name)]).toEqual([name, [number]]);

    const contents = found('Length indicator').map(({ offset, bits }) =>
      capture.bits.substr(offset + 11, parseInt(bits, 2)),
    );
    expect(contents).toEqual([...ss_pdus, ...type3].map(({ bits }) => bits));
    expect(numbersOf('Type 3/4 element identifier')).toEqual(type3.map(({ identifier }) => identifier));
    const types = ((value as any).ssPdus ?? []).map(({ ssType, ssPduType = 0 }) => [ssType, ssPduType]);
    expect(types).toEqual(ss_pdus.map((one) => [one.ss_type, one.ss_pdu_type]));
  });
});
