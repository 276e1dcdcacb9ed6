import { ROUTEING, spellOut, type SsPdu } from '../../pdus';
import type { Rig } from '../rig';
import { bundles, rejectionOf, type Repertoire } from '../support';

const REPERTOIRE: Repertoire = {
  'CI EXTERNAL NUMBER PARAMETERS CLIP': 'clip',
  'CI INFORM2 CLIR OVERRIDE': 'clir.override',
  'CI INFORM3 CLIR OVERRIDE': 'clir.inform3',
  'CI INFORM4 COLP PRESENTATION': 'colp',
  'CI EXTERNAL NUMBER PARAMETERS COLP': 'colp',
  'CI INFORM5 COLR OVERRIDE': 'colr.override',
  'CI INFORM6 COLR OVERRIDE': 'colr.inform6',
  'CAD INTERCEPTED': 'cad.restricted',
  'CAD DIVERTED': 'cad.restricted',
  'CAD ACCEPTED': 'cad.restricted',
  'CAD REJECTED': 'cad.restricted',
  'CAD REQUEST': 'cad.dispatcher',
  'CAD CANCEL': 'cad.dispatcher',
  'CAD ACTIVATE ACK': 'cad.activation',
  'CAD DEACTIVATE ACK': 'cad.activation',
  'CAD DEFINE ACK': 'cad.definition',
  'CAD INTERROGATE ACK': 'cad.interrogation',
  'CCBS CALL-INFORMATION-RETENTION': 'ccbs',
  'CCBS CALL-INFORMATION-RELEASE': 'ccbs',
  'CCBS REQUEST ACK': 'ccbs',
  'CCBS CANCELLED': 'ccbs',
  'CCBS FAILED': 'ccbs',
  'CCBS USER-B-FREE': 'ccbs',
  'CCBS RECALL': 'ccbs.recall',
  'CCBS CANCEL ACK': 'ccbs.cancel',
  'CCBS LIST ACK': 'ccbs.list',
};

interface Route {
  routeing: number;
  mni?: number;
  /** The call in which the request being answered came. */
  callIdentifier?: number;
}

/** The terminal's part in the services: which SS PDUs it takes, and where those that it sends must go. */
export class SsAgent {
  private readonly requests = new Map<number, Omit<Route, 'routeing'>>();

  constructor(
    private readonly mni: number,
    private readonly rig: Rig,
  ) {}

  /** What is group addressed gets no reject (EN 300 392-9 clause 8.2). A broken PDU may be dropped or handed on. */
  screen(
    ssPdus: readonly SsPdu[],
    group: boolean,
    callIdentifier?: number,
  ): { accepted: SsPdu[]; rejections: SsPdu[] } {
    const [accepted, rejections]: [SsPdu[], SsPdu[]] = [[], []];
    for (const ssPdu of ssPdus) {
      const rejection = rejectionOf(ssPdu, REPERTOIRE, this.rig);
      if (rejection && !group) rejections.push(rejection);
      if (!rejection && (ssPdu.pdu !== 'RAW SS PDU' || (ssPdu.bits.length > 11 && this.rig.latitude.sometimes())))
        accepted.push(ssPdu);
      if (ssPdu.pdu === 'CAD REQUEST') this.requests.set(ssPdu.interceptedCall, { mni: ssPdu.mni, callIdentifier });
    }
    return { accepted, rejections };
  }

  bundles(ssPdus: SsPdu[]): SsPdu[][] {
    return bundles(ssPdus, this.rig);
  }

  /** A dispatcher's answer goes to the intercepting SwMI, and management to the managed user's home. */
  routeOf(ssPdu: SsPdu): Route {
    const request = 'interceptedCall' in ssPdu ? this.requests.get(ssPdu.interceptedCall) : undefined;
    const managed = 'restrictedUser' in ssPdu ? ssPdu.restrictedUser : [];
    const [user] = 'from' in managed || Array.isArray(managed) ? (spellOut(managed) ?? []) : [managed];
    const mni = request?.mni ?? user?.mni;
    const elsewhere = mni !== undefined && (mni !== this.mni || request !== undefined);
    if (elsewhere) return { ...request, routeing: ROUTEING.other, mni };
    return {
      callIdentifier: request?.callIdentifier,
      routeing: user ? this.rig.latitude.pick(ROUTEING.same, ROUTEING.home) : ROUTEING.same,
    };
  }
}
