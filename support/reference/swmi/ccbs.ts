import type { Cancel } from '../../links/clock';
import { CAUSE, type CcbsCause, CCBSI, sameTsi, type Ss, type SsPdu, trimToLayout, type Tsi } from '../../pdus';
import type { Call } from './call';
import { type Subscriber, tsiOf } from './directory';
import type { Swmi } from './swmi';

export interface CcbsTimers {
  ccbsRetention: number;
  ccbsRecall: number;
  ccbsServiceDuration: number;
}

interface Request {
  user: Subscriber;
  ccbsi: number;
  /** The call that met the busy user. */
  call: Call;
  /** "asking" waits for a neighbour's MONITOR ACK, and "suspended" for user A to become free. */
  state: 'asking' | 'monitoring' | 'suspended' | 'recalling' | 'completing';
  stopRecallTimer?: Cancel;
  stopDurationTimer?: Cancel;
}

type Parties = Pick<Ss<'CCBS MONITOR'>, 'ccbsi' | 'callingParty' | 'calledParty'>;
type CancellationCause = Ss<'CCBS CANCELLED'>['cancellationCause'];

/** The originating SwMI's part in EN 300 392-12-13, as far as the text at hand describes it. */
export class Ccbs {
  private readonly retained = new Map<Call, Cancel>();
  /** In the order they were made. */
  private requests: Request[] = [];
  private readonly completing = new Map<Call, Request>();

  constructor(
    private readonly swmi: Swmi,
    private readonly timers: CcbsTimers,
  ) {}

  /** A call has ended. Returns what the caller is to be told with the release. */
  failed(call: Call, cause: number, by: Subscriber | undefined): SsPdu[] {
    const { rig, router } = this.swmi;
    const request = this.completing.get(call);
    this.completing.delete(call);
    if (request) {
      request.state = 'monitoring';
      if (this.isRemote(request)) this.monitor(request);
      const failureCause = cause === CAUSE.busy ? 'User B busy again' : 'Rejected for any reason';
      return by === call.local
        ? []
        : [{ pdu: 'CCBS FAILED', ccbsi: request.ccbsi, failureCause, requestMaintained: 'Maintained' }];
    }
    const { local, id: callIdentifier } = call;
    const offered = rig.supports(call.called.mni === this.swmi.mni ? 'ccbs' : 'ccbs.group');
    if (cause !== CAUSE.busy || !local?.ccbs || by === local || !offered) return [];
    const expire = (): void => {
      this.retained.delete(call);
      router.deliver(local, [{ pdu: 'CCBS CALL-INFORMATION-RELEASE', callIdentifier }]);
    };
    this.retained.set(call, rig.clock.after(this.timers.ccbsRetention, expire));
    const { area: areaSelection, priority: callPriority, clirControl, service: basicServiceInformation } = call;
    const calledParty = tsiOf(call.called);
    return [
      {
        pdu: 'CCBS CALL-INFORMATION-RETENTION',
        callIdentifier,
        areaSelection,
        callPriority,
        clirControl,
        basicServiceInformation,
        calledParty,
      },
    ];
  }

  request({ callIdentifier }: Ss<'CCBS REQUEST'>, user: Subscriber): void {
    const own = this.of(user);
    const call = [...this.retained.keys(), ...own.map((one) => one.call)].find(
      ({ id, local }) => local === user && id === (callIdentifier ?? id),
    );
    if (!user.ccbs) return this.acknowledge(user, CCBSI.dummy, 'User not subscribed to service');
    if (!call) return this.acknowledge(user, CCBSI.dummy, 'Wrong TETRA call identifier');
    this.retained.get(call)?.();
    this.retained.delete(call);
    // Clause 4.2.11: a request with the parameters of an earlier one is accepted.
    const twin = own.find((one) => sameTsi(one.call.called, call.called) && one.call.service === call.service);
    if (twin) return this.acknowledge(user, twin.ccbsi);
    const free = [1, 2, 3, 4, 5].filter((ccbsi) => !own.some((one) => one.ccbsi === ccbsi));
    const ccbsi = free[this.swmi.rig.latitude.below(free.length)];
    if (ccbsi === undefined)
      return this.acknowledge(user, CCBSI.dummy, 'Maximum number of invocations exceeded locally');

    const request: Request = { user, ccbsi, call, state: 'asking' };
    this.requests.push(request);
    request.stopDurationTimer = this.swmi.rig.clock.after(this.timers.ccbsServiceDuration, () =>
      this.expire(request, 'Service duration timer expired'),
    );
    if (this.isRemote(request)) this.monitor(request);
    else this.accept(request);
  }

  cancel({ ccbsi }: Ss<'CCBS CANCEL'>, user: Subscriber): void {
    const own = this.of(user);
    const chosen =
      ccbsi === CCBSI.all ? own : ccbsi === CCBSI.last ? own.slice(-1) : own.filter((one) => one.ccbsi === ccbsi);
    for (const request of chosen) this.remove(request, 'Cancelled by user');
    const rejectCause = own.length === 0 ? 'No invoked SS-CCBS requests exist' : 'Invalid CCBSI reference';
    const outcome =
      chosen.length > 0 ? ({ result: 'Successful' } as const) : ({ result: 'Unsuccessful', rejectCause } as const);
    this.swmi.router.deliver(user, [{ pdu: 'CCBS CANCEL ACK', ccbsi, ...outcome }]);
  }

  list({ listRequest }: Ss<'CCBS LIST'>, user: Subscriber): void {
    const own = this.of(user);
    const rejectCause = !user.ccbs
      ? 'Not an authorized user'
      : own.length === 0
        ? 'No outstanding CCBS request'
        : typeof listRequest === 'number'
          ? 'Rejected for any reason'
          : undefined;
    const contents =
      listRequest === 'Number of requests'
        ? { numberOfCcbsRequests: own.length }
        : listRequest === 'List of CCBSI'
          ? { ccbsi: own.map(({ ccbsi }) => ccbsi) }
          : { detailedList: own.map(({ ccbsi, call }) => ({ ccbsi, calledParty: tsiOf(call.called) })) };
    const outcome = rejectCause
      ? ({ result: 'Unsuccessful', rejectCause } as const)
      : ({ result: 'Successful', listLength: own.length, listRequest, ...contents } as const);
    this.swmi.router.deliver(user, [{ pdu: 'CCBS LIST ACK', ...outcome }]);
  }

  /** A terminating SwMI's answer, or its news that user B is free. */
  fromNeighbour(value: Ss<'CCBS MONITOR ACK' | 'CCBS FREE-NOTIFICATION'>): void {
    const request = this.requests.find(
      ({ user, ccbsi, call }) =>
        ccbsi === value.ccbsi && sameTsi(user, value.callingParty) && sameTsi(call.called, value.calledParty),
    );
    if (!request) return;
    if (value.pdu === 'CCBS FREE-NOTIFICATION')
      return request.state === 'monitoring' ? this.recall(request) : undefined;
    if (request.state !== 'asking') return;
    if (value.result === 'Successful') return this.accept(request);
    this.remove(request);
    this.acknowledge(request.user, CCBSI.dummy, value.rejectCause ?? 'Rejected for any reason');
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
    this.swmi.calls.release(call, CAUSE.ssSpecific, { ssPdus: [{ pdu: 'CCBS FAILED', ccbsi, ...failure }] });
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
    if (request) this.remove(request);
  }

  /** Someone may have become free. */
  review(): void {
    const { calls, directory, monitors } = this.swmi;
    for (const request of this.requests) {
      const free = this.isRemote(request)
        ? request.state === 'suspended'
        : !calls.isBusy(directory.find(request.call.called));
      if (free && (request.state === 'monitoring' || request.state === 'suspended')) this.recall(request);
    }
    monitors.review();
  }

  private of(user: Subscriber): Request[] {
    return this.requests.filter((one) => one.user === user);
  }

  private isRemote({ call }: Request): boolean {
    return call.called.mni !== this.swmi.mni;
  }

  private parties({ ccbsi, user, call }: Request): Parties {
    return { ccbsi, callingParty: tsiOf(user), calledParty: tsiOf(call.called) };
  }

  private monitor(request: Request): void {
    const { priority: callPriority, service: basicServiceInformation, called } = request.call;
    this.swmi.router.toNeighbour(called.mni, [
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
    request.state = 'monitoring';
    this.acknowledge(request.user, request.ccbsi);
    this.review();
  }

  private acknowledge(user: Tsi, ccbsi: number, rejectCause?: CcbsCause | number): void {
    const result = rejectCause === undefined ? 'Successful' : 'Unsuccessful';
    this.swmi.router.deliver(user, [
      trimToLayout({ pdu: 'CCBS REQUEST ACK', ccbsi, result, rejectCause }, this.swmi.rig.codec),
    ]);
  }

  /** A busy user A only hears that user B is free, and is recalled when free too. One recall runs at a time. */
  private recall(request: Request): void {
    const { calls, router, rig } = this.swmi;
    const { user, ccbsi } = request;
    if (this.of(user).some(({ state }) => state === 'recalling')) return;
    if (calls.isBusy(user)) {
      if (request.state !== 'suspended')
        router.deliver(user, [trimToLayout({ pdu: 'CCBS USER-B-FREE', ...this.parties(request) }, rig.codec)]);
      request.state = 'suspended';
      return;
    }
    request.state = 'recalling';
    request.stopRecallTimer = rig.clock.after(this.timers.ccbsRecall, () =>
      this.expire(request, 'Recall timer expired'),
    );
    router.deliver(user, [{ pdu: 'CCBS RECALL', ccbsi }]);
  }

  private expire(request: Request, cancellationCause: CancellationCause): void {
    this.remove(request, cancellationCause);
    this.swmi.router.deliver(request.user, [{ pdu: 'CCBS CANCELLED', ccbsi: request.ccbsi, cancellationCause }]);
    this.review();
  }

  private remove(request: Request, cancellationCause?: CancellationCause): void {
    request.stopRecallTimer?.();
    request.stopDurationTimer?.();
    this.requests = this.requests.filter((one) => one !== request);
    if (cancellationCause === undefined || !this.isRemote(request)) return;
    this.swmi.router.toNeighbour(request.call.called.mni, [
      { pdu: 'CCBS CANCELLATION', ...this.parties(request), cancellationCause },
    ]);
  }
}
