import { allMonitors } from '../judge/monitors';
import { groupBy } from '../report/text';
import type { Catalogue } from '../suite/catalogue';
import type { CaseStep } from '../suite/suite';
import type { Allowance } from './move';
import type { Played } from './player';
import { caseStep, castSteps, lastPause, stepsOf } from './scenario';

/** A played scenario as a feature. */

function allowing(allowances: readonly Allowance[]): CaseStep[] {
  return [...groupBy(allowances, ([point]) => point)].flatMap(([point, own]) => {
    const names = own.map(([, name]) => name).sort();
    // A step can name several PDUs, but only one primitive.
    const phrases = /^(the user|radio)/.test(point) ? names : [names.join(' and ')];
    const verb = point === 'the terminal' ? 'send' : 'get';
    return phrases.map((phrase) => caseStep('then', { text: `${point} may ${verb} ${phrase}` }));
  });
}

/**
 * A step that relies on silence makes the run look for a sign of life, so that a dead IUT does not pass the feature. It
 * is also the expectation that every scenario needs.
 */
function closing({ run, turns }: Played, allowances: readonly Allowance[]): CaseStep[] {
  const { bench, cast, neighbours } = run;
  // Of what a radio never reports unasked, only this is known to both the at and the tnp1 driver.
  if (bench.role === 'live' && !turns.some(({ check }) => check))
    return [caseStep('then', { text: 'radio A gets no PEI-CALL-SETTINGS confirm' })];
  const name = ['SS NOT SUPPORTED', 'ACTION NOT SUPPORTED'].find((one) =>
    allowances.every((allowed) => allowed[1] !== one),
  );
  if (!name) return [];
  if (bench.role === 'terminal') return [caseStep('then', { text: `the terminal sends no ${name}` })];
  const user = cast.all.find(({ onAir, group, role }) => onAir && !group && role !== 'witness');
  const who = bench.air && user ? `user ${user.role}` : neighbours.find(({ link }) => link)?.point;
  return who ? [caseStep('then', { text: `${who} gets no ${name}` })] : [];
}

function tableLines(table: readonly string[][]): string[] {
  const widths = [0, 1].map((column) => Math.max(...table.map((row) => row[column]?.length ?? 0)));
  return table.map((row) => `      | ${row.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join(' | ')} |`);
}

export function featureText(played: Played, id: string, origin: string, catalogue: Catalogue): string {
  const { cast, turns, defect, decision, run } = played;
  const { bench } = run;
  const monitor = allMonitors().find((one) => one.id === defect?.monitor);
  const requirement = catalogue.get(defect?.requirement ?? '');
  const checked = turns.flatMap(({ check }) => check?.requirement ?? []);
  const requirements = new Set([...(requirement ? [requirement.id] : []), ...checked]);
  const tags = [
    `@id:${id}`,
    ...[...requirements].map((one) => `@req:${one}`),
    ...(monitor?.pics ?? []).map((option) => `@pics:${option}`),
  ];
  const allowances = played.allowances();
  const steps = [
    ...castSteps(cast),
    ...turns.flatMap(stepsOf),
    lastPause(bench),
    ...allowing(allowances),
    ...closing(played, allowances),
  ];
  return [
    `@${bench.role}`,
    `Feature: ${requirement ? `${requirement.standard} clause ${requirement.clause}` : 'A scenario'}, explored`,
    '',
    `  From ${origin}.`,
    ...(defect ? [`  Seen: ${decision.failure?.message.replace(/\s+/g, ' ')}`] : []),
    ...(monitor ? [`  The verdict is that of the monitor ${monitor.id}, which watches every case.`] : []),
    '',
    `  ${tags.join(' ')}`,
    `  Scenario: ${requirement?.summary.replace(/\s+/g, ' ').trim().replace(/\.$/, '') ?? id}`,
    ...steps.flatMap(({ kind, keyword, text, table }, i) => [
      `    ${kind === steps[i - 1]?.kind ? 'And' : keyword} ${text}`,
      ...(table ? tableLines(table) : []),
    ]),
    '',
  ].join('\n');
}
