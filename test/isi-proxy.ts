import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { roseCodings } from '../support/links/isi/anf';
import { decodePss1, encodePss1 } from '../support/links/isi/pss1';
import type { Pss1Message } from '../support/links/isi/types';
import { codingRegistry } from '../support/pdus';
import { type Defect, swmiFault } from '../support/reference/faults/kit';
import { type ReferenceOptions, referenceSite } from '../support/run/reference-bench';
import type { Site } from '../support/run/wiring';
import { loadSuite, type TestCase } from '../support/suite/suite';
import { scratch } from './cli';
import { execute, type Outcome } from './executing';

export interface Line {
  /** Octets go as they are. */
  toHarness(message: Pss1Message | Buffer, afterMs?: number): void;
  toSwmi(message: Pss1Message): void;
}

/** A hook returns true for a message that it has dealt with. Any other passes unchanged. */
export interface Habits extends Omit<ReferenceOptions, 'fault'> {
  fromSwmi?(message: Pss1Message, line: Line, bytes: Buffer): unknown;
  fromHarness?(message: Pss1Message, line: Line): unknown;
  defects?: Defect[];
  /** What the bench file says, where that is not what the SwMI does. By default it confirms every coding. */
  confirmed?: Record<string, unknown>;
  transport?: string;
}

const ROSE = roseCodings({});
const SHIPPED = loadSuite().cases;

export const DEFAULT_CODINGS = Object.fromEntries([...codingRegistry.values()].map((one) => [one.id, one.default]));

export function shipped(...ids: string[]): TestCase[] {
  return ids.map((id) => SHIPPED.find(({ summary }) => summary.id === id)!);
}

/** A case of these steps. G spans N1, H is N1's group, R is N1's user, and A is the SwMI's. */
export function scenario(steps: string): TestCase[] {
  const file = join(scratch(), 'own.feature');
  const cast = `Given group G has the profile "group spanning N1"
    And group H has the profile "neighbour's group"
    And user A has the profile "ordinary"
    And user R belongs to neighbour N1`;
  writeFileSync(file, `@swmi\nFeature: f\n@id:OWN\nScenario: s\n${cast}\n${steps}\n`);
  return loadSuite([file]).cases.filter(({ summary }) => summary.id === 'OWN');
}

/** The answer to a message, on its connection. */
export function reply({ callReference, toOriginator }: Pss1Message, content: Partial<Pss1Message>): Pss1Message {
  return { type: 'FACILITY', callReference, toOriginator: !toOriginator, facilities: [], ...content };
}

/** Runs cases against the reference SwMI, declared as real equipment, with a hand on each message of its ISI. */
export async function runWith(habits: Habits, cases: TestCase[]): Promise<Outcome[]> {
  const { fromSwmi, fromHarness, defects = [], confirmed, transport = 'tpkt', ...options } = habits;
  const site = referenceSite('swmi', { ...options, fault: swmiFault('habit', '', '', defects) });
  const wire: Site['wire'] = () => {
    const wiring = site.wire();
    const isi: typeof wiring.isi = async (...given) => {
      const far = await wiring.isi(...given);
      const near = {
        ...far,
        write: (bytes: Buffer) => void (fromHarness?.(decodePss1(bytes, ROSE), line) || far.write(bytes)),
      };
      const line: Line = {
        toHarness: (message, afterMs = 0) =>
          site.clock.after(afterMs, () => near.onData(Buffer.isBuffer(message) ? message : encodePss1(message, ROSE))),
        toSwmi: (message) => far.write(encodePss1(message, ROSE)),
      };
      far.onData = (bytes) => void (fromSwmi?.(decodePss1(bytes, ROSE), line, bytes) || line.toHarness(bytes));
      return near;
    };
    return { ...wiring, isi };
  };
  const { iut, isi } = site.bench;
  const codings = confirmed ?? { ...DEFAULT_CODINGS, ...options.codings };
  const bench = { ...site.bench, iut: { ...iut, reference: false }, isi: { ...isi, transport }, codings };
  return (await execute({ ...site, bench: bench as Site['bench'], wire }, cases)).results;
}

/** The TETRA PDUs that the neighbours sent in calls, each with the PSS1 message that carried it. */
export function sentInCalls({ entries }: Outcome): any[] {
  return entries
    .filter(({ link, inbound }) => link === 'isi' && !inbound)
    .flatMap(({ name, pdus = [] }) => pdus.map(({ fields }: any) => ({ in: name.split(':')[0], ...fields })))
    .filter(({ pdu }) => pdu.startsWith('ISI'));
}
