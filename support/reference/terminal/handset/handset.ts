import { ignore } from '../../../links/channel';
import type { Terminal } from '../terminal';
import { Application } from './application';
import type { Display, Handset, Key } from './keys';
import type { HandsetService } from './part';

const OFF: Display = {
  status: 'Off',
  lines: ['It comes on with the first case.'],
  softKeys: { menu: '', ok: '', back: '' },
};

/** The display and keys, which outlast the terminals that they are fitted to. */
export class SimulatedHandset implements Handset {
  private readonly listeners = new Set<(display: Display) => void>();
  private terminal: Terminal | undefined;
  private application: Application | undefined;

  /** With `hasCable`, the PEI takes incoming calls, and the keys do the rest. */
  constructor(
    private readonly services: readonly HandsetService[],
    private readonly hasCable = false,
  ) {}

  get display(): Display {
    return this.application?.display ?? OFF;
  }

  fitTo(terminal: Terminal): void {
    this.terminal = terminal;
    terminal.handset = {
      indicate: (value) => {
        this.application?.indicate(value);
        this.changed();
      },
      overhear: (request) => this.application?.overhear(request) ?? request,
    };
    this.clear();
  }

  /** Forgets messages and choices, so that a newcomer takes nothing of an earlier case for this one's. */
  clear(): void {
    this.application = this.terminal && new Application(this.terminal, this.services, this.hasCable);
    this.changed();
  }

  press(key: Key): void {
    this.application?.press(key);
    this.changed();
    // Simulated time stands still while a person is asked, and what the key has sent must still travel.
    this.terminal?.rig.clock.deadline(0, ignore);
  }

  onChange(listener: (display: Display) => void): () => void {
    this.listeners.add(listener);
    return () => void this.listeners.delete(listener);
  }

  private changed(): void {
    for (const listener of this.listeners) listener(this.display);
  }
}
