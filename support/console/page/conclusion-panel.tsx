import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { CaseRow, Conclusion } from '../view.js';
import { command } from './api.js';
import { TextDialog, useFirstFocus, VerdictBadge } from './parts.js';
import { capitalised, counted } from './words.js';

const TONES: Record<string, string> = { conforms: 'pass', 'does not conform': 'fail', 'not claimed': '' };

function Statements({ role, rows }: Conclusion['statements'][number]): VNode {
  return (
    <table class="statements" aria-label={`${role} statements`}>
      <thead>
        <tr>
          <th>{role}</th>
          <th>Statement</th>
          <th>Cases</th>
        </tr>
      </thead>
      <tbody>
        {rows.map(({ name, title, finding, basis, codings = [] }) => (
          <tr>
            <th scope="row">
              {name} <small>{title}</small>
            </th>
            <td>
              <span class={`badge ${TONES[finding] ?? 'inconc'}`}>{finding}</span>
            </td>
            <td>
              {basis.join(', ')}
              {codings.length > 0 && `; unconfirmed codings: ${codings.join(', ')}`}
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function ParticularsDialog(props: Conclusion['particulars'] & { onClose(): void }): VNode {
  return (
    <TextDialog
      title="The report's first page"
      lines={[
        { label: 'Client', initial: props.client },
        { label: 'Serial number', initial: props.serialNumber },
        { label: 'Remarks', initial: props.remarks },
      ]}
      action="Write the reports"
      onSubmit={(client, serialNumber, remarks) => command('report', { client, serialNumber, remarks })}
      onClose={props.onClose}
    />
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
  const { statements, notices, particulars, files, written } = conclusion;
  const [editing, setEditing] = useState(false);
  const heading = useFirstFocus<HTMLHeadingElement>();
  return (
    <>
      <section class="card conclusion">
        <h2 ref={heading} tabIndex={-1}>
          Statements
        </h2>
        {notices.map((notice) => (
          <p class="notice">{notice}</p>
        ))}
        {statements.map((one) => (
          <Statements {...one} />
        ))}
        <div class="buttons" hidden={!idle}>
          {files.map(({ title, path }, index) => (
            <a class={index === 0 ? 'button primary' : 'button'} href={`run/${path}`} target="_blank">
              {title}
            </a>
          ))}
          <button onClick={() => setEditing(true)}>
            {files.length > 0 ? 'Client and remarks…' : 'Write the reports…'}
          </button>
        </div>
        <pre class="hint">{written.length > 0 ? written.join('\n') : `The run is kept in ${folder}`}</pre>
        {editing && <ParticularsDialog {...particulars} onClose={() => setEditing(false)} />}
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
