import { expect, it } from 'vitest';
import { loadSuite, SHIPPED_FEATURES } from '../support/suite/suite';
import { Trial } from '../support/proof/trial';
import { misprovision, swmiFault } from '../support/reference/faults/kit';
import type { Directory } from '../support/reference/swmi/directory';

it('leaves every CAD definition as it found it, after each case on one SwMI', async () => {
  // The subscriber database is reached through a fault that changes nothing.
  let directory: Directory | undefined;
  const spy = misprovision((_, seen) => (directory = seen));
  const cases = loadSuite([`${SHIPPED_FEATURES}/cad`]).cases.filter(({ summary }) => summary.role === 'swmi');
  const trial = new Trial(cases, { fault: swmiFault('spy', '', '', spy) }, false);
  const definitions = () => JSON.parse(JSON.stringify(directory?.all.map(({ cad }) => cad) ?? null));
  let provisioned;
  trial.onStart = () => void (provisioned ??= definitions());
  try {
    expect(trial.planned.length).toBeGreaterThan(50);
    for (const planned of trial.planned) {
      const [result] = await trial.run([planned]);
      expect(result.verdict, result.id).toBe('PASS');
      expect(provisioned).toContainEqual(expect.objectContaining({ activationType: 1 }));
      expect(definitions(), result.id).toEqual(provisioned);
    }
  } finally {
    await trial.close();
  }
});
