import { PROFILES } from '../bench/profiles';
import { provision, withdraw, wrongAnswer } from '../bench/provision';
import { showSubscriber } from '../bench/subscribers';
import { suggest } from '../bench/suggest';
import { pointOf } from '../language/cast';
import { StepError } from '../language/failure';
import { sameTsi } from '../pdus';
import { UnableError } from '../sap/driver';
import type { CaseRun } from './case-run';
import { isOnAir } from './roster';

/** Gives a role the next subscriber with this profile, from the bench file or from its provisioning command. */
export async function castProfile(test: CaseRun, role: string, group: boolean, profile: string): Promise<void> {
  const { bench, cast } = test;
  if (!Object.hasOwn(PROFILES, profile))
    throw new StepError(`there is no profile "${profile}"${suggest(profile, Object.keys(PROFILES))}`);
  let subscriber = bench.subscribers[profile]?.[cast.all.filter((member) => member.profile === profile).length];
  if (!subscriber) {
    if (!bench.provision)
      throw new UnableError(`the bench file lists too few subscribers with the profile "${profile}"`);
    const provided = (subscriber = await provision(bench, profile));
    const twin = cast.all.find((one) => one.profile && sameTsi(one, provided) && one.number === provided.number);
    if (twin) throw wrongAnswer(profile, `${showSubscriber(provided, bench.mni)} is already ${pointOf(twin)}`);
    test.afterwards.push(() => withdraw(bench, profile, provided));
  }
  const onAir = isOnAir(profile) && subscriber.number === undefined;
  cast.add({ role, group, profile, onAir, ...subscriber });
  if (onAir) await test.airTester?.port.bridge.admit({ ssi: subscriber.ssi, group });
}
