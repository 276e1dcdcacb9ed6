/** Pauses and stops one campaign. A pause begins when the case in hand has ended, and keeps the links open. */
export class Brake {
  state: 'running' | 'pausing' | 'paused' | 'stopping' = 'running';
  private readonly interruption = new AbortController();
  private goOn: (() => void) | undefined;

  get signal(): AbortSignal {
    return this.interruption.signal;
  }

  async beforeCase(): Promise<void> {
    if (this.state !== 'pausing') return;
    this.state = 'paused';
    await new Promise<void>((resolve) => (this.goOn = resolve));
  }

  pause(): void {
    if (this.state === 'running') this.state = 'pausing';
  }

  release(): void {
    if (this.state !== 'stopping') this.state = 'running';
    this.goOn?.();
  }

  stop(): void {
    this.state = 'stopping';
    this.interruption.abort();
    this.release();
  }
}
