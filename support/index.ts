/** The package's exports. "tetra-ss-conformance/codec" and "tetra-ss-conformance/bridge" load only those parts. */
export * from './exports/codec';
export * from './exports/bridge';

// Steps. These are the harness's own copy of cucumber; steps registered with another copy would not be found.
export { After, AfterAll, Before, BeforeAll, DataTable, Given, Then, When } from '@cucumber/cucumber';
export type { CaseRun } from './testers/case-run';
export { type Cell, cellsOf } from './language/cells';
export type { TnssWorld } from './run/step-library';

// Drivers.
export type { Identification } from './links/at/identify';
export { NoAnswerError, type Traffic } from './links/monitor';
export { LineSplitter } from './links/lines';
export { Signal } from './links/clock';
export {
  type Delivery,
  type DriverContext,
  type DriverFactory,
  RefusedError,
  type SapDriver,
  UnableError,
} from './sap/driver';
export type { Primitive, PrimitiveSpec } from './sap/primitive';
export { PRIMITIVES } from './sap/primitives';

// Services.
export type { Call, Leg, TrackedMessage } from './calls/call';
export type { Exploration, Move, Option } from './explore/move';
export type { Scene } from './explore/scene';
export type { Breach, Gaps, Held, Knowledge, Monitor, Outcome, Watched } from './judge/monitor';
export type { Conduct } from './language/conduct';
export { primitive } from './sap/primitive';
export type { ApplicationContext, ServiceApplication } from './sap/service-application';
export type { Wording } from './sap/operator/wording';
export type { PicsOption, Service, StatementRow } from './services';

// Recordings.
export type {
  FoundPdu,
  RecordedPdu,
  RecordingEvent,
  RecordingParser,
  RecordingReader,
  RecordingSink,
} from './recordings/reader';
export { Recording } from './recordings/recording';
export { bytesOf, type SourceOptions } from './recordings/source';
export { judgeRecordings, type RecordingOptions } from './run/judge-recordings';

// The runner.
export { InputError } from './bench/text-file';
export { type CaseResult, exitCode, type Results, type Trace, type TraceEntry, type Verdict } from './judge/results';
export { type CampaignOptions, runCampaign } from './run/campaign';
export type { Field, Person, Reply, Screen } from './sap/operator/person';
export { writeOutputs } from './report/outputs';
export type { RunRecord } from './report/record';
export { loadResults } from './report/store';
