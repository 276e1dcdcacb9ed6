import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  buildSuggestions,
  ExpressionBuilder,
  getGherkinCompletionItems,
  getGherkinDiagnostics,
  getStepDefinitionLocationLinks,
  jsSearchIndex,
} from '@cucumber/language-service';
import { WasmParserAdapter } from '@cucumber/language-service/wasm';
import { globSync } from 'tinyglobby';
import { ROOT } from './cli';

const featureOf = (steps: string[]) => `Feature: F\nScenario: S\n${steps.map((text) => `When ${text}\n`).join('')}`;
const IN_FIRST_STEP = { line: 2, character: 6 };

/** Cucumber's language service, as an editor that has these settings runs it on a folder. */
export async function editorIn(folder: string, settingsFile: string) {
  const settings = JSON.parse(readFileSync(settingsFile, 'utf8'));
  const sources = globSync(settings['cucumber.glue'], { cwd: folder, absolute: true }).map((uri) => ({
    uri,
    content: readFileSync(uri, 'utf8'),
    languageName: uri.endsWith('.ts') ? ('tsx' as const) : ('javascript' as const),
  }));
  const parser = new WasmParserAdapter(join(ROOT, 'node_modules', '@cucumber', 'language-service', 'dist'));
  await parser.init();
  const { expressionLinks, errors, registry } = new ExpressionBuilder(parser).build(sources, []);
  const expressions = expressionLinks.map(({ expression }) => expression);
  const index = jsSearchIndex(buildSuggestions(registry, [], expressions));
  return {
    errors,
    patterns: expressions.map((expression: any) => expression.regexp.source),
    /** Each with its file, and the text that the editor jumps to. */
    definitionsOf: (text: string) =>
      getStepDefinitionLocationLinks(featureOf([text]), IN_FIRST_STEP, expressionLinks).map((link) => {
        const { start, end } = link.targetSelectionRange;
        const line = readFileSync(link.targetUri, 'utf8').split('\n')[start.line]!;
        return `${link.targetUri}: ${line.slice(start.character, end.character)}`;
      }),
    completionsOf: (text: string) =>
      getGherkinCompletionItems(featureOf([text]), IN_FIRST_STEP, index).map(({ label }) => label),
    undefinedIn: (steps: string[]) =>
      getGherkinDiagnostics(featureOf(steps), expressions).map(({ message }) => message),
  };
}
