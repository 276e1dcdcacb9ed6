/** Small pieces that several screens share. */
import type { ComponentChildren, RefObject, VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Verdict } from '../../judge/results.js';

export function VerdictBadge({ verdict }: { verdict: Verdict }): VNode {
  return (
    <span class={`badge ${verdict.toLowerCase()}`}>
      {verdict === 'NOT_APPLICABLE' ? 'N/A' : verdict.replace('_', ' ')}
    </span>
  );
}

/** Gives an element the focus when it appears. */
export function useFirstFocus<T extends HTMLElement>(): RefObject<T | null> {
  const element = useRef<T>(null);
  useLayoutEffect(() => element.current?.focus({ preventScroll: true }), []);
  return element;
}

/** Hears a key anywhere on the page, unless a dialog is open. `keys` is a code, such as "F2" or "Alt+KeyB". */
export function useShortcut(keys: string, action: () => void): void {
  useLayoutEffect(() => {
    const listener = (event: KeyboardEvent): void => {
      const pressed = `${event.altKey ? 'Alt+' : ''}${event.code}`;
      if (pressed !== keys || event.ctrlKey || event.metaKey || document.querySelector('dialog[open]')) return;
      event.preventDefault();
      if (!event.repeat) action();
    };
    document.addEventListener('keydown', listener);
    return () => document.removeEventListener('keydown', listener);
  });
}

interface TextLine {
  label: string;
  required?: boolean;
  initial?: string;
  onInput?(text: string): void;
}

interface TextDialogProps {
  title: string;
  lines: TextLine[];
  action: string;
  children?: ComponentChildren;
  /** Gets a text for each line, and resolves to whether they were taken. If not, the dialog stays open with them. */
  onSubmit(...texts: string[]): Promise<boolean>;
  onClose(): void;
}

/** Asks for lines of text. Escape closes it, and the focus goes back to where it was. */
export function TextDialog({ title, lines, action, children, onSubmit, onClose }: TextDialogProps): VNode {
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => dialog.current?.showModal(), []);
  const submit = async (event: Event & { currentTarget: HTMLFormElement }): Promise<void> => {
    event.preventDefault();
    const texts = [...event.currentTarget.querySelectorAll('input')].map(({ value }) => value);
    if (await onSubmit(...texts)) dialog.current?.close();
  };
  return (
    <dialog ref={dialog} aria-label={title} onClose={onClose}>
      <form onSubmit={submit}>
        <h2>{title}</h2>
        {children}
        {lines.map(({ label, required, initial, onInput }) => (
          <label class="field">
            <span class="label">{label}</span>
            <input
              type="text"
              required={required}
              pattern=".*\S.*"
              autocomplete="off"
              defaultValue={initial}
              onInput={({ currentTarget }) => onInput?.(currentTarget.value)}
            />
          </label>
        ))}
        <div class="buttons">
          <button class="primary">{action}</button>
          <button type="button" onClick={() => dialog.current?.close()}>
            Cancel
          </button>
        </div>
      </form>
    </dialog>
  );
}
