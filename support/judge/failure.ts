import type { FailureDetail } from './results';

/** The IUT did something that the case does not allow. Whether that is a FAIL is for the verdict to say. */
export class Failure extends Error {
  constructor(readonly detail: Omit<FailureDetail, 'received'>) {
    super(detail.message);
  }
}

/** A step cannot be carried out as it is written. */
export class StepError extends Error {}
