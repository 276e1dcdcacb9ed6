import { needsHome, needsProfile, needsToHearGroup } from '../support/suite/step-needs';
import { castAbroad, castAs, castUnknown, castWithProfile, checkMembership } from '../support/testers/casting';
import { noting } from '../support/testers/vocabulary';
import type { Keywords } from './keywords';

const plain = noting({});
const abroad = noting({ needs: needsHome });
const inNamedGroup = noting({ needs: (needs) => (needs.namedGroup = true) });

/** Who is who. */
export function roleSteps({ Given }: Keywords): void {
  Given('{parties} has/have the profile {profile}', noting({ needs: needsProfile }), function (parties, profile) {
    return castWithProfile(this.tnss, parties, profile);
  });

  Given('{subscribers} is/are unknown to the SwMI', plain, function (subscribers) {
    castUnknown(this.tnss, subscribers);
  });

  Given('{subscribers} belong(s) to {home}', abroad, function (subscribers, home) {
    castAbroad(this.tnss, subscribers, home);
  });

  Given('{subscribers} belong(s) to {home}, with the SSI of {twin}', abroad, function (subscribers, home, twin) {
    castAbroad(this.tnss, subscribers, home, twin);
  });

  Given('{subscriber} has the identity/number {identity}', plain, function (subscriber, identity) {
    castAs(this.tnss, subscriber, identity);
  });

  Given('the terminal is a member of {group}', noting({ needs: needsToHearGroup }), function (group) {
    checkMembership(this.tnss, group);
  });

  Given('both radios are members of {group}', inNamedGroup, function (group) {
    this.tnss.cast.get(group);
  });
}
