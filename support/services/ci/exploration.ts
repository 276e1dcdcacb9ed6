import type { Addition, Allowance, Company, Exploration, Move, Option, Rows } from '../../explore/move';
import type { Scene } from '../../explore/scene';
import { CLIR } from '../../pdus';

const CHOICES = ['Default', 'No restriction', 'Restriction'];
const CLIR_ROW = 'SS-CLIR invocation by calling user';

const COMPANIES: readonly Company[] = [
  { profiles: ['no CLIP', 'CLIR permanent'], pics: ['clip', 'clir'] },
  { profiles: ['no CLIP'], pics: ['clip'] },
  { profiles: ['CLIR permanent', 'group'], pics: ['clir', 'group'] },
  { profiles: ['CLIR permanent', 'forwarding', 'forwarded-to'], pics: ['clir', 'other.forwarding'] },
  { profiles: ['CLIR temporary, default restricted', 'CLIR temporary, default allowed'], pics: ['clir.temporary'] },
  { profiles: ['CLIR permanent', 'override privilege'], pics: ['clir.override'] },
  { profiles: ['CLIR temporary, default allowed', 'override privilege'], pics: ['clir.override', 'clir.temporary'] },
  { profiles: ['CLIR permanent', 'override privilege', 'group with override'], pics: ['clir.override', 'group'] },
  { profiles: ['COLP'], pics: ['colp'] },
  { profiles: ['COLP', 'COLR permanent'], pics: ['colp', 'colr'] },
  { profiles: ['COLR permanent'], pics: ['colr'] },
  {
    profiles: ['COLP', 'COLR temporary, default restricted', 'COLR temporary, default allowed'],
    pics: ['colp', 'colr.temporary'],
  },
  { profiles: ['COLP with override', 'COLR permanent'], pics: ['colr.override'] },
  { profiles: ['COLP with override', 'COLR temporary, default allowed'], pics: ['colr.override', 'colr.temporary'] },
  { profiles: ['COLP', 'forwarding', 'forwarded-to'], pics: ['colp', 'other.forwarding'] },
  { profiles: ['COLP', 'forwarding to COLR', 'forwarded-to with COLR'], pics: ['colp', 'colr', 'other.forwarding'] },
  { profiles: ['COLP', 'group with COLR'], pics: ['colp', 'colr', 'group'] },
  { profiles: ['COLP', 'external party', 'external party, restricted'], pics: ['colp', 'gateway'] },
];

function calling(scene: Scene, who: string): Addition {
  const { dice } = scene;
  if (who.startsWith('neighbour'))
    return {
      rows: { 'SS-CLIR invoked for calling party': scene.claims('clir') ? dice.maybe(0.5, ['Invoked']) : undefined },
    };
  if (!scene.claims('clir.temporary')) return {};
  if (who.startsWith('user')) {
    const hasClir = /CLIR/.test(scene.member(who)?.profile ?? '');
    return { rows: { 'CLIR control': hasClir ? dice.maybe(0.7, CHOICES.slice(1)) : undefined } };
  }
  // Of a live bench's radios, only A is known to have CLIR.
  const choice = who === 'radio B' ? undefined : dice.maybe(who === 'radio A' ? 0.9 : 0.5, CHOICES);
  return choice
    ? { before: [{ text: `${who} issues TNSS-CLIR-INVOCATION request`, rows: { [CLIR_ROW]: choice } }] }
    : {};
}

function answering(scene: Scene, who: string): Addition {
  const choice = scene.claims('colr.temporary') ? scene.dice.maybe(0.6, CHOICES) : undefined;
  if (!choice || !/COLR/.test(scene.member(who)?.profile ?? '')) return {};
  return { ssPdus: ['CI INVOKE COLR'], rows: { 'SS-COLR requested by connected user': choice } };
}

/** The network connects the terminal's call, and says who has answered, or withholds that. */
function presentConnected(scene: Scene): Option {
  const { dice } = scene;
  const isWaiting = (now: Scene): boolean =>
    now.liveLegs.some(({ side, state, unanswered }) => side === 'calling' && state === 'set-up' && !unanswered);
  const make = (): Move => {
    const external = scene.claims('gateway') && dice.chance(0.25);
    const rows: Rows = external
      ? { 'Connected user': 'the gateway', 'External subscriber number': scene.digits() }
      : { 'Connected user': dice.chance(0.8) ? scene.identity() : undefined };
    const text = 'the network sends D-CONNECT with CI INFORM4 COLP PRESENTATION';
    const late = [{ text: 'the network sends D-CONNECT' }, { text: text.replace('D-CONNECT', 'D-INFO'), rows }];
    return {
      steps: dice.chance(0.3) ? late : [{ text, rows }],
      check: { requirement: 'CI-5.1.1.3-1', steps: [{ text: 'the user gets TNSS-COLP-INFORM4 indication' }] },
      when: isWaiting,
    };
  };
  return { weight: scene.claims('colp') && isWaiting(scene) ? 15 : 0, make };
}

/** The choice that radio A made for the call which radio B has been offered, unless that has been checked. */
function uncheckedChoice(scene: Scene): unknown {
  const ofCall = scene.sinceIdle('radio A');
  const shown = scene.received('TNSS-CLIP-INFORM1 indication').filter(({ point }) => point === 'radio B');
  const placed = ofCall.find(({ name }) => name === 'TNCC-SETUP request');
  const offered = scene
    .sinceIdle('radio B')
    .some(({ name, seq }) => name === 'TNCC-SETUP indication' && placed && seq > placed.seq);
  if (!placed || !offered || shown.some(({ state, entry }) => state === 'taken' && entry.seq > placed.seq))
    return undefined;
  return ofCall.findLast(({ name }) => name === 'TNSS-CLIR-INVOCATION request')?.primitive?.parameters.clirInvocation;
}

/** A live bench has no air link for a monitor to watch, so what radio B is shown is checked by a step. */
function checkShown(scene: Scene): Move | undefined {
  const choice = scene.bench.role === 'live' && scene.claims('clip') ? uncheckedChoice(scene) : undefined;
  if (choice !== CLIR.allowed && choice !== CLIR.restricted) return undefined;
  const [requirement, identity] = choice === CLIR.allowed ? ['CI-4.5.1.3-1', 'A'] : ['CI-4.1.3.1-2', 'absent'];
  const rows = { 'Calling line identity': identity };
  return {
    steps: [],
    check: { requirement, steps: [{ text: 'radio B has got TNSS-CLIP-INFORM1 indication', rows }] },
    when: (now) => uncheckedChoice(now) === choice,
    waits: true,
  };
}

/** Either party of a call with an override may be told of it. */
function mayCome(scene: Scene): Allowance[] {
  return scene.calls.flatMap(({ calling: leg, legs }): Allowance[] => {
    const caller = leg && scene.memberAt(leg);
    return legs
      .flatMap((one) => (one.side === 'called' && scene.memberAt(one)) || [])
      .flatMap((called): Allowance[] => {
        if (!caller) return [];
        const [a, b] = [scene.nameOf(caller), scene.nameOf(called)];
        if (called.profile === 'override privilege' && /CLIR/.test(caller.profile ?? ''))
          return [
            [a, 'CI INFORM2 CLIR OVERRIDE'],
            [b, 'CI INFORM3 CLIR OVERRIDE'],
          ];
        if (caller.profile !== 'COLP with override' || !/COLR/.test(called.profile ?? '')) return [];
        return [
          [a, 'CI INFORM6 COLR OVERRIDE'],
          [b, 'CI INFORM5 COLR OVERRIDE'],
        ];
      });
  });
}

export const ciExploration: Exploration = {
  companies: () => COMPANIES,
  options: (scene) => (scene.bench.role === 'terminal' ? [presentConnected(scene)] : []),
  urgent: checkShown,
  worthCalling(scene, { profile = '' }) {
    if (profile.includes('CLIR')) return scene.having(/^override|^no CLIP|^group|^forwarding/);
    return profile.startsWith('COLP') ? scene.having(/COLR|^forwarding/) : [];
  },
  calling,
  answering,
  mayCome,
};
