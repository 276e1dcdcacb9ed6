import { CodecError, type Element, type Glossary, rest, WordError, Writer } from '../codec';

/** An expected value that its element cannot hold would never match: it would fail every IUT, or after "no" pass every one. */
export function checkFits(element: Element, text: string, value: unknown, { options }: Glossary): void {
  const isPlain = typeof value !== 'object' && !text.includes('$');
  // The rows about a PDU's carriage are words with no coding of their own.
  if (!isPlain || element.write === rest.write) return;
  try {
    // The latest edition has the most digits, and a primitive's are not bound to an edition.
    element.write(new Writer({ ...options, edition: '2018' }, ''), value, '', {});
  } catch (error) {
    if (error instanceof CodecError) throw new WordError(`"${text}" does not fit its element: ${error.problem}`);
  }
}
