import { type Identification, identify } from '../../links/at/identify';
import { type Answer, AtLink } from '../../links/at/link';
import { explainFinal, fieldsOf } from '../../links/at/results';
import type { Channel } from '../../links/channel';
import { type DriverContext, RefusedError, UnableError } from '../driver';

export function refusal({ command, final = '' }: Answer): string {
  return `the radio answered ${command} with ${explainFinal(final)}`;
}

export async function demand(at: AtLink, command: string): Promise<Answer> {
  const answer = await at.command(command);
  if (!answer.ok) throw new RefusedError(refusal(answer));
  return answer;
}

/** Brings a radio to a known state in AT mode. */
export async function openAt(
  context: DriverContext,
): Promise<{ at: AtLink; port: Channel; identification: Identification }> {
  const port = await context.openPort();
  const at = new AtLink(port, context.clock, context, context.timers.response);
  await at.start();
  if (context.settings.reset) {
    await at.begin('ATZ');
    await at.idle(context.timers.response);
    await at.start();
  }
  await at.stopEcho();
  await at.command('AT+CMEE=1');
  const identification = await identify(at);
  for (const command of context.settings.init) await demand(at, command);
  return { at, port, identification };
}

export interface CallSettings {
  calledType: number;
  area: number;
  hook: boolean;
  /** The basic service information of the air interface. */
  service: number;
  priority: number;
  clir: number;
}

/** EN 300 392-5 clause 6.14.5. Every field is given, since an omitted one may keep its last value. */
export function callSettingsCommand({ calledType, area, hook, service, priority, clir }: CallSettings): string {
  const [mode, encrypted, communication] = [service >> 5, (service >> 4) & 1, (service >> 2) & 3];
  const slotsOrCodec = mode === 0 ? 1 : service & 3;
  const [simplex, requestToTransmit] = [1, 0];
  const fields = [
    mode,
    calledType,
    area,
    hook ? 0 : 1,
    simplex,
    encrypted,
    communication,
    slotsOrCodec,
    requestToTransmit,
    priority,
    clir,
  ];
  return `AT+CTSDC=${fields.join(',')}`;
}

export function clirCommand(clir: number): string {
  return callSettingsCommand({ calledType: 0, area: 0, hook: true, service: 0, priority: 0, clir });
}

/** Sets the CLIR choice and reads it back. */
export async function readBackClir(at: AtLink, clir: number, context: DriverContext): Promise<void> {
  await demand(at, clirCommand(clir));
  let { rows } = await at.command('AT+CTSDC?');
  // A stray final result may have cut the answer short.
  if (rows.length === 0) ({ rows } = await at.command('AT+CTSDC?'));
  const held = rows.map((row) => fieldsOf(row)[10]).find((field) => /^\d$/.test(field ?? ''));
  if (held === undefined) throw new UnableError('the radio does not report its CLIR control in answer to AT+CTSDC?');
  context.deliver({ name: 'PEI-CALL-SETTINGS confirm', parameters: { clirControl: Number(held) } });
}
