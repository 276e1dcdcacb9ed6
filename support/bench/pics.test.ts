import { describe, expect, it } from 'vitest';
import { service } from '../pdus';
import { addOutsideService } from '../services';
import { claimingAllBut, PICS_OPTIONS, type Pics, resolvePics } from './pics';

const VERSION_1 =
  `group gateway isi isi.isiss isi.group isi.migration authentication clip clir clir.temporary clir.readback
  clir.override clir.inform3 colp colr colr.temporary colr.override colr.inform6 cad cad.restricted cad.dispatcher
  cad.concurrent cad.twoDispatchers cad.activation cad.definition cad.interrogation cad.lists ccbs ccbs.recall ccbs.cancel
  ccbs.list ccbs.group ccbs.cancelled ccbs.failed ccbs.cancellation other.barring other.forwarding other.al`.split(
    /\s+/,
  );

function resolved(answers: Record<string, boolean> | 'all'): Pics {
  return resolvePics(answers === 'all' ? { default: true } : answers, 'swmi', (path, problem) => {
    throw new Error(`${path}: ${problem}`);
  });
}

const later = { question: 'A later option', clause: '1', unlisted: false };
Object.assign(PICS_OPTIONS, { 'cad.later': { ...later, requires: ['cad'] } });
addOutsideService({
  name: 'OWN',
  ssType: 60,
  manufacturer: 1,
  pdus: [service('OWN', 60, 1)('ASK', 1)],
  pics: { own: later },
  statements: [],
  folder: '.',
});

describe('an option that came after version 1', () => {
  it('has an unlisted answer, and no older option needs it unless that is yes', () => {
    const answering = Object.keys(PICS_OPTIONS).filter((name) => PICS_OPTIONS[name]!.unlisted === undefined);
    expect(answering.sort()).toEqual([...VERSION_1].sort());
    const needed = VERSION_1.flatMap((name) => PICS_OPTIONS[name]!.requires ?? []);
    expect(needed.filter((name) => PICS_OPTIONS[name]!.unlisted === false)).toEqual([]);
  });

  it('leaves whole a PICS that answers each older option and has no default', () => {
    const stored = Object.fromEntries(VERSION_1.map((name) => [name, true]));
    expect(resolved(stored)).toMatchObject({ cad: true, individual: true, 'cad.later': false });
  });

  it('is not decided by the default', () => {
    expect(resolved({ default: false, group: true, clip: true })).toMatchObject({ individual: true, gateway: false });
    expect(resolved({ default: true })).toMatchObject({ 'cad.later': false, own: false });
  });

  it('takes the answer that is listed', () => {
    const pics = resolved({ default: true, individual: false, 'cad.later': true });
    expect(pics).toMatchObject({ individual: false, group: true, 'cad.later': true });
  });
});

it('refuses a PICS with no kind of call', () => {
  expect(() => resolved({ default: false, individual: false })).toThrow('individual: cannot be "no" while group');
});

describe('claiming all but some options', () => {
  it("says yes to a later option, but not to an outside service's", () => {
    const pics = resolved(claimingAllBut([], 'swmi'));
    expect(Object.keys(pics).filter((name) => !pics[name])).toEqual(['own']);
  });

  it('does not contradict a refusal', () => {
    expect(resolved(claimingAllBut(['cad'], 'swmi'))).toMatchObject({ cad: false, 'cad.later': false, ccbs: true });
  });
});
