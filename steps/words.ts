import { cellsOf, parsePhrase } from '../support/language/cells';
import { optionsOfCall } from '../support/suite/call-options';
import type { Needs, Table } from '../support/suite/needs';

/** The pieces that step patterns are made of. */
export const ROLE = '[A-Z]\\d*';
export const ROLES = `${ROLE}(?:(?:, | and )${ROLE})*`;
export const SAP_USER = `the user|radio ${ROLE}`;
export const PARTY = `(?:user|group|radio|external party) ${ROLE}`;
export const NEIGHBOUR = 'neighbour N\\d+';
/** A PDU or primitive name begins with a capital, which tells it from "no", "nothing" and "the bits". */
export const MESSAGE = '[A-Z][^:"]*';

export function pattern(source: string): RegExp {
  return new RegExp(`^${source}$`);
}

export function rolesIn(list: string): string[] {
  return list.split(/, | and /);
}

export function isSapUser(who: string): boolean {
  return who === 'the user' || who.startsWith('radio');
}

/** Notes the link by which the harness plays `who`. */
export function needsLink(needs: Needs, who: string): void {
  if (who.startsWith('neighbour')) needs.neighbours.add(who.slice('neighbour '.length));
  else if (!isSapUser(who)) needs.air = true;
}

/** Notes the PICS options of a set-up with these rows. */
export function needsCall(needs: Needs, toGroup: boolean, table: Table = []): void {
  for (const option of optionsOfCall(cellsOf(table), toGroup)) needs.options.add(option);
}

export function needsPrimitive(needs: Needs, point: string, name: string, upward: boolean, table: Table = []): void {
  needs.primitives.push({ point, name, upward, cells: cellsOf(table) });
}

export function needsToObserve(needs: Needs, who: string, message: string, table: Table): void {
  needsLink(needs, who);
  if (isSapUser(who))
    for (const name of parsePhrase(message).items.flat()) needsPrimitive(needs, who, name, true, table);
}
