import type { VNode } from 'preact';
import type { CaseResult } from '../../judge/results.js';
import type { CaseDetail, CaseRow } from '../view.js';
import { useCaseDetail } from './api.js';
import { useFirstFocus, VerdictBadge } from './parts.js';
import { SequenceChart } from './sequence-chart.js';
import { capitalised } from './words.js';

function Steps({ steps }: Pick<CaseResult, 'steps'>): VNode {
  return (
    <ol class="steps">
      {steps.map(({ keyword, text, table = [], status }) => (
        <li class={status}>
          <b>{keyword}</b> {text}
          {table.map((cells) => (
            <small>{cells.join(': ')}</small>
          ))}
        </li>
      ))}
    </ol>
  );
}

function Record({ detail: { result, sequence, capture, photos, account } }: { detail: CaseDetail }): VNode {
  const { verdict, reason, failure, warnings, requirements, steps } = result;
  const fault = failure?.kind === 'timeout' ? undefined : { entry: failure?.entry, bit: failure?.difference?.bit };
  return (
    <>
      {verdict !== 'PASS' && <p class={`reason ${verdict.toLowerCase()}`}>{capitalised(reason)}</p>}
      <dl>
        {failure && (
          <>
            <dt>Allowed</dt>
            <dd>{failure.allowed}</dd>
          </>
        )}
        {warnings.map((warning) => (
          <>
            <dt>Warning</dt>
            <dd>{warning}</dd>
          </>
        ))}
        <dt>Requirements</dt>
        <dd>{requirements.join(', ')}</dd>
      </dl>
      {account.map((line) => (
        <p>{line}</p>
      ))}
      {photos.map(({ name, mediaType, base64 }) => (
        <img src={`data:${mediaType};base64,${base64}`} alt={`Photo: ${name}`} />
      ))}
      <h3>Steps</h3>
      <Steps steps={steps} />
      {sequence && (
        <>
          <h3>
            Messages{' '}
            <a href={`run/${capture}`} download>
              Capture for Wireshark
            </a>
          </h3>
          <SequenceChart sequence={sequence} fault={fault} />
        </>
      )}
    </>
  );
}

interface Props {
  row: CaseRow;
  discreet: boolean;
  onRetest?(): void;
  onClose(): void;
}

/** One case of the list, opened. */
export function CasePanel({ row, discreet, onRetest, onClose }: Props): VNode {
  const { id, label, title, verdict, marks, due, trace } = row;
  const detail = useCaseDetail(id, `${verdict} ${trace}`);
  const heading = useFirstFocus<HTMLHeadingElement>();
  const hidden = discreet && due;
  return (
    <section class="card case-panel" aria-label="Case" onKeyDown={({ key }) => key === 'Escape' && onClose()}>
      <header>
        <div>
          <p class="eyebrow">
            {!due && <VerdictBadge verdict={verdict} />} <code>{hidden ? label : id}</code> {!due && marks.join(', ')}
          </p>
          <h2 ref={heading} tabIndex={-1}>
            {hidden ? 'This case is still due' : title}
          </h2>
        </div>
        <div class="buttons">
          {onRetest && <button onClick={onRetest}>Retest</button>}
          <button onClick={onClose}>Close</button>
        </div>
      </header>
      {hidden && <p class="hint">Its steps would suggest the answers, so they are shown once it has run.</p>}
      {!hidden && detail && <Record detail={detail} />}
    </section>
  );
}
