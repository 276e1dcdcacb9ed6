import { Composer, type CST, isScalar, Lexer, LineCounter, Parser } from 'yaml';
import { InputError } from './text-file';

export const MAX_NESTING = 32;
/** Words, marks, spaces and line ends. The parser needs some hundred bytes of memory for each. */
export const MAX_TOKENS = 500_000;

export interface YamlDocument {
  /** The top node, with every scalar as its source text. */
  contents: unknown;
  lineAt(offset: number): number;
  /** Whether a message about this place could quote a password. */
  isInPassword(offset: number): boolean;
}

const HINTS: Record<string, string> = {
  BAD_DQ_ESCAPE: 'put a Windows path in single quotes',
  TAB_AS_INDENT: 'indent with spaces',
  BLOCK_AS_IMPLICIT_KEY: 'check the indentation, and put text that holds ": " in quotes',
  MULTILINE_IMPLICIT_KEY: 'a key needs a colon and a space after it',
};

export const BAD_PASSWORD = "this cannot be read; write the password as in: password: 'in single quotes'";

const SOUND_KEY = /^password(["']? *:(?=\s|$)|["'] *:)/i;
const QUOTED = /^ *('([^']|'')*'|"([^"\\]|\\.)*")(?= *([,}#]|$))/;
/** How far back on its line a place can be from the key of a password that it lies in. */
const LONGEST_PASSWORD = 1000;

/** A password reaches to its closing quote, or else to the end of its line. A key that lacks its colon and space is part of it. */
function isInPassword(text: string, offset: number): boolean {
  const start = Math.max(text.lastIndexOf('\n', offset) + 1, offset - LONGEST_PASSWORD);
  const [line = ''] = text.slice(start, offset + LONGEST_PASSWORD).split('\n');
  return [...line.matchAll(/(?<=^|[\s{,"'])password(?!Env)/gi)].some(({ index }) => {
    const from = index + (SOUND_KEY.exec(line.slice(index))?.[0].length ?? 0);
    const length = QUOTED.exec(line.slice(from))?.[0].length ?? Infinity;
    return offset - start >= from && offset - start < from + length;
  });
}

/** Parses YAML or JSON, and stops as soon as it passes a limit. */
export function parseYaml(file: string, text: string): YamlDocument {
  const lines = new LineCounter();
  const lineAt = (offset: number): number => lines.linePos(offset).line;
  const refuse = (offset: number, problem: string): never => {
    throw new InputError(`${file}:${lineAt(offset)}: ${isInPassword(text, offset) ? BAD_PASSWORD : problem}`);
  };
  const parser = new Parser(lines.addNewLine);
  const tokens: CST.Token[] = [];
  let count = 0;
  lines.addNewLine(0);
  if (text.startsWith('```')) refuse(0, 'remove the lines of backquotes around the text');
  if (/^\/[/*]/.test(text)) refuse(0, 'a comment starts with #');
  for (const lexeme of new Lexer().lex(text)) {
    if (++count > MAX_TOKENS) refuse(parser.offset, `the file has more than the limit of ${MAX_TOKENS} YAML tokens`);
    for (const token of parser.next(lexeme)) tokens.push(token);
    // Besides the open maps and lists, the stack holds the document and at most one scalar.
    if (parser.stack.length > MAX_NESTING + 2) refuse(parser.offset, `nested deeper than the limit of ${MAX_NESTING}`);
  }
  tokens.push(...parser.end());

  // The library's own search for repeated keys takes quadratic time, and it records a stack for every error.
  const composer = new Composer({ schema: 'failsafe', customTags: ['null'], uniqueKeys: false });
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = 0;
  try {
    let contents: unknown = null;
    for (const document of composer.compose(tokens, true, text.length)) {
      const [error] = document.errors;
      if (error) refuse(error.pos[0], [error.message, HINTS[error.code] ?? []].flat().join('; '));
      if (isScalar(document.contents) && document.contents.value === null) continue;
      if (contents) refuse(document.range[0], 'a second YAML document starts here, and only one is read');
      contents = document.contents;
    }
    return { contents, lineAt, isInPassword: (offset) => isInPassword(text, offset) };
  } finally {
    Error.stackTraceLimit = stackTraceLimit;
  }
}
