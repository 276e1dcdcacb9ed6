import type { Cancel } from '../../../links/clock';
import { CAUSE, complete, sameTsi, type Ss, type SsPdu } from '../../../pdus';
import { trimToLayout } from '../../../services/ccbs/layouts';
import { type CcbsCause } from '../../../services/ccbs/names';
import { CCBSI } from '../../../services/ccbs/pdus';
import type { Call, CallActions } from '../../swmi/call';
import type { SwmiCore } from '../../swmi/core';
import { type Subscriber, tsiOf } from '../../swmi/directory';
import { cancelAcks, detailsOf, type Known, listAck, requestAck } from './answers';

type Timers = Record<'ccbsRetention' | 'ccbsRecall' | 'ccbsServiceDuration', number>;

interface Request {
  user: Subscriber;
  ccbsi: number;
  /** The call that met the busy user. */
  call: Call;
  /** "suspended" waits for user A to become free. */
  state: 'monitoring' | 'suspended' | 'recalling' | 'completing';
  /** User A has been told that the request stands. */
  accepted?: boolean;
  /** A neighbour has reported user B free since the last MONITOR. */
  reportedFree?: boolean;
  stopRecallTimer?: Cancel;
  stopDurationTimer?: Cancel;
}

type Parties = Pick<Ss<'CCBS MONITOR'>, 'ccbsi' | 'callingParty' | 'calledParty'>;
type CancellationCause = Ss<'CCBS CANCELLED'>['cancellationCause'];
type Failure = Omit<Ss<'CCBS FAILED'>, 'pdu'>;

/** The originating SwMI's part in EN 300 392-12-13, as far as the text at hand describes it. */
export class Originating {
  private readonly retained = new Map<Call, Cancel>();
  /** In the order they were made. */
  private requests: Request[] = [];
  private readonly completing = new Map<Call, Request>();
  private readonly timers: Timers;

  constructor(
    private readonly core: SwmiCore,
    private readonly control: CallActions,
  ) {
    this.timers = core.rig.timers as Timers;
  }

  /** A call has ended. Returns what the caller is to be told with the release. */
  failed(call: Call, cause: number, by: Subscriber | undefined): SsPdu[] {
    const { delivery, rig } = this.core;
    const request = this.completing.get(call);
    this.completing.delete(call);
    if (request) {
      request.state = 'monitoring';
      if (this.isRemote(request)) this.monitor(request);
      const failureCause = cause === CAUSE.busy ? 'User B busy again' : 'Rejected for any reason';
      if (by === request.user) return [];
      return this.withRelease(
        request.user,
        this.failure({ ccbsi: request.ccbsi, failureCause, requestMaintained: 'Maintained' }),
      );
    }
    const { local, id: callIdentifier } = call;
    const offered = rig.supports(call.called.mni === this.core.mni ? 'ccbs' : 'ccbs.group');
    if (cause !== CAUSE.busy || !local?.ccbs || by === local || !offered) return [];
    const expire = (): void => {
      this.retained.delete(call);
      delivery.toUser(local, [{ pdu: 'CCBS CALL-INFORMATION-RELEASE', callIdentifier }]);
    };
    this.core.calls.keepIdentifier(call, this.timers.ccbsRetention);
    this.retained.set(call, rig.clock.after(this.timers.ccbsRetention, expire));
    return this.withRelease(local, [{ pdu: 'CCBS CALL-INFORMATION-RETENTION', ...detailsOf(call) }]);
  }

  /** The coding in force decides whether REQUEST names the call, user B, or both. */
  request(value: Ss<'CCBS REQUEST'>, user: Subscriber): void {
    const { latitude, clock } = this.core.rig;
    const own = this.of(user);
    const call = [...own.map((one) => one.call), ...this.retained.keys()].findLast(
      ({ id, local, called }) =>
        local === user &&
        id === (value.callIdentifier ?? id) &&
        sameTsi(called, complete(value.calledParty, this.core.mni) ?? called),
    );
    const refuse = (cause: CcbsCause): void =>
      this.acknowledge(user, CCBSI.dummy, call ? detailsOf(call) : value, cause);
    if (!user.ccbs) return refuse('User not subscribed to service');
    if (!call) return refuse('Wrong TETRA call identifier');
    this.retained.get(call)?.();
    this.retained.delete(call);
    // Clause 4.2.11: a request with the parameters of an earlier one is accepted.
    const twin = own.find((one) => sameTsi(one.call.called, call.called) && one.call.service === call.service);
    if (twin) return this.acknowledge(user, twin.ccbsi, detailsOf(call));
    const free = [1, 2, 3, 4, 5].filter((ccbsi) => !own.some((one) => one.ccbsi === ccbsi));
    const ccbsi = free[latitude.below(free.length)];
    if (ccbsi === undefined || own.length >= this.limit)
      return refuse('Maximum number of invocations exceeded locally');

    const request: Request = { user, ccbsi, call, state: 'monitoring' };
    this.requests.push(request);
    request.stopDurationTimer = clock.after(this.timers.ccbsServiceDuration, () =>
      this.expire(request, 'Service duration timer expired'),
    );
    if (this.isRemote(request)) this.monitor(request);
    // Only a SwMI that can take its word back answers before the neighbour has.
    const early = this.core.rig.supports('ccbs.cancelled') && latitude.sometimes();
    if (!this.isRemote(request) || early) this.accept(request);
  }

  cancel({ ccbsi }: Ss<'CCBS CANCEL'>, user: Subscriber): void {
    const own = this.of(user);
    const chosen =
      ccbsi === CCBSI.all ? own : ccbsi === CCBSI.last ? own.slice(-1) : own.filter((one) => one.ccbsi === ccbsi);
    for (const request of chosen) this.remove(request, 'Cancelled by user');
    const identifiers = chosen.map((one) => one.ccbsi);
    this.core.delivery.toUser(user, cancelAcks(ccbsi, identifiers, this.core.rig.latitude));
    this.review();
  }

  list(value: Ss<'CCBS LIST'>, user: Subscriber): void {
    const list = this.of(user).map(({ ccbsi, call }) => ({ ccbsi, calledParty: tsiOf(call.called) }));
    this.core.delivery.toUser(user, [listAck(value, user.ccbs === true, list, this.core.rig.latitude)]);
  }

  /** A terminating SwMI's answer, or its news that user B is free. */
  fromNeighbour(value: Ss<'CCBS MONITOR ACK' | 'CCBS FREE-NOTIFICATION'>): void {
    const request = this.requests.find(
      ({ user, ccbsi, call }) =>
        ccbsi === value.ccbsi && sameTsi(user, value.callingParty) && sameTsi(call.called, value.calledParty),
    );
    if (!request) return;
    if (value.pdu === 'CCBS FREE-NOTIFICATION') request.reportedFree = true;
    if (value.pdu === 'CCBS FREE-NOTIFICATION' || value.result === 'Successful') return this.accept(request);
    this.remove(request);
    if (request.accepted) return this.tellCancelled(request, 'Unspecified');
    const cause = value.rejectCause ?? 'Rejected for any reason';
    this.acknowledge(request.user, CCBSI.dummy, detailsOf(request.call), cause);
  }

  /** Tells whether the call that carries a CCBSI may go on. */
  acceptRecall(call: Call, ccbsi: number): boolean {
    const request = this.requests.find(
      (one) => one.user === call.local && one.ccbsi === ccbsi && one.state === 'recalling',
    );
    if (request && sameTsi(request.call.called, call.called)) {
      request.stopRecallTimer?.();
      request.state = 'completing';
      this.completing.set(call, request);
      return true;
    }
    const failure = request
      ? ({ failureCause: 'Failure to match', requestMaintained: 'Maintained' } as const)
      : ({ failureCause: 'Invalid CCBSI reference', requestMaintained: 'Not maintained' } as const);
    this.control.release(call, CAUSE.ssSpecific, { ssPdus: this.failure({ ccbsi, ...failure }) });
    return false;
  }

  /** The CCBSI that a call to another SwMI must carry there. */
  identifierOf(call: Call): SsPdu[] {
    const request = this.completing.get(call);
    return request ? [{ pdu: 'CCBS CCBSI', ccbsi: request.ccbsi }] : [];
  }

  /** A call is complete once it alerts or is answered (clause 3.1). */
  completed(call: Call): void {
    const request = this.completing.get(call);
    this.completing.delete(call);
    if (!request) return;
    // The other SwMI sees the completion for itself.
    this.remove(request);
    if (this.core.rig.latitude.sometimes(0.3)) this.tellCancelled(request, 'Unspecified');
  }

  /** Someone may have become free. */
  review(): void {
    const { calls, directory } = this.core;
    for (const request of this.requests) {
      const free = this.isRemote(request) ? request.reportedFree : !calls.isBusy(directory.find(request.call.called));
      if (free && (request.state === 'monitoring' || request.state === 'suspended')) this.recall(request);
    }
  }

  /** How many requests one user may have. */
  private get limit(): number {
    const { rig } = this.core;
    if (rig.supports('ccbs.five')) return CCBSI.most;
    return rig.supports('ccbs.several') ? 2 : 1;
  }

  private of(user: Subscriber): Request[] {
    return this.requests.filter((one) => one.user === user);
  }

  private isRemote({ call }: Request): boolean {
    return call.called.mni !== this.core.mni;
  }

  private parties({ ccbsi, user, call }: Request): Parties {
    return { ccbsi, callingParty: tsiOf(user), calledParty: tsiOf(call.called) };
  }

  private monitor(request: Request): void {
    const { priority: callPriority, service: basicServiceInformation, called } = request.call;
    request.reportedFree = false;
    this.core.delivery.toNeighbour(called.mni, [
      {
        pdu: 'CCBS MONITOR',
        ...this.parties(request),
        callPriority,
        basicServiceInformation,
        retainCapability: 'Retain',
      },
    ]);
  }

  private accept(request: Request): void {
    if (!request.accepted) this.acknowledge(request.user, request.ccbsi, detailsOf(request.call));
    request.accepted = true;
    this.review();
  }

  private acknowledge(user: Subscriber, ccbsi: number, known: Known, rejectCause?: CcbsCause | number): void {
    this.core.delivery.toUser(user, [requestAck(user, ccbsi, known, rejectCause, this.core.rig.codec)]);
  }

  private failure(failure: Failure): SsPdu[] {
    return this.core.rig.supports('ccbs.failed') ? [{ pdu: 'CCBS FAILED', ...failure }] : [];
  }

  /** Returns the PDUs if they are to ride in the release; otherwise sends them before or after it. */
  private withRelease(user: Subscriber, ssPdus: SsPdu[]): SsPdu[] {
    const { delivery, rig } = this.core;
    const when = rig.latitude.pick('with', 'before', 'after');
    if (when === 'with' || ssPdus.length === 0) return ssPdus;
    if (when === 'before') delivery.toUser(user, ssPdus);
    else rig.clock.after(0, () => delivery.toUser(user, ssPdus));
    return [];
  }

  /** A busy user A only hears that user B is free, and is recalled when free too. One recall runs at a time. */
  private recall(request: Request): void {
    const { calls, delivery, rig } = this.core;
    const { user, ccbsi } = request;
    if (this.of(user).some(({ state }) => state === 'recalling')) return;
    if (calls.isBusy(user)) {
      const all = { pdu: 'CCBS USER-B-FREE', ...detailsOf(request.call), ...this.parties(request) } as const;
      if (request.state !== 'suspended')
        delivery.toUser(user, [trimToLayout({ ...all, result: 'Successful' }, rig.codec)]);
      request.state = 'suspended';
      return;
    }
    request.state = 'recalling';
    request.stopRecallTimer = rig.clock.after(this.timers.ccbsRecall, () =>
      this.expire(request, 'Recall timer expired'),
    );
    delivery.toUser(user, [{ pdu: 'CCBS RECALL', ccbsi }]);
  }

  private expire(request: Request, cancellationCause: CancellationCause): void {
    this.remove(request, cancellationCause);
    this.tellCancelled(request, cancellationCause);
    this.review();
  }

  private tellCancelled({ user, ccbsi }: Request, cancellationCause: CancellationCause): void {
    const { delivery, rig } = this.core;
    if (rig.supports('ccbs.cancelled')) delivery.toUser(user, [{ pdu: 'CCBS CANCELLED', ccbsi, cancellationCause }]);
  }

  private remove(request: Request, cancellationCause?: CancellationCause): void {
    request.stopRecallTimer?.();
    request.stopDurationTimer?.();
    this.requests = this.requests.filter((one) => one !== request);
    if (cancellationCause === undefined || !this.isRemote(request) || !this.core.rig.supports('ccbs.cancellation'))
      return;
    this.core.delivery.toNeighbour(request.call.called.mni, [
      { pdu: 'CCBS CANCELLATION', ...this.parties(request), cancellationCause },
    ]);
  }
}
