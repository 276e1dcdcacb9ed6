import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { NAMED_FAULTS } from '../support/reference/faults';
import { type CampaignOptions, runCampaign } from '../support/run/campaign';
import { handsetSite } from '../support/run/handset-site';
import type { Person, Reply, Screen } from '../support/sap/operator/person';
import { scratch } from './cli';
import { personAt } from './radio-user';

export type Site = ReturnType<typeof handsetSite>;

/** Changes what a truthful person does on a screen. Undefined leaves it to them. */
export type Meddler = (
  screen: Screen,
  truthful: () => Promise<Reply>,
  site: Site,
) => Promise<Reply> | Reply | undefined;

interface Options extends CampaignOptions {
  meddle?: Meddler;
  scripted?: boolean;
  closesRun?: boolean;
  withAt?: boolean;
}

/** The paths of a run that has only this feature. */
export function feature(text: string): string[] {
  const path = join(scratch(), 'own.feature');
  writeFileSync(path, text);
  return [path];
}

/** Runs cases on the simulated radio, and keeps every screen. */
export async function attend(
  ids: string[],
  { meddle, scripted, closesRun, withAt, fault: id, ...options }: Options = {},
) {
  const fault = NAMED_FAULTS.find((one) => one.id === id);
  const site = handsetSite({ fault, withAt });
  const user = personAt(site.handset);
  const screens: Screen[] = [];
  const person: Person = {
    scripted,
    closesRun,
    async ask(screen, withdrawn) {
      screens.push(screen);
      const truthful = () => user.ask(screen, withdrawn) as Promise<Reply>;
      return meddle?.(screen, truthful, site) ?? truthful();
    },
  };
  const { folder, results } = await runCampaign({ sites: [site], case: ids, out: scratch(), person, ...options });
  const cases = results.testCases;
  return { folder, cases, screens, verdicts: cases.map(({ verdict }) => verdict) };
}

/** Acts on the first screen that `is` holds for, and on no other. */
export function once(is: (screen: Screen) => boolean, act: Meddler): Meddler {
  let done = false;
  return (screen, ...rest) => {
    if (done || !is(screen)) return undefined;
    done = true;
    return act(screen, ...rest);
  };
}

export function inTurn(...meddlers: Meddler[]): Meddler {
  return (...args) => meddlers.reduce<ReturnType<Meddler>>((reply, one) => reply ?? one(...args), undefined);
}
