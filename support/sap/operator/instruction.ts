import type { CodecOptions, Values } from '../../codec';
import type { PrimitiveSpec } from '../primitive';
import type { Occasion } from './occasion';
import { Parameter } from './parameter';
import { parameterWording, requestWording } from './phrasebook';
import type { Request } from './wording';

export function requestOf(spec: PrimitiveSpec, parameters: Values, codec: CodecOptions, occasion?: Occasion): Request {
  return {
    parameters,
    stated: occasion?.stated ?? Object.keys(parameters),
    party: occasion?.party,
    ssPdus: occasion?.ssPdus ?? [],
    words: (key) => new Parameter(spec, key, codec).inWords(parameters[key]),
  };
}

/** A sentence, ended by `additions`, and a line for each parameter that it leaves out. */
export function instructionFor(spec: PrimitiveSpec, request: Request, additions: readonly string[] = []): string {
  const { say, spoken = [] } = requestWording(spec);
  const [sentence, ...lines] = [say(request)].flat();
  const rest = Object.keys(spec.parameters).filter(
    (key) => request.parameters[key] !== undefined && !spoken.includes(key) && !spec.undisplayed?.includes(key),
  );
  const settings = [...lines, ...rest.map((key) => `${parameterWording(spec, key).label}: ${request.words(key)}`)];
  const opening = [sentence, ...additions].join(' ');
  return settings.length > 0 ? [`${opening}, as follows.`, ...settings].join('\n') : `${opening}.`;
}
