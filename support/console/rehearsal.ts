import { handsetSite } from '../run/handset-site';
import { referenceOptions } from '../run/setup';
import type { DeskOptions } from './desk';

/**
 * With no bench file, the simulated radio is worked by its display and keys. A driver, a variant or a fault of the
 * SwMI asks for the references that `tnss run` tests.
 */
export async function withRehearsal(options: DeskOptions): Promise<DeskOptions> {
  if (options.bench !== undefined) return options;
  const reference = await referenceOptions(options);
  const { driver, seed, fault } = reference;
  if (driver !== undefined || seed !== undefined || fault?.device === 'swmi') return options;
  const site = handsetSite(reference);
  return { ...options, sites: [site], handset: site.handset };
}
