import { VOCABULARY } from '../../../steps';
import { HELP } from '../../../steps/examples';
import { EXIT } from '../../judge/results';
import { columns } from '../../report/text';

interface Listed {
  topic: string;
  meaning: string;
  expression: string;
  example: string;
  table: 'none' | 'optional' | 'required';
}

function listed(topic: string, meaning: string, example: string): Listed {
  const expression = VOCABULARY.find(example)?.definition.expression.source ?? '';
  const table = example.endsWith(':') ? 'required' : VOCABULARY.find(`${example}:`) ? 'optional' : 'none';
  return { topic, meaning, expression, example, table };
}

function described(group: readonly Listed[]): string {
  const lines = group.flatMap(({ expression, example, table }) => [
    `    ${expression}${table === 'optional' ? '(:)' : ''}`,
    `        ${example}`,
  ]);
  return [`  ${group[0]?.meaning}`, ...lines].join('\n');
}

export function steps({ json }: { json?: boolean }): number {
  const topics = Object.entries(HELP.topics).map(([topic, meanings]) => ({
    topic,
    groups: Object.entries(meanings).map(([meaning, examples]) => examples.map((one) => listed(topic, meaning, one))),
  }));
  if (json) {
    console.log(JSON.stringify({ steps: topics.flatMap(({ groups }) => groups.flat()), parameters: HELP.parameters }));
    return EXIT.ok;
  }
  for (const { topic, groups } of topics) console.log(`${topic}\n${groups.map(described).join('\n')}\n`);
  const parameters = Object.entries(HELP.parameters).map(([name, takes]) => [`  {${name}}`, takes]);
  console.log(`Parameters\n${columns(parameters)}\n`);
  console.log('A step with (:) may end with a colon, and then has a table of elements and their values.');
  return EXIT.ok;
}
