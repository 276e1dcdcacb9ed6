import type { VNode } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import type { Answers, Field, Reply, Screen } from '../../sap/operator/person.js';
import type { Draft, Prompt } from '../view.js';
import { command } from './api.js';
import { FieldInput } from './fields.js';
import { focusPrompt } from './focus.js';
import { PromptControls } from './prompt-controls.js';
import { capitalised } from './words.js';

const appears = ({ when }: Field, answers: Answers): boolean => !when || answers[when.key] === when.value;

function Heading({ screen: { case: heading, radio } }: { screen: Screen }): VNode {
  const { label, purpose, attempt } = heading;
  return (
    <header>
      <p class="eyebrow">
        <code>{label}</code>
        {attempt > 1 && <span class="badge">attempt {attempt}</span>}
        {radio && <span class="badge now">{capitalised(radio)}</span>}
      </p>
      <p class="purpose">{purpose}</p>
    </header>
  );
}

function submitLabel({ kind, question, listening, closing }: Screen): string {
  if (closing) return 'Finish the run';
  if (listening) return 'Done, but nothing happened';
  if (kind === 'confirmation') return 'Yes, that is right';
  return question === undefined ? 'Done' : 'Answer';
}

/** One screen. It is made anew for the next, and so starts from the draft that the server has kept. */
export function PromptPanel({ prompt }: { prompt: Prompt }): VNode {
  const { ask, screenKey, screen, open } = prompt;
  const { kind, instructions, listening, question, advice, recap } = screen;
  const [typed, setTyped] = useState(prompt.draft);
  const draft = { ...typed, answers: { ...screen.answers, ...typed.answers } };
  const fields = screen.fields.filter((field) => appears(field, draft.answers));

  const asksSomething = screen.fields.length > 0 || question !== undefined;
  const problems = screen.fields.map(({ problem }) => problem).join('');
  useLayoutEffect(() => document.querySelector('.prompt')?.scrollIntoView(), []);
  useLayoutEffect(() => focusPrompt(asksSomething), [asksSomething, problems, listening]);

  const change = (part: Partial<Draft>): void => {
    setTyped({ ...draft, ...part });
    void command('draft', { screenKey, ...draft, ...part });
  };
  const send = (reply: Reply): Promise<boolean> => command('reply', { ask, ...reply });
  const submit = (event: Event): void => {
    event.preventDefault();
    const given = Object.entries(draft.answers).filter(([key]) => fields.some((field) => field.key === key));
    if (open) void send({ action: 'answer', answers: Object.fromEntries(given) });
  };

  return (
    <section class={`card prompt ${kind}`} aria-label="Prompt" aria-busy={!open} data-ask={ask}>
      <Heading screen={screen} />
      <form onSubmit={submit}>
        <ol class="instructions" tabIndex={-1} aria-live="polite">
          {instructions.map(({ text, done }) => (
            <li class={done ? 'done' : ''}>{text}</li>
          ))}
        </ol>
        {question && <h2 tabIndex={-1}>{question}</h2>}
        {advice && <p class="hint">{advice}</p>}
        {listening && <p class="hint">The case goes on by itself when the harness hears the radio.</p>}
        <ul class="recap">
          {recap.map((line) => (
            <li>{line}</li>
          ))}
        </ul>
        <div class="fields">
          {fields.map((field) => (
            <FieldInput
              key={field.key}
              field={field}
              value={draft.answers[field.key]}
              onChange={(value) => change({ answers: { ...draft.answers, [field.key]: value } })}
            />
          ))}
        </div>
        <div class="buttons">
          <button class={listening ? '' : 'primary'} aria-disabled={!open}>
            {submitLabel(screen)} {fields.length > 0 && <kbd aria-hidden>Enter</kbd>}
          </button>
          {kind === 'confirmation' && screen.controls.includes('back') && (
            <button type="button" aria-disabled={!open} onClick={() => open && send({ action: 'back' })}>
              No, go back
            </button>
          )}
        </div>
      </form>
      <PromptControls prompt={prompt} draft={draft} onNote={(note) => change({ note })} send={send} />
    </section>
  );
}
