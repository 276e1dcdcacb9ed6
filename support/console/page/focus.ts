/** Where the keyboard goes. */

const find = (selector: string): HTMLElement | null => document.querySelector(selector);

/**
 * The field that was refused, or else the first. A confirmation, or a screen that listens to the radio, starts on its
 * text, so that a stray Enter does not answer it.
 */
const promptTarget = (): HTMLElement | null =>
  find('.prompt .field:has(.problem) input') ??
  find('.prompt .field:first-of-type input:checked') ??
  find('.prompt .field input') ??
  find('.prompt.confirmation h2') ??
  find('.prompt > form .primary') ??
  find('.prompt .instructions');

/** A screen with nothing to fill in leaves the keyboard on the simulated radio, if there is one. */
export function focusPrompt(asksSomething: boolean): void {
  if (find('dialog[open]')) return;
  const radio = asksSomething ? null : find('.handset');
  (radio ?? promptTarget())?.focus();
}

export function switchFocus(): void {
  const radio = find('.handset');
  const onRadio = radio?.contains(document.activeElement) ?? true;
  (onRadio ? promptTarget() : radio)?.focus();
}

const ARROW_STEPS: Record<string, number> = { ArrowDown: 1, ArrowRight: 1, ArrowUp: -1, ArrowLeft: -1 };

/** Moves the focus to the next or the previous of the listening element's `items`. */
export function moveByArrows(event: KeyboardEvent & { currentTarget: HTMLElement }, items: string): void {
  const step = ARROW_STEPS[event.key];
  const all = [...event.currentTarget.querySelectorAll<HTMLElement>(items)];
  if (!step || all.length === 0) return;
  event.preventDefault();
  all[all.findIndex((item) => item === event.target) + step]?.focus();
}
