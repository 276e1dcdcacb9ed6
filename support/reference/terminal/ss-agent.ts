import { ROUTEING, type SsPdu } from '../../pdus';
import { bundles, Repertoire } from '../repertoire';
import type { Rig } from '../rig';
import type { Route, TerminalPart, TerminalService } from './part';

/** Which SS PDUs the terminal takes, and where those that it sends must go. */
export class SsAgent {
  private readonly repertoire: Repertoire;

  constructor(
    services: readonly TerminalService[],
    private readonly parts: readonly TerminalPart[],
    private readonly rig: Rig,
  ) {
    const takes = services.map(({ terminal }) => terminal.takes);
    this.repertoire = new Repertoire(services, takes, rig);
  }

  /** What is group addressed gets no reject (EN 300 392-9 clause 8.2). A broken PDU may be dropped or handed on. */
  screen(
    ssPdus: readonly SsPdu[],
    group: boolean,
    callIdentifier?: number,
  ): { accepted: SsPdu[]; rejections: SsPdu[] } {
    const [accepted, rejections]: [SsPdu[], SsPdu[]] = [[], []];
    for (const ssPdu of ssPdus) {
      const rejection = this.repertoire.rejectionOf(ssPdu);
      if (rejection && !group) rejections.push(rejection);
      if (!rejection && (ssPdu.pdu !== 'RAW SS PDU' || (ssPdu.bits.length > 11 && this.rig.latitude.sometimes())))
        accepted.push(ssPdu);
      for (const part of this.parts) part.received?.(ssPdu, callIdentifier);
    }
    return { accepted, rejections };
  }

  bundles(ssPdus: SsPdu[]): SsPdu[][] {
    return bundles(ssPdus, this.rig);
  }

  routeOf(ssPdu: SsPdu): Route {
    return this.parts.map((part) => part.routeOf?.(ssPdu)).find(Boolean) ?? { routeing: ROUTEING.same };
  }
}
