import { CodecError, decode } from '../codec';
import type { Cast } from '../language/cast';
import type { CleanUp } from '../language/conduct';
import { conductOf, isClaimed, serviceOf } from '../language/service-of';
import { tryDecode } from '../links/monitor';
import { ss, type SsPdu } from '../pdus';
import type { Stage } from './tester';

function cleanUpAfter(sent: SsPdu, cast: Cast): CleanUp[] {
  if (sent.pdu !== 'RAW SS PDU') return conductOf(sent.pdu).cleanUp?.(sent, cast) ?? [];
  const coded = tryDecode(() => decode(ss, sent.bits, cast.glossary('send').options));
  return coded instanceof CodecError || coded.value.pdu === 'RAW SS PDU' ? [] : cleanUpAfter(coded.value, cast);
}

/** The requests that take back what a case may have changed in a SwMI, each once. */
export class CleanUpList {
  private readonly due = new Map<string, { send(): void; answer?: string }>();

  constructor(private readonly stage: Stage) {}

  /** The names of the SS PDUs that should have confirmed them, and have not come. */
  get unconfirmed(): string[] {
    const { inbox, bench } = this.stage;
    const awaited = [...this.due.values()].flatMap(({ answer }) => {
      const service = serviceOf(answer ?? '');
      return answer && service && isClaimed(service, bench.pics) ? [answer] : [];
    });
    for (const { name } of inbox.observations.filter((one) => one.message?.belongs === 'clean-up')) {
      const index = name.endsWith('NOT SUPPORTED') ? 0 : awaited.indexOf(name);
      if (index >= 0) awaited.splice(index, 1);
    }
    return awaited;
  }

  async confirmed(): Promise<void> {
    await this.stage.inbox.until(() => this.unconfirmed.length === 0);
  }

  /** `route` tells apart the ways by which `resend` reaches the SwMI. */
  note(sent: readonly SsPdu[], route: unknown, resend: (ssPdu: SsPdu) => void): void {
    for (const { request, answer } of sent.flatMap((one) => cleanUpAfter(one, this.stage.cast)))
      this.due.set(JSON.stringify([route, request]), { send: () => resend(request), answer });
  }

  /** May be run again, on a new link, if the first time went into a dead one. */
  run(): void {
    for (const { send } of this.due.values()) send();
  }
}
