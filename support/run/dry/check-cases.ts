import { VOCABULARY } from '../../../steps';
import { EXAMPLES } from '../../../steps/examples';
import { type Bench, ROLES } from '../../bench/bench';
import { distance } from '../../bench/suggest';
import { SERVICES } from '../../services';
import { childrenOf, parseFeature } from '../../suite/feature-file';
import type { PlannedCase } from '../../suite/plan';
import type { TestCase } from '../../suite/suite';
import { NO_EXPECTATION } from '../judge-case';
import { referenceSite } from '../reference-bench';
import { Session } from '../session';
import type { Definition } from '../step-library';
import { suggestStep } from './nearest-step';
import { Rehearsal } from './rehearsal';
import { standInSite } from './stand-in-site';

/** Something wrongly written. `place` is a file and a line. */
export interface Mistake {
  place: string;
  message: string;
}

/** The line of a case's step, which may be in its background. */
function lineOf({ source, summary: { feature } }: TestCase, index: number): number {
  const { document, pickles } = parseFeature(feature.file, source.text);
  const id = pickles.find(({ location }) => location?.line === feature.line)?.steps[index]?.astNodeIds[0];
  const steps = childrenOf(document).flatMap(({ scenario, background }) => (scenario ?? background)?.steps ?? []);
  return steps.find((step) => step.id === id)?.location.line ?? feature.line;
}

/** Users have tags of their own, but a slip in a role's or a service's would put the case on another bench or in no statement. */
function tagProblems({ summary: { tags } }: TestCase): string[] {
  const roles = ROLES.map((role) => `@${role}`);
  const services = SERVICES.flatMap(({ statements }) => statements.map(({ tag }) => `@${tag}`));
  const letters = (tag: string): string => [...tag.toLowerCase()].sort().join('');
  const hasRole = roles.some((role) => tags.includes(role));
  return tags.flatMap((tag) => {
    if (roles.includes(tag) || services.includes(tag)) return [];
    const role = hasRole ? undefined : roles.find((one) => distance(tag.toLowerCase(), one) <= 1);
    const meant = role ?? services.find((one) => letters(one) === letters(tag));
    return meant ? [`the tag ${tag} has no effect; did you mean "${meant}"?`] : [];
  });
}

async function ownDefinitions(stepFiles: readonly string[]): Promise<readonly Definition[]> {
  if (stepFiles.length === 0) return [];
  const { loadLibrary } = await import('../step-library.js');
  return loadLibrary(VOCABULARY, stepFiles).stepDefinitions;
}

/** Finds what is wrongly written in cases. It opens no link, and runs no step or hook of the user's own. */
export class CaseChecker {
  private readonly references = new Map<Bench['role'], Bench>();

  private constructor(private readonly own: readonly Definition[]) {}

  static async knowing(stepFiles: readonly string[]): Promise<CaseChecker> {
    return new CaseChecker(await ownDefinitions(stepFiles));
  }

  async mistakesIn(planned: PlannedCase): Promise<Mistake[]> {
    const { test, needs } = planned;
    const { file, line } = test.summary.feature;
    const session = this.sessionFor(planned);
    const rehearsal = new Rehearsal(session, test.summary.id);
    const mistakes = tagProblems(test).map((message): Mistake => ({ place: `${file}:${line}`, message }));
    await session.reopen();
    session.handTo(rehearsal);
    for (const [index, written] of test.steps.entries()) {
      const step = VOCABULARY.find(written.text);
      const problem = this.definitionProblem(written.text);
      const message = problem ?? (step && (await rehearsal.take(step, written)));
      if (problem || !step) rehearsal.passOver();
      if (message) mistakes.push({ place: `${file}:${lineOf(test, index)}`, message });
    }
    await session.close();
    if (!needs.expectation && mistakes.length === 0) return [{ place: `${file}:${line}`, message: NO_EXPECTATION }];
    return mistakes;
  }

  private sessionFor({ test, needs, session: { bench } }: PlannedCase): Session {
    const { role } = bench;
    const reference = this.references.get(role) ?? referenceSite(role).bench;
    this.references.set(role, reference);
    const edition = (test.edition as Bench['edition'] | undefined) ?? bench.edition;
    return new Session(standInSite(reference, { ...bench, edition }, needs));
  }

  private definitionsOf(text: string): string[] {
    const builtIn = VOCABULARY.find(text)?.definition.expression.source;
    const own = this.own.filter((one) => one.matchesStepName(text)).map(({ uri, line }) => `${uri}:${line}`);
    return builtIn ? [`the harness's "${builtIn}"`, ...own] : own;
  }

  private definitionProblem(text: string): string | undefined {
    const definitions = this.definitionsOf(text);
    if (definitions.length > 1) return `ambiguous step: ${text}; it matches ${definitions.join(' and ')}`;
    if (definitions.length === 1) return undefined;
    const examples = [
      ...EXAMPLES,
      ...this.own.map(({ pattern }) => (typeof pattern === 'string' ? pattern : pattern.source)),
    ];
    return `undefined step: ${text}${suggestStep(text, examples, (repair) => this.definitionsOf(repair).length > 0)}`;
  }
}
