import { iutName, overview } from './overview';
import { ROLE_NAMES, type RunRecord } from './record';
import { recordingLines } from './recorded';
import { printable } from './text';

const escaped = (text: string): string =>
  text.replace(/\W/g, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`);

/** A line of a Java properties file. */
function property(name: string, value: string): string {
  const key = escaped(printable(name)).replaceAll('u0020', ' ');
  return `${key}=${printable(value).replace(/[^ -[\]-~]/g, escaped)}\n`;
}

/** What Allure's front page says of the run. It shows the first few lines unasked. */
export function environment(results: RunRecord): string {
  const { benches, harness, suite, strict, shard, baseline, stopped } = results;
  const pairs: [string, string | undefined][] = [
    ...overview(results),
    ...benches.flatMap((bench, i): [string, string][] => {
      const { role, edition, network, links } = bench;
      const name = `${ROLE_NAMES[role]}${benches.findIndex((one) => one.role === role) < i ? ` (bench ${i + 1})` : ''}`;
      return [
        [name, iutName(bench)],
        [`${name}: network`, `${network}, part 9 of ${edition}`],
        ...Object.entries(links).map(([link, words]): [string, string] => [`${name}: ${link}`, words]),
      ];
    }),
    ...(results.recorded?.recordings ?? []).map((one, i): [string, string] => [
      `Recording ${i + 1}`,
      recordingLines(one).join(';'),
    ]),
    ['Laboratory', benches[0]?.laboratory.name],
    ['Harness', `tnss ${harness.version}${strict ? ', strict' : ''}`],
    ['Suite digest', suite.digest],
    ['Shard', shard && `${shard.index}/${shard.count}`],
    ['Baseline', baseline?.source],
    ['Stopped', stopped],
  ];
  return pairs.map(([name, value]) => (value === undefined ? '' : property(name, value))).join('');
}
