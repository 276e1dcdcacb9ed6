import type { VNode } from 'preact';
import { useRef, useState } from 'preact/hooks';
import type { Reply } from '../../sap/operator/person.js';
import type { Draft, Prompt } from '../view.js';
import { uploadPhoto } from './api.js';
import { TextDialog, useShortcut } from './parts.js';

/** Alt and its first letter press it. */
function Control({ name, enabled, onPress }: { name: string; enabled: boolean; onPress(): void }): VNode {
  const letter = name.charAt(0);
  const press = (): void => void (enabled && onPress());
  useShortcut(`Alt+Key${letter}`, press);
  return (
    <button type="button" aria-disabled={!enabled} aria-keyshortcuts={`Alt+${letter}`} onClick={press}>
      {name} <kbd aria-hidden>Alt+{letter}</kbd>
    </button>
  );
}

interface Props {
  prompt: Prompt;
  draft: Draft;
  onNote(text: string): void;
  send(reply: Reply): Promise<boolean>;
}

export function PromptControls({ prompt: { ask, screen, open }, draft, onNote, send }: Props): VNode {
  const [dialog, setDialog] = useState<'skip' | 'note'>();
  const picker = useRef<HTMLInputElement>(null);
  const offers = (control: (typeof screen.controls)[number]): boolean => open && screen.controls.includes(control);
  const close = (): void => setDialog(undefined);
  const keepNote = async (note: string): Promise<boolean> => {
    const kept = await send({ action: 'keep', note, answers: draft.answers });
    if (kept) onNote('');
    return kept;
  };
  const upload = async (input: HTMLInputElement): Promise<void> => {
    const file = input.files?.[0];
    if (file) await uploadPhoto(ask, file);
    input.value = '';
  };
  return (
    <footer>
      <div class="buttons">
        <Control name="Back" enabled={offers('back')} onPress={() => send({ action: 'back' })} />
        <Control name="Repeat" enabled={offers('repeat')} onPress={() => send({ action: 'repeat' })} />
        <Control name="Skip" enabled={offers('skip')} onPress={() => setDialog('skip')} />
        <Control name="Note" enabled={open} onPress={() => setDialog('note')} />
        <Control name="Photo" enabled={open} onPress={() => picker.current?.click()} />
      </div>
      <input
        ref={picker}
        type="file"
        accept="image/jpeg,image/png,image/webp"
        hidden
        onChange={({ currentTarget }) => upload(currentTarget)}
      />
      <ul class="kept" aria-label="Kept with this case">
        {screen.kept.notes.map((note) => (
          <li>Note: {note}</li>
        ))}
        {screen.kept.photos.map((name) => (
          <li>Photo: {name}</li>
        ))}
      </ul>
      {dialog === 'skip' && (
        <TextDialog
          title="Skip this case"
          lines={[{ label: 'Reason', required: true }]}
          action="Skip the case"
          onSubmit={(reason) => send({ action: 'skip', reason })}
          onClose={close}
        >
          <p>The case will not count as passed, and the report will give your reason.</p>
        </TextDialog>
      )}
      {dialog === 'note' && (
        <TextDialog
          title="Add a note"
          lines={[{ label: 'Note', required: true, initial: draft.note, onInput: onNote }]}
          action="Keep the note"
          onSubmit={keepNote}
          onClose={close}
        >
          <p>It is kept with this case.</p>
        </TextDialog>
      )}
    </footer>
  );
}
