import type { VNode } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import type { CaseRow } from '../view.js';
import { moveByArrows } from './focus.js';
import { VerdictBadge } from './parts.js';
import { counted } from './words.js';

interface Props {
  cases: CaseRow[];
  inHand?: string;
  opened?: string;
  /** The title of a case that is still due would tell the operator what to answer. */
  discreet: boolean;
  onOpen(id: string): void;
}

function Standing({ row, inHand }: { row: CaseRow; inHand: boolean }): VNode {
  if (inHand) return <span class="badge now">NOW</span>;
  return row.due ? <span class="badge">DUE</span> : <VerdictBadge verdict={row.verdict} />;
}

/** The list is one stop of the Tab key, and the arrows move within it. */
export function CaseList({ cases, inHand, opened, discreet, onOpen }: Props): VNode {
  const list = useRef<HTMLElement>(null);
  useEffect(() => {
    const now = list.current?.querySelector<HTMLElement>('.in-hand');
    if (now && !opened) list.current?.scrollTo({ top: now.offsetTop - list.current.clientHeight / 2 });
  }, [inHand]);
  const taking = cases.filter(({ takesPart }) => takesPart);
  const skipped = cases.filter(({ takesPart }) => !takesPart);
  const tabStop = opened ?? inHand ?? (taking[0] ?? skipped[0])?.id;
  const line = (row: CaseRow): VNode => {
    const { id, label, title, due, marks } = row;
    const hidden = discreet && (due || id === inHand);
    return (
      <button
        key={id}
        class={id === inHand ? 'in-hand' : ''}
        aria-current={id === opened}
        tabIndex={id === tabStop ? 0 : -1}
        onClick={() => onOpen(id)}
      >
        <Standing row={row} inHand={id === inHand} />
        <code>{hidden ? label : id}</code>
        {!hidden && <small>{title}</small>}
        {!due && marks.includes('retested') && <i>retested</i>}
      </button>
    );
  };
  return (
    <nav ref={list} class="case-list" aria-label="Cases" onKeyDown={(event) => moveByArrows(event, 'button')}>
      {taking.map(line)}
      {skipped.length > 0 && <h2>{counted(skipped.length, 'case')} that cannot run</h2>}
      {skipped.map(line)}
    </nav>
  );
}
