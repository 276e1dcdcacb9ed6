import type { VNode } from 'preact';
import type { CaseRow, Conclusion } from '../view.js';
import { useFirstFocus, VerdictBadge } from './parts.js';
import { capitalised, counted } from './words.js';

const TONES: Record<string, string> = { conforms: 'pass', 'does not conform': 'fail', 'not claimed': '' };

function Statements({ iut, rows }: Conclusion['statements'][number]): VNode {
  return (
    <table class="statements" aria-label={`Statements on ${iut}`}>
      <thead>
        <tr>
          <th>{iut}</th>
          <th>Statement</th>
          <th>Cases</th>
        </tr>
      </thead>
      <tbody>
        {rows.map(({ name, title, finding, basis }) => (
          <tr>
            <th scope="row">
              {name} <small>{title}</small>
            </th>
            <td>
              <span class={`badge ${TONES[finding] ?? 'inconc'}`}>{finding}</span>
            </td>
            <td>{basis.join(', ')}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

interface Props {
  conclusion: Conclusion;
  folder: string;
  /** The cases that ran and did not pass. */
  troubles: CaseRow[];
  /** False while the reports are being written. */
  idle: boolean;
  onOpen(id: string): void;
  onRetest(cases: CaseRow[]): void;
}

export function ConclusionPanel({ conclusion, folder, troubles, idle, onOpen, onRetest }: Props): VNode {
  const { statements, notice, files } = conclusion;
  const heading = useFirstFocus<HTMLHeadingElement>();
  return (
    <>
      <section class="card conclusion">
        <h2 ref={heading} tabIndex={-1}>
          Statements
        </h2>
        {notice && <p class="notice">{notice}</p>}
        {statements.map((one) => (
          <Statements {...one} />
        ))}
        <div class="buttons">
          {idle &&
            files.map(({ title, path }) => (
              <a
                class={path.startsWith('conformance.h') ? 'button primary' : 'button'}
                href={`run/${path}`}
                target="_blank"
              >
                {title}
              </a>
            ))}
        </div>
        <p class="hint">
          The run is kept in <code>{folder}</code>.
        </p>
      </section>
      {troubles.length > 0 && (
        <section class="card troubles">
          <header>
            <h2>{counted(troubles.length, 'case')} did not pass</h2>
            {idle && <button onClick={() => onRetest(troubles)}>Retest {troubles.length > 1 ? 'them' : 'it'}</button>}
          </header>
          {troubles.map(({ id, verdict, reason }) => (
            <p key={id}>
              <VerdictBadge verdict={verdict} />{' '}
              <button class="link" onClick={() => onOpen(id)}>
                {id}
              </button>
              <small>{capitalised(reason)}</small>
            </p>
          ))}
        </section>
      )}
    </>
  );
}
