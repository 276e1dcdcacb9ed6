import { PICS_OPTIONS } from '../../bench/pics';
import type { BenchRecord, Calibration } from '../../judge/results';
import { showMni } from '../../pdus';
import { type Content, facts, markup, table } from '../markup';
import { rolesOf } from '../overview';
import { ROLE_NAMES } from '../record';
import { everyAttempt } from '../retests';
import { counted, groupBy } from '../text';
import type { Source } from './parts';

/** The sections on what was tested and how. */

function selfDescription(said: BenchRecord['identified'][string]): string {
  if (typeof said === 'string') return said;
  const { manufacturer, model, revision, identity } = said;
  const itsi = identity && [identity.mni === undefined ? [] : showMni(identity.mni), identity.ssi].flat().join('-');
  const given = Object.entries({ manufacturer, model, revision, identity: itsi }).filter(([, value]) => value);
  return given.map((pair) => pair.join(' ')).join(', ') || 'nothing';
}

const PROBES = {
  facility: 'an SS PDU of an unknown service',
  'individual call': 'a call to an unknown user',
  'group call': 'a group call',
};

function calibrationInWords(
  { airProbe, isiProbes, hearsGroup, copyGapMs, observedCodings, caveats = [] }: Calibration,
  role: string,
): string {
  const found = [
    role === 'swmi' &&
      (airProbe ? `on the air link it answers ${PROBES[airProbe]}` : 'it answers no probe on an air link'),
    isiProbes.length > 0 && `it answers the probes of ${isiProbes.join(' and ')}`,
    hearsGroup !== undefined && `it ${hearsGroup ? 'hears' : 'does not hear'} the default group`,
    copyGapMs !== undefined && `it repeats its PDUs, up to ${copyGapMs} ms apart`,
    observedCodings.length > 0 && `it bears out the codings ${observedCodings.join(', ')}`,
    ...caveats,
  ];
  return found.filter(Boolean).join('; ') || 'nothing of note';
}

export function benchSection({ results: { benches } }: Source): Content {
  return benches.map(
    ({ role, iut, identified, network, edition, links, timers, file, inputs = [], calibration }, i) => {
      const said = Object.entries(identified).map(
        ([who, what]) => [`As identified: ${who}`, selfDescription(what)] as const,
      );
      const times = Object.entries(timers).map(([name, milliseconds]) => `${name} ${milliseconds / 1000} s`);
      return markup`<h3>${benches.length > 1 && `Bench ${i + 1}: `}${ROLE_NAMES[role]}</h3>${facts([
        ['Declared name', iut.name],
        ['Declared manufacturer', iut.manufacturer],
        ['Declared version', iut.version],
        ['Declared serial number', iut.serialNumber],
        ['Declared SSI', iut.ssi],
        ...(said.length > 0 ? said : [['Own identification', 'none was received'] as const]),
        ['Network (MCC-MNC)', network],
        ['Edition of part 9', edition],
        ...Object.entries(links),
        ['Timers', times.join(', ')],
        ['Found before the first case', calibration && calibrationInWords(calibration, role)],
        ['Bench file', file ?? 'none: the reference is built in'],
        ...inputs.map((input) => [input.key === 'pics' ? 'PICS file' : 'Subscribers', input.file] as const),
      ])}`;
    },
  );
}

function answerOf(benches: readonly BenchRecord[], option: string): Content {
  const answer = benches[0]?.pics[option];
  if (answer === undefined) return '–';
  if (benches.some(({ assumed }) => assumed?.includes(option)))
    return markup`<span class="open">${answer ? 'yes' : 'no'} (assumed)</span>`;
  return answer ? 'yes' : markup`<b>no</b>`;
}

export function picsSection({ results }: Source): Content {
  const roles = rolesOf(results).filter((role) =>
    results.benches.some((one) => one.role === role && Object.keys(one.pics).length > 0),
  );
  const outside = results.benches.flatMap(({ services = [] }) => services.map(({ pics }) => pics));
  const options: typeof PICS_OPTIONS = Object.assign({}, PICS_OPTIONS, ...outside);
  const answers = roles.map((role) => results.benches.find((bench) => bench.role === role)?.pics ?? {});
  const rows = [...new Set([...Object.keys(options), ...answers.flatMap(Object.keys)])]
    .filter((name) => answers.some((pics) => name in pics))
    .map((name) => [
      name,
      options[name]?.question,
      options[name]?.clause,
      ...roles.map((role) =>
        answerOf(
          results.benches.filter((bench) => bench.role === role),
          name,
        ),
      ),
    ]);
  return [
    results.benches.some(({ assumed }) => assumed?.length) &&
      markup`<p class="lead">An answer that is marked "assumed" is not the supplier's: <code>tnss init</code> wrote it where nobody answered.</p>`,
    table('dense pics', ['Option', 'Question', 'Clause', ...roles.map((role) => ROLE_NAMES[role])], rows),
  ];
}

function inWords(value: unknown): string {
  if (typeof value !== 'object' || value === null) return String(value);
  if (Array.isArray(value)) return value.map(inWords).join(', ');
  const pairs = Object.entries(value).map(([name, part]) => `${name}: ${inWords(part)}`);
  return pairs.join('; ') || 'the default';
}

export function codingsSection({ results: { benches, testCases } }: Source): Content {
  const resting = groupBy(testCases, ({ provisional }) => provisional);
  const codings = benches[0]?.codings ?? [];
  const standingOf = ({ id, confirmed }: BenchRecord['codings'][0]): string => {
    if (confirmed) return 'Set by the bench file, or settled by the text';
    return benches.some(({ calibration }) => calibration?.observedCodings.includes(id))
      ? 'Confirmed by observation'
      : 'Unconfirmed';
  };
  const accepted = (id: string): unknown =>
    benches.map(({ calibration }) => calibration?.acceptedCodings?.[id]).find(Boolean);
  const part = (standing: string): Content => {
    const rows = codings
      .filter((coding) => standingOf(coding) === standing)
      .map(({ id, value, reason }): Content[] => [
        id,
        inWords(accepted(id) ?? value),
        [reason, resting.has(id) && markup` <b>Used by ${counted(resting.get(id)?.length ?? 0, 'verdict')}.</b>`],
      ]);
    return (
      rows.length > 0 &&
      markup`<h3>${standing}</h3>${table('dense codings', ['Coding', 'Value used', 'Why it is open'], rows)}`
    );
  };
  return markup`<p class="lead">No text at hand fixes these wire values. Until the bench file confirms one, a pass that rests on it is provisional and a mismatch is INCONC. A framing that the IUT bore out before the first case is confirmed by observation.${benches.some(({ iut }) => iut.reference) && ' The reference shares the values of the harness, so against it they count as confirmed.'}</p>
${['Unconfirmed', 'Confirmed by observation', 'Set by the bench file, or settled by the text'].map(part)}`;
}

export function digestSection(
  { results: { suite, benches, testCases, recorded } }: Source,
  resultsDigest: string,
): Content {
  const listing = (heading: string, pairs: [string | undefined, string | undefined][]): Content => {
    const rows = pairs.filter(([file]) => file).map(([file, digest]) => [file, markup`<code>${digest}</code>`]);
    return rows.length > 0 && markup`<h3>${heading}</h3>${table('dense digests', ['File', 'SHA-256'], rows)}`;
  };
  return markup`<p class="lead"><code>tnss report DIR --verify</code> checks these. A feature's digest is that of its text as UTF-8 with LF line endings; that of a bench file with a password is of the run's copy, which lacks it; any other is that of the file's bytes.</p>
${listing('Results and bench', [
  ['results.json', resultsDigest],
  ['The suite as a whole', suite.digest],
  ...benches
    .flatMap((bench) => [bench, ...(bench.inputs ?? [])])
    .map(({ file, digest }): [string | undefined, string | undefined] => [file, digest]),
])}${listing('Features and catalogues', Object.entries(suite.files))}${listing(
    'Traces',
    (recorded?.findings ?? testCases.flatMap(everyAttempt)).map(({ trace, traceDigest }) => [trace, traceDigest]),
  )}`;
}
