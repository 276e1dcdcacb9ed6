import { sha256 } from '../bench/digest';
import type { Bench } from '../bench/bench';
import { loadBench } from '../bench/bench-file';
import { VERSION } from '../bench/home';
import { keptCopy } from '../bench/kept-copy';
import { readTyped } from '../bench/text-file';
import type { BenchRecord } from '../judge/results';
import { showMni } from '../pdus';
import { describes, RecordingJudge } from '../recordings/judge';
import { Pseudonyms } from '../recordings/pseudonyms';
import { readersWith } from '../recordings/readers';
import { resultsOf } from '../recordings/results';
import { bytesOf, sourceName } from '../recordings/source';
import type { Side } from '../recordings/tally';
import type { RunRecord } from '../report/record';
import { withStatements } from '../report/statement';
import { saveResults, saveTrace, suiteDigest } from '../report/store';
import { OUTSIDE_SERVICES, outsideServiceRecords } from '../services';
import { CATALOGUE_FILE, loadCatalogue } from '../suite/catalogue';
import { displayPath, filesBelow, SHIPPED_FEATURES } from '../suite/suite';
import { checkRunFolder, fillRunFolder, inputsOf, keepInputs, openRunFolder } from './run-folder';

export interface RecordingOptions {
  bench?: string;
  /** Modules with readers of the user's own. */
  reader?: string[];
  anonymize?: boolean;
  out?: string;
  overwrite?: boolean;
}

function recordOf(side: Side, bench: Bench | undefined): BenchRecord {
  const own = describes(bench, side) ? bench : undefined;
  return {
    role: side,
    iut: own?.iut ?? { name: side === 'swmi' ? 'The recorded network' : 'The recorded terminals', reference: false },
    laboratory: bench?.laboratory ?? {},
    edition: bench?.edition ?? '2018',
    network: bench ? showMni(bench.mni) : 'not stated',
    links: {},
    identified: {},
    pics: own?.pics ?? {},
    assumed: own?.assumed,
    inputs: own?.inputs,
    timers: bench?.timers ?? { response: 5000, silence: 1000 },
    codings: [],
    services: outsideServiceRecords(),
    ...(side === 'swmi' && bench?.file !== undefined && { file: bench.file, digest: sha256(keptCopy(bench.file)) }),
  };
}

/** Holds recordings against the monitors, and saves the results into a new folder. It opens no link. */
export async function judgeRecordings(
  paths: readonly string[],
  options: RecordingOptions = {},
): Promise<{ folder: string; results: RunRecord; note?: string }> {
  const startedAt = new Date().toISOString();
  // A long recording is not read in vain.
  checkRunFolder(options, paths);
  const readers = readersWith(options.reader);
  const pseudonyms = options.anonymize ? new Pseudonyms() : undefined;
  const given = options.bench === undefined ? undefined : loadBench(options.bench, { needsLink: false });
  const bench = given && (pseudonyms?.bench(given) ?? given);
  const homes = [SHIPPED_FEATURES, ...OUTSIDE_SERVICES.map(({ folder }) => folder)];
  const catalogues = homes.flatMap((home) => filesBelow(home, CATALOGUE_FILE));
  const catalogue = loadCatalogue(catalogues);

  const judge = new RecordingJudge(catalogue, bench, pseudonyms);
  for (const path of paths) await judge.read(sourceName(path), bytesOf(path), readers);

  const { tallies, summaries } = judge;
  const sides: Side[] = summaries.some(({ uplink }) => uplink > 0) ? ['swmi', 'terminal'] : ['swmi'];
  const files = Object.fromEntries(catalogues.map((path) => [displayPath(path), sha256(readTyped(path))]));
  const header: RunRecord = {
    ...{ version: 1, harness: { version: VERSION }, suite: { digest: suiteDigest(files), files } },
    ...{ startedAt, strict: false, repeat: 1, excluded: [], testCases: [] },
    benches: sides.map((side) => recordOf(side, bench)),
    requirements: [...catalogue.values()].filter(({ id }) => tallies.some(({ monitor }) => monitor.requirement === id)),
  };
  return fillRunFolder(openRunFolder(options, [...paths, ...inputsOf(header)]), (folder) => {
    saveResults(folder, header);
    keepInputs(folder, header);
    const judged = tallies.map((tally) =>
      resultsOf(tally, catalogue, startedAt, (result, trace, number) => saveTrace(folder, result, trace, number)),
    );
    const results = withStatements({
      ...header,
      finishedAt: new Date().toISOString(),
      testCases: judged.map(({ result }) => ({ ...result, bench: Math.max(0, sides.indexOf(result.role as Side)) })),
      recorded: {
        anonymized: pseudonyms !== undefined,
        withBench: bench !== undefined,
        recordings: summaries,
        monitors: judged.map(({ summary }) => summary),
        findings: judged.flatMap(({ findings }) => findings),
      },
    });
    saveResults(folder, results);
    return results;
  });
}
