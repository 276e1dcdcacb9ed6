import type { IncomingMessage } from 'node:http';
import type { Answers } from '../../sap/operator/person';
import { Refusal, STATUS } from './refusal';

const MEBIBYTE = 1024 * 1024;
export const MAX_COMMAND_BYTES = MEBIBYTE;

export const mediaTypeOf = ({ headers }: IncomingMessage): string =>
  headers['content-type']?.split(';')[0]?.trim().toLowerCase() ?? '';

/** What exceeds the limit is read and dropped, since a browser hears no answer before it has sent all. */
export function readBody(request: IncomingMessage, what: string, limit: number): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    const pieces: Buffer[] = [];
    let size = 0;
    const refuse = (): void =>
      reject(new Refusal(STATUS.tooLarge, `The ${what} is larger than the limit of ${limit / MEBIBYTE} MiB.`));
    if (Number(request.headers['content-length']) > limit) refuse();
    request.on('data', (piece: Buffer) => {
      size += piece.length;
      if (size > limit) refuse();
      else pieces.push(piece);
    });
    request.on('end', () => resolve(Buffer.concat(pieces)));
    request.on('error', () => reject(new Refusal(STATUS.malformed, `The ${what} was cut short.`)));
  });
}

const isText = (value: unknown): value is string => typeof value === 'string';
const isList = (value: unknown): value is string[] => Array.isArray(value) && value.every(isText);
const lacking = (key: string, what: string): Refusal =>
  new Refusal(STATUS.malformed, `The command needs "${key}", as ${what}.`);

/** The JSON object of a command. Each getter refuses a value of another type. */
export class Command {
  private constructor(private readonly fields: Record<string, unknown>) {}

  static async read(request: IncomingMessage): Promise<Command> {
    if (mediaTypeOf(request) !== 'application/json') throw new Refusal(STATUS.wrongType, 'A command must be JSON.');
    const text = (await readBody(request, 'command', MAX_COMMAND_BYTES)).toString();
    try {
      return new Command({ ...(JSON.parse(text) as object) });
    } catch (error) {
      throw new Refusal(STATUS.malformed, `The command is not JSON: ${(error as Error).message}`);
    }
  }

  text(key: string, absent?: string): string {
    const value = this.fields[key] ?? absent;
    if (!isText(value)) throw lacking(key, 'text');
    return value;
  }

  list(key: string, least = 1): string[] {
    const value = this.fields[key];
    if (!isList(value) || value.length < least) throw lacking(key, `a list of at least ${least}`);
    return value;
  }

  answers(): Answers {
    const { answers } = this.fields;
    const isObject = typeof answers === 'object' && answers !== null && !Array.isArray(answers);
    if (!isObject || !Object.values(answers).every((value) => isText(value) || isList(value)))
      throw lacking('answers', 'text or a list for each field');
    return answers as Answers;
  }
}
