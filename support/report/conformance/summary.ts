import type { Role } from '../../bench/bench';
import { countVerdicts, VERDICTS } from '../../judge/results';
import { changeGroups } from '../comparison';
import { type Content, facts, joined, markup, table } from '../markup';
import { iutName, picsWarnings, rolesOf, whatRan } from '../overview';
import { particularsOf } from '../particulars';
import { hasRun, isProvisional, ROLE_NAMES, type RunRecord, simulationNotice, TAP_LINK } from '../record';
import { NO_CASE, type Statement, statements } from '../statement';
import { counted, distinct, groupBy } from '../text';
import { restsOnDriver } from '../witness';
import { withdrawnNotice } from './operator';
import { BREAK, caseLink, type Source, timeOf, toned } from './parts';
import { replacedFailsNotice } from './retests';

/** The front of the report: what was tested, and what was found. */

const UNTAPPED =
  'A live bench sees only what the radios show from end to end. Its statement covers neither the air interface nor the ISI.';
const TAPPED =
  'This live bench had a tap on the air. Its statement covers what the radios showed, and the PDUs of their calls that the base station logged. A log cannot prove that nothing else was sent, and the ISI is not covered.';

function notices(results: RunRecord): Content {
  const { testCases, excluded, shard, stopped, judgedAgain } = results;
  const pending = testCases.filter((one) => one.pending).length;
  const isUnfinished = pending > 0 && (!judgedAgain || stopped !== undefined);
  const why = stopped === undefined ? '' : ` (${stopped})`;
  return [
    simulationNotice(results),
    judgedAgain &&
      `These verdicts were made on ${timeOf(judgedAgain.at)}, from the records of the run ${judgedAgain.run}.`,
    judgedAgain && pending > 0 && `${counted(pending, 'case')} could not be judged from them, and must be run again.`,
    isUnfinished && `The run stopped${why}, with ${counted(pending, 'case')} pending.`,
    stopped !== undefined && pending === 0 && `The run, or its latest retest, stopped${why}. No case is pending.`,
    shard && `This is shard ${shard.index} of ${shard.count}, and not the whole campaign.`,
    !shard && excluded.length > 0 && `The selection left out ${counted(excluded.length, 'applicable case')}.`,
    ...picsWarnings(results),
  ].map((text) => text && markup`<p class="notice">${text}</p>\n`);
}

export function identification({ results }: Source, number: string): Content {
  const { benches, harness, startedAt, finishedAt, strict, repeat, standards = [], mergedFrom } = results;
  const laboratories = distinct(
    benches.map(({ laboratory: { name, address } }) => distinct([name, address]).join(', ')),
  );
  const { client, serialNumber, remarks } = particularsOf(results);
  const editions = standards.map(({ standard, title, version }) => [version ?? standard, title && `: ${title}`]);
  if (benches.some(({ edition }) => edition === '1998')) editions.push(['Part 9 was applied as in its draft of 1998']);
  const settings = [
    `tnss ${harness.version}`,
    strict ? 'a broken "should" is a FAIL' : 'a broken "should" is a warning',
    repeat > 1 && `each case run ${repeat} times`,
    mergedFrom && `merged from ${counted(mergedFrom.length, 'run')}`,
  ];
  return markup`<header><h1>Conformance test report</h1><p>TETRA supplementary services. Not an official certificate.</p></header>
${notices(results)}${replacedFailsNotice(results)}${withdrawnNotice(results)}${facts([
    ['Report number', number],
    ['Implementation under test', joined(distinct(benches.map(iutName)), '; ')],
    ['Serial number', serialNumber || 'not stated'],
    ['Client', client || 'not stated'],
    ['Test laboratory', laboratories.join('; ') || 'not stated'],
    ['Dates of test', `${timeOf(startedAt)} to ${finishedAt ? timeOf(finishedAt) : 'an unrecorded end'}`],
    ['Cases', whatRan(results)],
    ['Means of testing', settings.filter(Boolean).join('; ')],
    ['Standards', editions.length > 0 && joined(editions, BREAK)],
    ['Remarks', remarks ? joined(remarks.split(/\r?\n/), BREAK) : 'none'],
  ])}`;
}

function statementFor(results: RunRecord, role: Role): Content {
  const benches = results.benches.filter((bench) => bench.role === role);
  const ran = results.testCases.filter((one) => one.role === role && hasRun(one.verdict));
  const witnessed = ran.filter(({ operator }) => operator).length;
  const carried = ran.filter((one) => restsOnDriver(one, results.benches)).length;
  const selected = results.testCases.some((one) => one.role === role);
  // Services about which the run has nothing to say share a row.
  const groups = groupBy(statements(results, role), ({ name, finding, basis }) =>
    finding === 'incomplete' && (!selected || basis[0] === NO_CASE) ? '' : name,
  );
  const rows = [...groups]
    .sort(([a], [b]) => Number(a === '') - Number(b === ''))
    .map(([, alike]) => {
      const { title, finding, basis } = alike[0] as Statement;
      return [
        markup`<b>${alike.map(({ name }) => name).join(', ')}</b> <small>${alike.length === 1 && title}</small>`,
        toned(finding),
        selected || finding !== 'incomplete' ? basis.join(', ') : 'no case was selected',
      ];
    });
  const remarks = [
    carried > 0 &&
      `In ${counted(carried, 'case')} the harness's TNP1 driver, not the terminal, made or took the TNSS primitives. Those show the terminal's carriage of the PDUs, not its own user application.`,
    witnessed > 0 &&
      `In ${counted(witnessed, 'case')} a person, not a link, gave some of the evidence. These are marked "operator evidence".`,
    selected && role === 'live' && (benches.every(({ links }) => TAP_LINK in links) ? TAPPED : UNTAPPED),
  ];
  return markup`<h3>${ROLE_NAMES[role]}: ${distinct(benches.map(iutName)).join('; ')}</h3>
${table('statement', ['Service', 'Statement', 'Cases'], rows)}${remarks.map((text) => text && markup`<p class="small">${text}</p>`)}`;
}

export function statementSection({ results }: Source): Content {
  const roles = rolesOf(results);
  const counts = roles.map((role) => {
    const tally = countVerdicts(results.testCases.filter((one) => one.role === role));
    const leftOut = results.excluded.filter((one) => one.role === role).length;
    return [ROLE_NAMES[role], ...VERDICTS.map((verdict) => tally[verdict]), leftOut];
  });
  const provisional = results.testCases.filter(isProvisional).length;
  const engineers = distinct(results.benches.map(({ laboratory }) => laboratory.engineer)).join(', ');
  return markup`${roles.map((role) => statementFor(results, role))}
<div class="closing"><h3>Verdicts</h3>${table('counts', ['Bench', ...VERDICTS, 'Not selected'], counts)}
${provisional > 0 && markup`<p>Of the passes, ${provisional} rest on unconfirmed codings. They are provisional, and so is a statement that needs them.</p>`}
<p class="small"><b>Conforms</b>: every applicable case of the suite was run and passed. <b>Conforms provisionally</b>: the same, but some passes rest on unconfirmed codings. <b>Carriage only</b>: every case passed, but the harness's driver, not the terminal, made the service's primitives. <b>Does not conform</b>: a case gave FAIL, known or not. <b>Incomplete</b>: none gave FAIL, but an applicable case was not selected, not run, inconclusive, in error or unstable, or no pass shows the service at work. <b>Not claimed</b>: the PICS excludes the service. A statement covers only the requirements that have cases, as the matrix shows.</p>
<p><b>This report is not an official certificate.</b> It follows the manner of ISO/IEC 9646, and records what one harness observed of the item tested, on the dates given.</p>
<div class="signatures"><div>Tested by${engineers && `: ${engineers}`}</div><div>Approved by</div><div>Place and date</div></div></div>`;
}

export function baselineSection({ results: { baseline, comparison } }: Source): Content {
  if (!baseline || !comparison) return undefined;
  const groups = changeGroups(comparison);
  const tables = groups
    .filter(([, changes]) => changes.length > 0)
    .map(([heading, changes]) => {
      // Hundreds of cases can be gone for one reason.
      const alike = groupBy(changes, ({ before, now, reason }) => JSON.stringify([before, now, reason]));
      const rows = [...alike.values()].map((same) => [
        joined(
          same.map(({ id, now }) => (now ? caseLink(id) : id)),
          ', ',
        ),
        toned(same[0]?.before ?? 'unlisted'),
        toned(same[0]?.now ?? 'absent'),
        same[0]?.reason,
      ]);
      return markup`<h3>${heading}</h3>${table('dense changes', ['Case', 'Before', 'Now', 'Reason'], rows)}`;
    });
  return markup`<p>Compared with the ${baseline.kind} in <code>${baseline.source}</code>. ${groups.map(([heading, changes]) => `${heading}: ${changes.length}. `)}</p>${tables}`;
}
