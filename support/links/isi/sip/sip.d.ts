/** The part of the untyped `sip` package that is used. message.ts checks what it parses. */
declare module 'sip' {
  export function parse(text: string): unknown;
  export function stringify(message: object): string;
}
