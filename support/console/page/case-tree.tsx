import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { OfferedCase, OfferedClause, OfferedService } from '../view.js';

export interface Choice {
  chosen: ReadonlySet<string>;
  change(cases: readonly OfferedCase[], chosen: boolean): void;
}

export const casesOf = ({ clauses }: OfferedService): OfferedCase[] => clauses.flatMap(({ cases }) => cases);

/** A group takes along its cases that will not run, so that the report says why. */
function GroupBox({ name, cases, choice }: { name: string; cases: OfferedCase[]; choice: Choice }): VNode {
  const count = cases.filter(({ id }) => choice.chosen.has(id)).length;
  const all = count === cases.length;
  return (
    <input
      type="checkbox"
      aria-label={name}
      checked={all}
      indeterminate={count > 0 && !all}
      onChange={() => choice.change(cases, !all)}
    />
  );
}

function Tally({ cases, choice }: { cases: OfferedCase[]; choice: Choice }): VNode {
  const runnable = cases.filter(({ skip }) => !skip);
  const count = runnable.filter(({ id }) => choice.chosen.has(id)).length;
  const skipped = cases.length - runnable.length;
  return (
    <span class="tally">
      {skipped > 0 && <i>{skipped} cannot run</i>}
      {count} of {runnable.length}
    </span>
  );
}

function CaseLine({ offered, choice }: { offered: OfferedCase; choice: Choice }): VNode {
  const { id, title, skip } = offered;
  const chosen = choice.chosen.has(id);
  return (
    <label class={skip ? 'case skipped' : 'case'}>
      <input type="checkbox" checked={chosen} onChange={() => choice.change([offered], !chosen)} />
      <code>{id}</code>
      <span>
        {title}
        {skip && <i>Will not run: {skip}</i>}
      </span>
    </label>
  );
}

function Clause({ clause: { title, cases }, choice }: { clause: OfferedClause; choice: Choice }): VNode {
  const [open, setOpen] = useState(false);
  return (
    <li>
      <div class="row">
        <GroupBox name={title} cases={cases} choice={choice} />
        <button class="fold" aria-expanded={open} onClick={() => setOpen(!open)}>
          {title}
        </button>
        <Tally cases={cases} choice={choice} />
      </div>
      {open && cases.map((offered) => <CaseLine key={offered.id} offered={offered} choice={choice} />)}
    </li>
  );
}

export function Service({
  service,
  choice,
  searched,
}: {
  service: OfferedService;
  choice: Choice;
  searched: boolean;
}): VNode {
  const { title, standard, clauses } = service;
  const cases = casesOf(service);
  const [partlyChosen] = useState(() => new Set(cases.map(({ id }) => choice.chosen.has(id))).size > 1);
  const [wish, setOpen] = useState<boolean>();
  const open = wish ?? (searched || partlyChosen);
  return (
    <section class="card service">
      <div class="row head">
        <GroupBox name={title} cases={cases} choice={choice} />
        <button class="fold" aria-expanded={open} onClick={() => setOpen(!open)}>
          <b>{title}</b> <small>{standard}</small>
        </button>
        <Tally cases={cases} choice={choice} />
      </div>
      <ul hidden={!open}>
        {clauses.map((clause) => (
          <Clause key={clause.title} clause={clause} choice={choice} />
        ))}
      </ul>
    </section>
  );
}
