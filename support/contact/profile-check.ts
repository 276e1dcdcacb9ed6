import { isUnsupported, refusal } from '../links/at/finals';
import type { Ask } from '../links/at/identify';
import type { Answer } from '../links/at/link';
import {
  REPORTING_PROFILES,
  voiceProfileCommand,
  voiceProfileIn,
  voiceProfilesOffered,
} from '../links/at/service-profile';
import { type Finding, ok, problem, warning } from './finding';

const ADVICE =
  'allow call control over the PEI in the radio\'s programming, or give a command for that under "pei.init"';
const WILL_REPORT = ok('its service profile lets it report calls on the PEI');

const refuses = (answer: Answer): Finding =>
  problem(`the service profile is refused, so calls may not show on the PEI: ${refusal(answer)}`, ADVICE);

/** Sets the profile as a run would, and puts back the one that was in force. */
async function tryProfiles(ask: Ask, held: number): Promise<Finding> {
  const refusals: Answer[] = [];
  for (const profile of REPORTING_PROFILES) {
    const answer = await ask(voiceProfileCommand(profile));
    if (!answer.ok) refusals.push(answer);
    else {
      const back = await ask(voiceProfileCommand(held));
      return back.ok
        ? WILL_REPORT
        : warning(`its service profile is changed: ${refusal(back)}`, 'switch it off and on');
    }
  }
  return refuses(refusals.at(-1) as Answer);
}

/** Whether a run can get the radio to report voice calls (EN 300 392-5 clause 6.14.4). It is asked before it is tried. */
export async function checkVoiceProfile(ask: Ask): Promise<Finding> {
  const read = await ask('AT+CTSP?');
  if (read.final === undefined || isUnsupported(read.final))
    return ok('it shows no service profile (AT+CTSP is optional), so only a run can tell whether it reports calls');
  if (!read.ok) return refuses(read);
  const held = voiceProfileIn(read.rows);
  if (held !== undefined && REPORTING_PROFILES.includes(held)) return WILL_REPORT;

  const test = await ask('AT+CTSP=?');
  const offered = voiceProfilesOffered(test.rows);
  if (offered && !offered.some((profile) => REPORTING_PROFILES.includes(profile)))
    return problem('no service profile on offer (AT+CTSP=?) lets it report voice calls on the PEI', ADVICE);
  if (held !== undefined) return tryProfiles(ask, held);
  if (offered) return WILL_REPORT;
  return test.ok ? ok('it has service profiles, and a run will ask it to report calls') : refuses(test);
}
