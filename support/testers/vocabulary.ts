import { CucumberExpression, ParameterType, ParameterTypeRegistry } from '@cucumber/cucumber-expressions';
import { StepError } from '../language/failure';
import type { Needs, PlannableStep, StepFinder, Table } from '../suite/needs';
import type { CaseRun } from './case-run';

/** The opening bracket of a capturing group. */
const CAPTURE = /(?<!\\)\((?!\?)/g;

type Outcome = Promise<void> | void;

/** What the harness knows of a step besides its code. `Words` are the step's parameters, and then any table. */
export interface StepNotes<Words extends unknown[]> extends Pick<PlannableStep, 'checks'> {
  needs?(needs: Needs, ...words: Words): void;
  /** For a step that looks at its words only once the IUT has acted: looks at them now, in a dry run. */
  rehearse?(test: CaseRun, ...words: Words): Outcome;
}

/** Cucumber's options for a step of the vocabulary. It has no time limit, since the bench's timers end every wait. */
export interface StepOptions<Words extends unknown[]> {
  timeout: -1;
  wrapperOptions: { notes: StepNotes<Words> };
}

export function noting<Words extends unknown[]>(notes: StepNotes<Words>): StepOptions<Words> {
  return { timeout: -1, wrapperOptions: { notes } };
}

export interface ParameterTypeDefinition<Value = unknown> {
  name: string;
  regexp: RegExp;
  transformer?(...groups: string[]): Value;
}

type StepCode = (this: { tnss: CaseRun }, ...words: unknown[]) => Outcome;
type DefineStep = (expression: string, options: StepOptions<unknown[]>, code: StepCode) => void;

/** The part of cucumber's interface that the vocabulary is written in. */
export interface Definers extends Record<'Given' | 'When' | 'Then', DefineStep> {
  defineParameterType(type: ParameterTypeDefinition): void;
}

export interface StepDefinition {
  expression: CucumberExpression;
  notes: StepNotes<unknown[]>;
  code: StepCode;
}

/** A step's text, matched to its definition. */
export class Step implements PlannableStep {
  constructor(
    readonly definition: StepDefinition,
    readonly words: unknown[],
  ) {}

  get checks(): PlannableStep['checks'] {
    return this.definition.notes.checks;
  }

  noteNeeds(needs: Needs, table: Table = []): void {
    this.definition.notes.needs?.(needs, ...this.words, ...(this.takesTable ? [table] : []));
  }

  run(test: CaseRun, table?: Table): Outcome {
    const tables = this.tables(table).map((rows) => ({ raw: () => rows }));
    return this.definition.code.call({ tnss: test }, ...this.words, ...tables);
  }

  rehearse(test: CaseRun, table?: Table): Outcome {
    const { rehearse } = this.definition.notes;
    return rehearse ? rehearse(test, ...this.words, ...this.tables(table)) : this.run(test, table);
  }

  /** Throws unless the step has a table just if it ends with a colon. */
  checkTable(table: Table | undefined): void {
    if (this.takesTable && !table) throw new StepError('the step ends with a colon, so a table must follow it');
    if (table && !this.takesTable) throw new StepError('a table follows the step, which does not end with a colon');
  }

  private get takesTable(): boolean {
    return this.definition.expression.source.endsWith(':');
  }

  private tables(table: Table | undefined): Table[] {
    this.checkTable(table);
    return table ? [table] : [];
  }
}

/** The step definitions, for use without cucumber's runtime. Each text is matched once. */
export class Vocabulary implements StepFinder {
  readonly definitions: StepDefinition[] = [];
  readonly parameterTypes: ParameterTypeDefinition[] = [];
  private readonly found = new Map<string, Step | undefined>();

  constructor(readonly define: (definers: Definers) => void) {
    const registry = new ParameterTypeRegistry();
    const defineStep: DefineStep = (source, { wrapperOptions: { notes } }, code) =>
      void this.definitions.push({ expression: new CucumberExpression(source, registry), notes, code });
    const defineParameterType = (type: ParameterTypeDefinition): void => {
      this.parameterTypes.push(type);
      registry.defineParameterType(new ParameterType(type.name, type.regexp, null, type.transformer));
    };
    define({ Given: defineStep, When: defineStep, Then: defineStep, defineParameterType });
  }

  /** Matches every text that has a definition. */
  get pattern(): RegExp {
    const sources = this.definitions.map(({ expression }) => expression.regexp.source);
    return new RegExp(sources.join('|').replace(CAPTURE, '(?:'));
  }

  find(text: string): Step | undefined {
    let step = this.found.get(text);
    if (!step && !this.found.has(text)) this.found.set(text, (step = this.match(text)));
    return step;
  }

  private match(text: string): Step | undefined {
    for (const definition of this.definitions) {
      const groups = definition.expression.regexp.exec(text)?.slice(1);
      if (groups) return new Step(definition, this.wordsOf(definition, groups));
    }
    return undefined;
  }

  /** What the expression's own `match` gives, which is many times slower since it also finds each word's place. */
  private wordsOf({ expression }: StepDefinition, groups: string[]): unknown[] {
    return [...expression.source.matchAll(/\{(\w+)\}/g)].map(([, name]) => {
      const type = this.parameterTypes.find((one) => one.name === name) as ParameterTypeDefinition;
      const [whole, ...parts] = groups.splice(0, 1 + (type.regexp.source.match(CAPTURE)?.length ?? 0));
      const values = parts.length > 0 ? parts : [whole as string];
      return type.transformer ? type.transformer(...values) : values[0];
    });
  }
}
