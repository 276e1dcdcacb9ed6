import { type Parties, partiesOf, type Payload, type VectorName } from '../support/language/words';
import type { Definers } from '../support/testers/vocabulary';

/** The values of the parameter types that are not text. */
export interface Values {
  parties: Parties;
  subscribers: Parties;
  subscriber: Parties;
  members: Parties;
  payload: Payload;
  vector: VectorName;
  count: number;
}

/**
 * Editors read this file without running it, so each pattern is written out whole. A role is a capital and an optional
 * number. The name of a PDU or primitive begins with a capital, which tells it from "no", "nothing" and "the bits".
 */
export function parameterTypes({ defineParameterType }: Definers): void {
  defineParameterType({ name: 'user', regexp: /user [A-Z]\d*/ });
  defineParameterType({ name: 'group', regexp: /group [A-Z]\d*/ });
  defineParameterType({ name: 'radio', regexp: /radio [A-Z]\d*/ });
  defineParameterType({ name: 'party', regexp: /(?:user|group|radio|external party) [A-Z]\d*/ });
  defineParameterType({ name: 'twin', regexp: /the terminal|(?:user|group|radio|external party) [A-Z]\d*/ });
  defineParameterType({ name: 'home', regexp: /neighbour N\d+|another country|another network/ });

  defineParameterType({ name: 'sender', regexp: /the network|user [A-Z]\d*|neighbour N\d+/ });
  defineParameterType({ name: 'receiver', regexp: /the user|(?:user|group|radio) [A-Z]\d*|neighbour N\d+/ });
  defineParameterType({ name: 'peer', regexp: /(?:user|group) [A-Z]\d*|neighbour N\d+/ });
  defineParameterType({ name: 'requester', regexp: /user [A-Z]\d*|neighbour N\d+/ });
  defineParameterType({ name: 'application', regexp: /the user|radio [A-Z]\d*/ });
  defineParameterType({ name: 'person', regexp: /the user|(?:user|radio) [A-Z]\d*/ });
  defineParameterType({ name: 'listener', regexp: /(?:radio|group) [A-Z]\d*/ });

  defineParameterType({
    name: 'parties',
    regexp: /(users?|groups?|external party) ([A-Z]\d*(?:(?:, | and )[A-Z]\d*)*)/,
    transformer: partiesOf,
  });
  defineParameterType({
    name: 'subscribers',
    regexp: /(users?|groups?) ([A-Z]\d*(?:(?:, | and )[A-Z]\d*)*)/,
    transformer: partiesOf,
  });
  defineParameterType({
    name: 'members',
    regexp: /(users?|groups?|radios?) ([A-Z]\d*(?:(?:, | and )[A-Z]\d*)*)/,
    transformer: partiesOf,
  });
  defineParameterType({ name: 'subscriber', regexp: /(user|group|external party) ([A-Z]\d*)/, transformer: partiesOf });

  defineParameterType({ name: 'message', regexp: /[A-Z][^:"]*/ });
  defineParameterType({ name: 'primitive', regexp: /[A-Z][^:"]*/ });
  defineParameterType({ name: 'profile', regexp: /"([^"]+)"/ });
  defineParameterType({ name: 'identity', regexp: /"([^"]*)"/ });
  defineParameterType({ name: 'bits', regexp: /"([^"]*)"/ });
  defineParameterType({
    name: 'vector',
    regexp: /"([^"]+)"(?: of "([^"]+)")?/,
    transformer: (id, file) => ({ id, file }),
  });
  defineParameterType({
    name: 'payload',
    regexp: /the bits "([^"]*)"|the vector "([^"]+)"(?: of "([^"]+)")?/,
    transformer: (bits, id, file) => (id ? { id, file } : bits),
  });
  defineParameterType({ name: 'timer', regexp: /[A-Z].+/ });
  defineParameterType({ name: 'count', regexp: /\d+/, transformer: Number });
}
