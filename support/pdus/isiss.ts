import {
  type Body,
  type CodecOptions,
  type Cursor,
  type Element,
  labelled,
  named,
  pdu,
  symbolic,
  type ValueOf,
  type Values,
  when,
} from '../codec';
import { codings } from './codings';
import { is1998 } from './edition';
import { ssPdus } from './facility';
import { address } from './identity';

/** EN 300 392-9 table 27, named "source to destination". "SwMI of MS" is the SwMI where that MS is registered. */
const ROUTES = {
  'SwMI to SwMI': 0,
  'SwMI to SwMI of MS': 1,
  'SwMI of MS to SwMI': 2,
  'SwMI of MS to SwMI of MS': 3,
  'SwMI to MS': 5,
  'MS to SwMI': 6,
};
export type Route = keyof typeof ROUTES;

/** Table 24 of the 1998 draft. */
const ROUTES_1998 = { 'SwMI to SwMI': 0, 'SwMI to MS': 1, 'MS to SwMI': 2 };

const names = Object.keys(ROUTES) as Route[];
const [current, old] = [symbolic(3, names, () => ROUTES), symbolic(2, names, () => ROUTES_1998)];
const routeingOf = (options: CodecOptions): Element<Route | number> => (is1998(options) ? old : current);
const routeing: Element<Route | number> = {
  ...current,
  read: (reader, name, scope) => routeingOf(reader.options).read(reader, name, scope),
  write: (writer, value, name, scope) => routeingOf(writer.options).write(writer, value, name, scope),
};

const common = {
  shape: (declared: Body, cursor: Cursor): Body => ({
    ...declared,
    ending: cursor.coding(codings.isissOBit) ? 'pdu' : 'none',
  }),
  check: (value: Values) => ((value.ssPdus as unknown[]).length === 0 ? 'at least one SS PDU is needed' : undefined),
};

export const callUnrelatedIsiss = pdu('ANF-ISISS', [], {
  ...common,
  type1: {
    routeing,
    destination: when((scope) => / to .*MS$/.test(String(scope.routeing)), labelled('Destination MS', address)),
    source: when((scope) => /MS to /.test(String(scope.routeing)), labelled('Source MS', address)),
    ssPdus,
  },
});

/** EN 300 392-9 table 26. */
export const callRelatedIsiss = pdu('CALL RELATED ANF-ISISS', [], {
  ...common,
  type1: { routeing: named(1, ['To the SwMI', 'To the MS']), ssPdus },
});

export type CallUnrelatedIsiss = ValueOf<typeof callUnrelatedIsiss>;
export type CallRelatedIsiss = ValueOf<typeof callRelatedIsiss>;
