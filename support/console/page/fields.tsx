import type { VNode } from 'preact';
import type { Answers, Field } from '../../sap/operator/person.js';
import { moveByArrows } from './focus.js';
import { capitalised } from './words.js';

interface Props {
  field: Field;
  value: Answers[string] | undefined;
  onChange(value: Answers[string]): void;
}

function Remarks({ field: { hint, problem } }: { field: Field }): VNode {
  return (
    <>
      {hint && <small>{capitalised(hint)}</small>}
      {problem && (
        <strong class="problem" role="alert">
          {capitalised(problem)}
        </strong>
      )}
    </>
  );
}

/** The key that picks each choice. */
const CHOICE_KEYS = [...'123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ'];

/** A field is one stop of the Tab key. Within it, a choice's key picks it, and the arrows move. */
function pickByKey(event: KeyboardEvent & { currentTarget: HTMLElement }): void {
  if (event.altKey || event.ctrlKey || event.metaKey) return;
  const input = event.currentTarget.querySelectorAll('input')[CHOICE_KEYS.indexOf(event.key.toUpperCase())];
  input?.focus();
  input?.click();
  moveByArrows(event, '[type=checkbox]');
}

function Choices({ field, value = [], onChange }: Props): VNode {
  const { key, label, kind, choices = [], required } = field;
  const several = kind === 'several';
  const picked = [value].flat();
  const toggled = (one: string): string[] =>
    picked.includes(one) ? picked.filter((other) => other !== one) : [...picked, one];
  // A radio button cannot be unticked, so an optional field needs a choice for leaving it empty.
  const offered = several || required ? choices : [...choices, { value: '', label: 'Not shown' }];
  return (
    <fieldset class="field" onKeyDown={pickByKey}>
      <legend class="label">{label}</legend>
      <div class="choices">
        {offered.map((choice, index) => (
          <label key={choice.value}>
            <input
              type={several ? 'checkbox' : 'radio'}
              name={key}
              tabIndex={several && index > 0 ? -1 : undefined}
              value={choice.value}
              required={required && !several}
              checked={picked.includes(choice.value)}
              onChange={() => onChange(several ? toggled(choice.value) : choice.value)}
            />
            <span>{choice.label}</span>
            <kbd aria-hidden>{CHOICE_KEYS[index]}</kbd>
          </label>
        ))}
      </div>
      <Remarks field={field} />
    </fieldset>
  );
}

export function FieldInput(props: Props): VNode {
  const { field, value = '', onChange } = props;
  if (field.kind !== 'text') return <Choices {...props} />;
  return (
    <label class="field text">
      <span class="label">{field.label}</span>
      <input
        type="text"
        name={field.key}
        value={String(value)}
        required={field.required}
        aria-invalid={field.problem !== undefined}
        autocomplete="off"
        spellcheck={false}
        onInput={({ currentTarget }) => onChange(currentTarget.value)}
      />
      <Remarks field={field} />
    </label>
  );
}
