import type { VNode } from 'preact';
import type { Key } from '../../reference/terminal/handset/keys.js';
import type { View } from '../view.js';
import { command } from './api.js';

const DIGITS: readonly Key[] = ['1', '2', '3', '4', '5', '6', '7', '8', '9', '*', '0', '#'];
/** The computer's keys, while the radio has the focus. */
const KEYBOARD = new Map<string, Key>([
  ...DIGITS.map((digit) => [digit, digit] as const),
  ['arrowup', 'up'],
  ['arrowdown', 'down'],
  ['enter', 'ok'],
  ['backspace', 'back'],
  ['m', 'menu'],
  ['c', 'call'],
  ['e', 'end'],
  ['p', 'ptt'],
]);

/** The line that up and down have reached begins with "> ", and a line that belongs to the one above is indented. */
function kindOf(line: string): string {
  if (line.startsWith('> ')) return 'cursor';
  return line.startsWith('  ') ? 'detail' : '';
}

const press = (key: Key): void => void command('press', { key });

function typed(event: KeyboardEvent): void {
  const key = KEYBOARD.get(event.key.toLowerCase());
  if (!key || event.altKey || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  if (!event.repeat || key !== 'ok') press(key);
}

function KeyButton({ name, face, hint }: { name: Key; face: string; hint?: string }): VNode {
  return (
    <button
      data-key={name}
      aria-label={`Radio key ${name}`}
      tabIndex={-1}
      onMouseDown={(event) => event.preventDefault()}
      onClick={() => press(name)}
    >
      {face}
      {hint && <kbd>{hint}</kbd>}
    </button>
  );
}

export function Handset({ display: { status, lines, softKeys }, presses }: NonNullable<View['radio']>): VNode {
  return (
    <section
      class="handset"
      aria-label="Simulated radio"
      aria-keyshortcuts="F2"
      tabIndex={0}
      onKeyDown={typed}
      onMouseDown={({ currentTarget }) => currentTarget.focus({ preventScroll: true })}
    >
      <div class="display" role="group" aria-label="Display" data-presses={presses}>
        <p class="status">{status}</p>
        <div class="lines" aria-live="polite">
          {lines.map((line) => (
            <p class={kindOf(line)}>{line}</p>
          ))}
        </div>
        <p class="soft-keys">
          <span>{softKeys.menu}</span>
          <span>{softKeys.ok}</span>
          <span>{softKeys.back}</span>
        </p>
      </div>
      <div class="keys">
        <KeyButton name="menu" face="Menu" hint="M" />
        <KeyButton name="ok" face="OK" hint="↵" />
        <KeyButton name="back" face="Back" hint="⌫" />
        <KeyButton name="call" face="Call" hint="C" />
        <div class="rocker">
          <KeyButton name="up" face="▲" />
          <KeyButton name="down" face="▼" />
        </div>
        <KeyButton name="end" face="End" hint="E" />
        {DIGITS.map((digit) => (
          <KeyButton name={digit} face={digit} />
        ))}
        <KeyButton name="ptt" face="Push to talk" hint="P" />
      </div>
      <p class="legend">
        <kbd>F2</kbd> moves between radio and prompt
      </p>
    </section>
  );
}
