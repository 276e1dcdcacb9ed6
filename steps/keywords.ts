import type { DataTable } from '@cucumber/cucumber';
import type { Table } from '../support/suite/needs';
import type { CaseRun } from '../support/testers/case-run';
import type { StepOptions } from '../support/testers/vocabulary';
import type { Values } from './parameter-types';

/** The parameters of an expression, and then a table if it ends with a colon. */
type Words<Expression, AsTable> = Expression extends `${string}{${infer Name}}${infer Rest}`
  ? [Name extends keyof Values ? Values[Name] : string, ...Words<Rest, AsTable>]
  : Expression extends `${string}:`
    ? [AsTable]
    : [];

type Keyword = <Expression extends string>(
  expression: Expression,
  options: StepOptions<Words<Expression, Table>>,
  code: (this: { tnss: CaseRun }, ...words: Words<Expression, Pick<DataTable, 'raw'>>) => Promise<void> | void,
) => void;

/** Cucumber's Given, When and Then, with the types of a step's parameters worked out from its expression. */
export type Keywords = Record<'Given' | 'When' | 'Then', Keyword>;
