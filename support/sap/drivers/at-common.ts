/** What the at and tnp1 drivers both do in AT mode. */
import { fieldsOf } from '../../links/at/fields';
import type { AtLink } from '../../links/at/link';
import { type DriverContext, UnableError } from '../driver';
import { CallSettings, CLIR_FIELD } from './at-call-settings';
import { type OpenRadio, type Preparation, StartUp } from './at-start-up';
import type { BuiltInContext } from './built-in';

export async function openAt(context: BuiltInContext, preparation: Preparation = {}): Promise<OpenRadio> {
  return new StartUp(await context.openPort(), context, preparation).run();
}

/** Sets the CLIR choice and reads it back. */
export async function readBackClir(
  at: AtLink,
  clir: number,
  context: DriverContext,
  settings = new CallSettings(context.settings.init),
): Promise<void> {
  await settings.setClir((command) => at.command(command), clir);
  let { rows } = await at.command('AT+CTSDC?');
  // A stray final result may have cut the answer short.
  if (rows.length === 0) ({ rows } = await at.command('AT+CTSDC?'));
  const held = rows.map((row) => fieldsOf(row)[CLIR_FIELD]).find((field) => /^\d$/.test(field ?? ''));
  if (held === undefined) throw new UnableError('the radio does not report its CLIR control in answer to AT+CTSDC?');
  context.deliver({ name: 'PEI-CALL-SETTINGS confirm', parameters: { clirControl: Number(held) } });
}
