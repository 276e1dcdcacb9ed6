import { eachService } from '../services';
import type { ProfileFamily } from '../services/service';

const families: ProfileFamily[] = [{ 'forwarded-to': 1, forwarding: 1, 'barred incoming and forwarding': 1 }];

eachService((service) => void families.push(...(service.profileFamilies ?? [])));

/** The profiles whose subscribers are provisioned with reference to this one's, if any are. */
export function familyOf(profile: string): ProfileFamily | undefined {
  return families.find((family) => Object.hasOwn(family, profile));
}
