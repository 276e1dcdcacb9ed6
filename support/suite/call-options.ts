import { type Element, type Glossary, parseWord, WordError } from '../codec';
import { type Cell, keyOf } from '../language/cells';
import * as p from '../pdus';

const ROWS = {
  basicServiceInformation: p.basicServiceInformation,
  hookMethodSelection: p.hookMethodSelection,
  simplexDuplexSelection: p.simplexDuplexSelection,
};
const NO_ROLES: Glossary = { options: {}, lookup: () => undefined };
const BY_COMMUNICATION_TYPE = ['individual', 'group', 'group.acknowledged', 'group.broadcast'];
const [SPEECH, UNPROTECTED_DATA] = [0, 1];

/** A value that is captured, or wrongly written, is left for the run. */
function valueIn(cells: readonly Cell[], key: keyof typeof ROWS): number | undefined {
  const cell = cells.findLast(({ name }) => keyOf(ROWS, name) === key);
  try {
    return cell && parseWord(ROWS[key] as Element<number>, cell.text, NO_ROLES);
  } catch (error) {
    if (error instanceof WordError) return undefined;
    throw error;
  }
}

/** The PICS options of the kind of call that a set-up with these rows asks for. */
export function optionsOfCall(cells: readonly Cell[], toGroup: boolean): string[] {
  const service = valueIn(cells, 'basicServiceInformation') ?? p.BASIC_SERVICE[toGroup ? 'groupSpeech' : 'speech'];
  const [mode, type] = [p.circuitMode(service), p.communicationType(service)];
  const individual = type === 0;
  const needed = {
    [individual ? 'individual' : 'group']: true,
    [BY_COMMUNICATION_TYPE[type] as string]: true,
    direct: individual && valueIn(cells, 'hookMethodSelection') === 0,
    duplex: valueIn(cells, 'simplexDuplexSelection') === 1,
    data: mode !== SPEECH,
    'data.protected': mode > UNPROTECTED_DATA,
    [mode === SPEECH ? 'speech.proprietary' : 'data.multislot']: p.slotsOrCodec(service) !== 0,
    encryption: p.isEncrypted(service),
  };
  return Object.keys(needed).filter((option) => needed[option]);
}
