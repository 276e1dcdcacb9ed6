import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { Activity, CaseRow, RunView, View } from '../view.js';
import { command } from './api.js';
import { CaseList } from './case-list.js';
import { CasePanel } from './case-panel.js';
import { ConclusionPanel } from './conclusion-panel.js';
import { switchFocus } from './focus.js';
import { Handset } from './handset.js';
import { TextDialog, useShortcut } from './parts.js';
import { PromptPanel } from './prompt-panel.js';
import { RunBar } from './run-bar.js';
import { SequenceChart } from './sequence-chart.js';
import { counted } from './words.js';

const WAITING: Record<Activity, string> = {
  running: 'The harness is at work. You will be asked when it needs you.',
  pausing: 'The run will pause when this case has ended.',
  paused: 'The run is paused, with the links open. Resume it when you are ready.',
  stopping: 'The case in hand is given up, and will be run again when you resume.',
  reporting: 'The reports are being written.',
  idle: 'No case has run yet. When the bench is ready, press Resume.',
};

const isTrouble = ({ verdict, due, takesPart }: CaseRow): boolean => takesPart && !due && verdict !== 'PASS';

function RetestDialog({ cases, onStart, onClose }: { cases: CaseRow[]; onStart(): void; onClose(): void }): VNode {
  const replacesFail = cases.some(({ verdict }) => verdict === 'FAIL');
  const submit = async (reason: string): Promise<boolean> => {
    const started = await command('retest', { cases: cases.map(({ id }) => id), reason });
    if (started) onStart();
    return started;
  };
  return (
    <TextDialog
      title={`Retest ${cases.length === 1 ? cases[0]?.id : counted(cases.length, 'case')}`}
      lines={[{ label: replacesFail ? 'Reason' : 'Reason (optional)', required: replacesFail }]}
      action="Start the retest"
      onSubmit={submit}
      onClose={onClose}
    >
      <p>
        The run keeps every attempt.{' '}
        {replacesFail && 'Replacing a FAIL needs a reason, which the first page of the report lists.'}
      </p>
    </TextDialog>
  );
}

function InHand({ view: { inHand, offer, run } }: { view: View }): VNode {
  const [revealed, setRevealed] = useState(false);
  const discreet = offer.bench.operator && !revealed;
  const row = run?.cases.find(({ id }) => id === inHand?.id);
  return (
    <section class="card" aria-label="Case in hand" hidden={!inHand}>
      <header>
        <h2>{discreet || !row ? 'Messages' : `${row.id}: ${row.title}`}</h2>
        {offer.bench.operator && (
          <label class="hint">
            <input type="checkbox" checked={revealed} onChange={() => setRevealed(!revealed)} /> Show all, which gives
            the answers away
          </label>
        )}
      </header>
      {inHand && <SequenceChart key={inHand.id} sequence={inHand} discreet={discreet} />}
    </section>
  );
}

export function RunScreen({ view, run }: { view: View; run: RunView }): VNode {
  const { activity, prompt, radio, inHand } = view;
  const { operator } = view.offer.bench;
  const [openedId, setOpenedId] = useState<string>();
  const [retesting, setRetesting] = useState<CaseRow[]>();
  useShortcut('F2', switchFocus);

  const idle = activity === 'idle';
  const opened = run.cases.find(({ id }) => id === openedId);
  const conclusion = idle || activity === 'reporting' ? run.conclusion : undefined;
  const withRadio = radio !== null && (activity === 'running' || activity === 'pausing');
  const waiting = !prompt && !conclusion && (operator || activity !== 'running');
  const close = (): void => {
    document.querySelector<HTMLElement>('.case-list [aria-current=true]')?.focus();
    setOpenedId(undefined);
  };

  return (
    <>
      <RunBar run={run} activity={activity} />
      <div class={withRadio ? 'run with-radio' : 'run'}>
        <CaseList cases={run.cases} inHand={inHand?.id} opened={openedId} discreet={operator} onOpen={setOpenedId} />
        <main>
          <div class="upper">
            {prompt && <PromptPanel key={prompt.screenKey} prompt={prompt} />}
            {waiting && <p class="card waiting">{WAITING[activity]}</p>}
          </div>
          {withRadio && <Handset {...radio} />}
          <div class="lower">
            {opened && (
              <CasePanel
                key={opened.id}
                row={opened}
                discreet={operator}
                onRetest={idle && opened.takesPart && !opened.due ? () => setRetesting([opened]) : undefined}
                onClose={close}
              />
            )}
            {!opened && conclusion && (
              <ConclusionPanel
                conclusion={conclusion}
                folder={run.folder}
                troubles={run.cases.filter(isTrouble)}
                idle={idle}
                onOpen={setOpenedId}
                onRetest={setRetesting}
              />
            )}
            {!opened && <InHand view={view} />}
          </div>
        </main>
      </div>
      {retesting && (
        <RetestDialog
          cases={retesting}
          onStart={() => setOpenedId(undefined)}
          onClose={() => setRetesting(undefined)}
        />
      )}
    </>
  );
}
