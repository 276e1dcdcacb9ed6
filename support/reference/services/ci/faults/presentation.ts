import { type Fault, misprovision, onSent, swmiFault } from '../../../faults/kit';

/** A SwMI that withholds what it must show. */
export const presentationFaults: Fault[] = [
  swmiFault(
    'ci-privilege-ignored',
    'CI-4.5.1.3-4',
    'Withholds a restricted caller from a user who has the override privilege',
    misprovision((user) => (user.clirOverride = false)),
  ),
  swmiFault(
    'ci-inform4-names-nobody',
    'CI-5.5.1.1.1-1',
    'Sends INFORM4 as if every connected user were restricted',
    onSent('CI INFORM4 COLP PRESENTATION', { connectedUser: undefined }),
  ),
];
