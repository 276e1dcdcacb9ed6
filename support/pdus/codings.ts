import { register } from './coding-registry';
import { isiCodings } from './isi-codings';
import { tnp1Codings } from './tnp1-codings';

/** The codings of the carriers and of part 9. Each service declares its own. */
export const codings = {
  facilityRouteing: register<boolean>({
    id: 'air.facilityRouteing',
    kind: 'framing',
    default: true,
    settled: true,
    schema: { type: 'boolean' },
    reason:
      'Table 2 of EN 300 392-9 puts routeing in an uplink Facility element; example E.7 of EN 300 392-2 has none.',
  }),
  ...tnp1Codings,
  ...isiCodings,
};
