import { isExternalProfile } from '../bench/profiles';
import { provision, withdraw } from '../bench/provision';
import { sameBits } from '../calls/message';
import type { Calibration } from '../judge/results';
import { codingRegistry } from '../pdus';
import type { CaseRun } from '../testers/case-run';
import { Network } from '../testers/network';
import { isOnAir } from '../testers/roster';
import { Terminals } from '../testers/terminals';
import { Postamble } from './postamble';
import type { Session } from './session';

const LISTEN_FOR_COPIES_MS = 1000;

/** Any user who is on the air will do, and an ordinary one best. */
async function castProbingUser(run: CaseRun): Promise<void> {
  const { bench, cast } = run;
  const isUser = (profile: string): boolean =>
    isOnAir(profile) && !isExternalProfile(profile) && !/group/.test(profile);
  const listed = ['ordinary', ...Object.keys(bench.subscribers)]
    .filter(isUser)
    .flatMap((one) => bench.subscribers[one] ?? []);
  // A command that cannot provide one is left for the cases to report.
  const user = listed[0] ?? (bench.provision && (await provision(bench, 'ordinary').catch(() => undefined)));
  if (!user) return;
  if (!listed[0]) run.afterwards.push(() => withdraw(bench, 'ordinary', user));
  cast.add({ ...user, role: 'witness', group: false, onAir: true });
}

function longestCopyGap({ recorder }: CaseRun): number | undefined {
  const messages = [...recorder.messages.keys()];
  const gaps = messages.flatMap((message, i) => {
    const before = message.copy ? messages.slice(0, i).findLast((one) => sameBits(one, message)) : undefined;
    return before ? [Math.ceil(message.time - before.time)] : [];
  });
  return gaps.length > 0 ? Math.max(...gaps) : undefined;
}

/** Finds out what the testers and the judge must know of an IUT, in the same way whichever cases are to run. */
export async function calibrate(run: CaseRun, session: Session): Promise<Calibration> {
  const { airTester, bench, recorder, inbox } = run;
  const postamble = new Postamble(run, session);
  const found: Calibration = { isiProbes: [], observedCodings: [] };
  recorder.phase = 'postamble';
  if (airTester instanceof Terminals) {
    await castProbingUser(run);
    await postamble.attempt(async () => (found.airProbe = await airTester.calibrate()));
  } else if (airTester instanceof Network) {
    await postamble.attempt(() => airTester.probe());
    if (bench.group === undefined && bench.pics.group !== false)
      await postamble.attempt(async () => (found.hearsGroup = await airTester.hearsGroup(run.cast.get('G'))));
  }
  for (const neighbour of run.neighbours)
    await postamble.attempt(async () => (await neighbour.calibrate()) && found.isiProbes.push(neighbour.settings.name));
  if (airTester)
    await postamble.attempt(() => inbox.until(() => false, Math.min(bench.timers.silence, LISTEN_FOR_COPIES_MS)));
  for (const action of run.afterwards) await action().catch(() => undefined);

  const { borneOut, doubted } = recorder.codings;
  const open = (id: string): boolean => codingRegistry.get(id)?.kind === 'framing' && !codingRegistry.get(id)?.settled;
  const { caveats, acceptedCodings } = session.startUp;
  const observed = [...borneOut].filter((id) => open(id) && !doubted.has(id));
  return {
    ...found,
    copyGapMs: longestCopyGap(run),
    observedCodings: [...new Set([...observed, ...Object.keys(acceptedCodings)])].sort(),
    ...(Object.keys(acceptedCodings).length > 0 && { acceptedCodings: { ...acceptedCodings } }),
    ...(caveats.size > 0 && { caveats: [...caveats] }),
  };
}
