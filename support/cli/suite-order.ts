import type { CaseResult } from '../judge/results';

type Show = (result: CaseResult, amended: boolean) => void;

/** Results from two cores come mixed. This holds each back until those before it have come, so that two runs print alike. */
export class SuiteOrder {
  /** The ids whose first result has not been shown, in order, each with what has come for it. */
  private readonly held: Map<string, Parameters<Show>[]>;

  constructor(
    ids: readonly string[],
    private readonly show: Show,
  ) {
    this.held = new Map(ids.map((id) => [id, []]));
  }

  add(result: CaseResult, amended: boolean): void {
    if (!this.held.get(result.id)?.push([result, amended])) this.show(result, amended);
    for (const [id, waiting] of this.held) {
      if (waiting.length === 0) return;
      this.release(id);
    }
  }

  /** The run is over, and what has not come never will. */
  flush(): void {
    for (const id of this.held.keys()) this.release(id);
  }

  private release(id: string): void {
    for (const [result, amended] of this.held.get(id) ?? []) this.show(result, amended);
    this.held.delete(id);
  }
}
