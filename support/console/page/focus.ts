/** Where the keyboard goes while a prompt is up. */

const find = (selector: string): HTMLElement | null => document.querySelector(selector);

/** The field that was refused, or else the first. A confirmation has none, and starts on its question. */
const promptTarget = (): HTMLElement | null =>
  find('.prompt .field:has(.problem) input') ??
  find('.prompt .field:first-of-type input:checked') ??
  find('.prompt .field input') ??
  find('.prompt.confirmation h2') ??
  find('.prompt .primary');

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
