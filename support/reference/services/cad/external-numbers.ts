import type { ExternalRestriction } from '../../../pdus';

/** EN 300 392-9 table 22. */
export const NUMBER_TYPE = {
  all: 0,
  international: 1,
  allButEmergency: 2,
  numberRestricted: 3,
  prefixRestricted: 4,
  numberAllowed: 5,
  prefixAllowed: 6,
} as const;

/** The table leaves these to the network's dialling plan. */
const INTERNATIONAL = /^(\+|00)/;
const EMERGENCY_NUMBER = '112';

/** How closely a rule names a number: a whole number beats any prefix, and a longer prefix a shorter one. */
function closeness({ numberType, digits = '' }: ExternalRestriction, number: string): number | undefined {
  switch (numberType) {
    case NUMBER_TYPE.all:
      return 0;
    case NUMBER_TYPE.international:
      return INTERNATIONAL.test(number) ? 0 : undefined;
    case NUMBER_TYPE.allButEmergency:
      return number === EMERGENCY_NUMBER ? undefined : 0;
    case NUMBER_TYPE.numberRestricted:
    case NUMBER_TYPE.numberAllowed:
      return number === digits ? Infinity : undefined;
    default:
      return number.startsWith(digits) ? digits.length : undefined;
  }
}

/** The table does not rank its rules. Here the closest decides, and of two as close the one that allows. */
export function isRestrictedNumber(rules: readonly ExternalRestriction[], number: string): boolean {
  const allows = ({ numberType }: ExternalRestriction): boolean => numberType >= NUMBER_TYPE.numberAllowed;
  const closest = (some: ExternalRestriction[]): number =>
    Math.max(-1, ...some.map((one) => closeness(one, number) ?? -1));
  return closest(rules.filter((one) => !allows(one))) > closest(rules.filter(allows));
}
