import {
  type Coding,
  type Element,
  type Elements,
  group,
  labelled,
  named,
  numberOf,
  type Values,
  when,
  withLength,
} from '../codec';
import { codings } from './codings';
import { byEdition } from './edition';
import { mni } from './identity';
import { nestedSsPdu, type SsPdu } from './ss';

/** Value 1 means the end SwMI in a Facility element, and the sender's home SwMI in U-FACILITY. */
export const ROUTEING = { same: 0, end: 1, home: 1, calledHome: 2, other: 3 } as const;

const namedNetwork = when((scope: Values) => scope.routeing === ROUTEING.other, mni);

/** EN 300 392-9 table 2. */
export const facilityRouteing = {
  routeing: named(
    2,
    byEdition(
      ['Same SwMI', 'End SwMI', 'Home SwMI of called party', 'Other SwMI'],
      ['Same SwMI', 'End SwMI', undefined, 'Other SwMI'],
    ),
  ),
  mni: namedNetwork,
} satisfies Elements;

/** EN 300 392-9 table 4. */
export const callUnrelatedRouteing = {
  routeing: named(2, ['Same SwMI', 'Home SwMI of sender', undefined, 'Other SwMI']),
  mni: namedNetwork,
};

export interface Facility {
  routeing?: number;
  mni?: number;
  ssPdu: SsPdu;
}

const ssPdu = labelled('SS PDU', nestedSsPdu);

export function routedFacility(routed: Coding<boolean>): Element<Facility> {
  return group({
    routeing: when((_, cursor) => cursor.coding(routed), facilityRouteing.routeing),
    mni: namedNetwork,
    ssPdu,
  });
}

export const uplinkFacility = routedFacility(codings.facilityRouteing);
export const downlinkFacility: Element<Facility> = group({ ssPdu });

/** The SS PDUs of U-FACILITY, D-FACILITY and ANF-ISISS. */
export const ssPdus = labelled('SS PDU', numberOf('Number of SS PDUs', 4, withLength(nestedSsPdu)));

/** Every SS PDU that a carrier holds. */
export function carried(carrier: object): SsPdu[] {
  const { ssPdus: list, facility } = carrier as { ssPdus?: SsPdu[]; facility?: Facility[] };
  return list ?? facility?.map((element) => element.ssPdu) ?? [];
}
