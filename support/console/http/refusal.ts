/** A request that the console will not carry out. The message is for the person at the page. */
export class Refusal extends Error {
  constructor(
    readonly status: number,
    message: string,
  ) {
    super(message);
  }
}

export const STATUS = {
  malformed: 400,
  forbidden: 403,
  missing: 404,
  wrongMethod: 405,
  outOfDate: 409,
  tooLarge: 413,
  wrongType: 415,
} as const;
