import { type Channel, pipe } from '../support/links/channel';
import { VirtualClock } from '../support/links/clock';
import type { Traffic } from '../support/links/monitor';
import type { Delivery, DriverContext } from '../support/sap/driver';
import type { Primitive } from '../support/sap/primitive';

export const OK = '\r\nOK\r\n';

/** What a driver needs, with lists of all that it reports. */
export function driverContext(clock: VirtualClock, port?: Channel) {
  const seen = {
    traffic: [] as Traffic[],
    disturbances: [] as string[],
    delivered: [] as (Primitive & Delivery)[],
    refusals: [] as { why: string; unsupported?: boolean }[],
  };
  const context: DriverContext = {
    clock,
    timers: { response: 5000, silence: 1000 },
    codec: {},
    settings: { init: [], reset: false, mode: 'local', options: {} },
    gateway: 16_777_184,
    openPort: async () => port!,
    deliver: (primitive, delivery) => seen.delivered.push({ ...primitive, ...delivery }),
    refused: (why, unsupported) => seen.refusals.push({ why, unsupported }),
    restsOn: () => undefined,
    traffic: (traffic) => seen.traffic.push(traffic),
    disturbed: (what) => seen.disturbances.push(what),
  };
  return { context, ...seen };
}

/** A radio that answers each command with what `script` gives, or else OK, in reads of `chunk` bytes. */
export function scriptedRadio(script: (command: string, count: number) => string[] | undefined, chunk = Infinity) {
  const clock = new VirtualClock();
  const [port, far] = pipe(clock);
  const commands: string[] = [];
  const send = (...reads: string[]) => {
    for (const bytes of reads.map((text) => Buffer.from(text, 'latin1')))
      for (let at = 0; at < bytes.length; at += chunk) far.write(bytes.subarray(at, at + chunk));
  };
  far.onData = (bytes) => {
    const command = bytes.toString('latin1').trim();
    if (command.startsWith('AT')) send(...(script(command, commands.push(command)) ?? [OK]));
  };
  return { clock, port, far, commands, send, ...driverContext(clock, port) };
}
