import { writeFileSync } from 'node:fs';
import { stringify } from 'yaml';
import { explainFileError, InputError } from '../../bench/text-file';
import { EXIT } from '../../judge/results';
import { referenceOptions, type SetupOptions } from '../../run/setup';
import { type SimulationOptions, startSimulation } from '../../run/simulation';

type Options = Omit<SimulationOptions, 'pics' | 'fault'> & SetupOptions & { out?: string };

/** Prints the bench file on standard output, and serves until it is interrupted. */
export async function simulate(options: Options): Promise<number> {
  const simulation = await startSimulation({ ...options, ...(await referenceOptions(options)) } as SimulationOptions);
  const stopped = new Promise((resolve) => process.once('SIGINT', resolve).once('SIGTERM', resolve));
  const text = stringify(simulation.bench);
  try {
    if (options.out) writeFileSync(options.out, text);
  } catch (error) {
    await simulation.close();
    throw new InputError(`cannot write ${options.out}: ${explainFileError(error)}`);
  }
  process.stdout.write(text);
  console.error(
    `Serving: ${simulation.bench.iut.name}. Test it with "tnss run --bench ${options.out ?? 'FILE'}"${options.out ? '' : ', where FILE holds the lines above'}. Ctrl-C stops.`,
  );
  await stopped;
  await simulation.close();
  return EXIT.ok;
}
