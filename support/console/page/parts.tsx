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

interface TextDialogProps {
  title: string;
  label: string;
  action: string;
  required: boolean;
  initial?: string;
  children?: ComponentChildren;
  onInput?(text: string): void;
  /** Resolves to whether the text was taken. If it was not, the dialog stays open with it. */
  onSubmit(text: string): Promise<boolean>;
  onClose(): void;
}

/** Asks for one line of text. Escape closes it, and the focus goes back to where it was. */
export function TextDialog(props: TextDialogProps): VNode {
  const { title, label, action, required, initial, children, onInput, onSubmit, onClose } = props;
  const dialog = useRef<HTMLDialogElement>(null);
  const input = useRef<HTMLInputElement>(null);
  useLayoutEffect(() => dialog.current?.showModal(), []);
  const submit = async (event: Event): Promise<void> => {
    event.preventDefault();
    if (await onSubmit(input.current?.value ?? '')) dialog.current?.close();
  };
  return (
    <dialog ref={dialog} aria-label={title} onClose={onClose}>
      <form onSubmit={submit}>
        <h2>{title}</h2>
        {children}
        <label class="field">
          <span class="label">{label}</span>
          <input
            ref={input}
            type="text"
            required={required}
            pattern=".*\S.*"
            autocomplete="off"
            defaultValue={initial}
            onInput={({ currentTarget }) => onInput?.(currentTarget.value)}
          />
        </label>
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
