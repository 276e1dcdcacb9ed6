import { stringify } from 'yaml';
import { sha256 } from '../../bench/digest';
import { replaceFile } from '../../bench/user-files';
import { EXIT } from '../../judge/results';
import { referenceOptions, type SetupOptions } from '../../run/setup';
import { type SimulationOptions, startSimulation } from '../../run/simulation';

type Options = Omit<SimulationOptions, 'pics' | 'fault'> & SetupOptions & { out?: string };

/** The last line shows whether anybody has changed the file since. */
function sealed(yaml: string): string {
  return `${yaml}# Written by tnss simulate (${sha256(yaml).slice(0, 12)})\n`;
}

const isUntouched = (text: string): boolean => text === sealed(text.replace(/.*\n$/, ''));

/** Prints the bench file on standard output, and serves until it is interrupted. */
export async function simulate(options: Options): Promise<number> {
  const simulation = await startSimulation({ ...options, ...(await referenceOptions(options)) } as SimulationOptions);
  const stopped = new Promise((resolve) => process.once('SIGINT', resolve).once('SIGTERM', resolve));
  const text = sealed(stringify(simulation.bench));
  try {
    const note = options.out && replaceFile(options.out, text, isUntouched);
    if (note) console.error(note);
  } catch (error) {
    await simulation.close();
    throw error;
  }
  process.stdout.write(text);
  console.error(
    `Serving: ${simulation.bench.iut.name}. Test it with "tnss run --bench ${options.out ?? 'FILE'}"${options.out ? '' : ', where FILE holds the lines above'}. Ctrl-C stops.`,
  );
  await stopped;
  await simulation.close();
  return EXIT.ok;
}
