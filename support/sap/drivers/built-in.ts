import type { Identity } from '../../pdus';
import type { DriverContext, SapDriver } from '../driver';
import type { Occasion } from '../operator/occasion';
import type { Primitive } from '../primitive';

/** What the harness's own drivers get besides. */
export interface BuiltInContext extends DriverContext {
  /** The terminal's own TSI, from the bench file. */
  identity?: Identity;
  /** Whether this user or group has a part in the case in hand. */
  knows?(identity: Identity): boolean;
  /** In `open`: the IUT turned down a setting that it may well do without. If it then stays silent, this is the cause. */
  caveat?(what: string): void;
  /** In `open`: the IUT took this value of a coding, which need not be the bench's. */
  accepted?(coding: string, value: unknown): void;
}

/** What the harness's own drivers offer besides. */
export interface BuiltInDriver extends SapDriver {
  /** Only a driver that must ask gets the occasion. */
  issue(primitive: Primitive, occasion?: Occasion): Promise<void>;
  /** `fits` tells whether the step could pass with what is reported. */
  observe?(primitive: string, parameters: readonly string[], fits?: (shown?: Primitive) => boolean): Promise<void>;
  /** A round trip that may overlap with a step, to show that the line is whole. Throws NoAnswerError. */
  pulse?(): Promise<void>;
  /** After `reset`: a command of the last case that the IUT may never have got. */
  readonly unconfirmed?: string;
  /** After `reset`: the IUT had not reported the end of a call, so it may not be idle. */
  readonly unsettled?: boolean;
}
