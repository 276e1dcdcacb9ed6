import { EXIT } from '../../judge/results';
import { type ProofOptions, proveSuite } from '../../proof/prove';
import { NAMED_FAULTS } from '../../reference/faults';
import { columns } from '../../report/text';

export async function faults({
  list,
  json,
  ...options
}: ProofOptions & { list?: boolean; json?: boolean }): Promise<number> {
  if (list) {
    const rows = NAMED_FAULTS.map(({ id, device, requirement, summary }) => ({ id, device, requirement, summary }));
    console.log(json ? JSON.stringify({ faults: rows }) : columns(rows.map((row) => Object.values(row))));
    return EXIT.ok;
  }
  const proof = await proveSuite(options);
  const { control, named, generated, survivors, unusedFreedoms } = proof;
  const unexplained = generated.total - generated.caught - generated.allowed;
  const lines = [
    ...survivors.map((survivor) => `Survivor: ${survivor}`),
    ...unusedFreedoms.map((reason) => `No fault needed this freedom: ${reason}`),
    `Control run:      ${control.passed} of ${control.total} cases pass with no fault`,
    `Named faults:     ${named.caught} of ${named.total} caught`,
    `Generated faults: ${generated.caught} of ${generated.total} caught, ${generated.allowed} left free by the standards, ${unexplained} unexplained`,
  ];
  console.log(json ? JSON.stringify(proof) : lines.join('\n'));
  return survivors.length > 0 ? EXIT.fail : EXIT.ok;
}
