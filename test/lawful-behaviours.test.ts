import { expect, it } from 'vitest';
import { tryOnce } from '../support/proof/trial';
import { lawfulGeneral } from '../support/reference/faults/lawful-general';
import { lawfulCad } from '../support/reference/services/cad/faults/lawful-cad';
import { lawfulCcbs } from '../support/reference/services/ccbs/faults/lawful-ccbs';
import { lawfulCi } from '../support/reference/services/ci/faults/lawful-ci';
import { casesWhere } from './air-proxy';

/** Conforming behaviours that were written from the standards without sight of the cases. Each names the clause that allows it. */
const BEHAVIOURS = [...lawfulGeneral, ...lawfulCi, ...lawfulCad, ...lawfulCcbs];

/** Each behaviour gets its own share of the cases, to be quick. TNSS_ALL_VARIANTS=1 gives it all. */
const SHARES = process.env.TNSS_ALL_VARIANTS ? 1 : 24;

it.each(BEHAVIOURS.map((one, index) => [one.id, one, index] as const))('no case fails %s', async (_, fault, index) => {
  const cases = casesWhere(fault.device, () => true).filter(
    ({ level }, i) => level === 'shall' && (i + index) % SHARES === 0,
  );
  const results = await tryOnce(cases, { ...fault.setting, fault }, false);
  const troubles = results.filter(({ verdict }) => verdict !== 'PASS');
  expect(troubles.map(({ id, verdict, reason }) => `${id} ${verdict}: ${reason}`)).toEqual([]);
  expect(results.length).toBeGreaterThan(10);
});
