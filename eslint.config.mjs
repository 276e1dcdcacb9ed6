import tseslint from 'typescript-eslint';
import { circle, importRule } from './lint/imports.mjs';

/** Imports run one way: each layer may load only those before it. */
const LAYERS = [
  ...['codec', 'pdus', 'links', 'sap', 'calls', 'services', 'bench', 'language', 'suite', 'judge', 'testers', 'steps'],
  ...['report', 'recordings', 'reference', 'run', 'console', 'contact', 'proof', 'explore', 'cli'],
];

const layerOf = (file) => file.replace(/^support\//, '').split('/')[0];

/** The folder of a built-in service, and what in it the reference may share with the harness: its codec. */
const SERVICE_FOLDER = /^support\/services\/([^/]+)\//;
const SERVICE_CODEC = /^support\/services\/[^/]+\/(pdus|codings|names|layouts)\.ts$/;
const LIST = 'support/services/index.ts';

function wrongWay(file, { target, types }) {
  const [from, to] = [layerOf(file), layerOf(target)];
  if (from === to || !LAYERS.includes(from)) return undefined;
  if (from === 'reference') {
    const shared = ['codec', 'pdus', 'links'].includes(to) || SERVICE_CODEC.test(target);
    return shared ? undefined : 'The reference shares only codecs and links with the harness.';
  }
  if (LAYERS.includes(to) && LAYERS.indexOf(to) < LAYERS.indexOf(from)) return undefined;
  // A service holds its part of the engine, and so names the engine's types.
  const mayNameTypes = from === 'services';
  return types && mayNameTypes && to !== 'reference' ? undefined : `Imports run one way: ${from} may not use ${to}.`;
}

function intoService(file, { target }) {
  const service = SERVICE_FOLDER.exec(target)?.[1];
  const allowed = file === LIST || layerOf(file) === 'reference' || SERVICE_FOLDER.exec(file)?.[1] === service;
  return service && !allowed ? `Reach ${service} through the list of services, ${LIST}.` : undefined;
}

/**
 * A built-in service's PDU, primitive, profile, option or timer, by name. The carriers' own elements, such as
 * "CLIR control" and "Override SS-CAD invocation", are not meant.
 */
const SERVICE_NAME =
  /^(TNSS-(CLIP|CLIR|COLP|COLR|CAD|CCBS)|CI )|(?<!SS-)\b(CAD|CCBSI?)\b|^@?(ci|cad|ccbs|clip|clir|colp|colr)($|\.)|^(cad|ccbs)(i$|[A-Z])/;
const namingService = [
  'Literal[value=%]',
  'Literal[regex.pattern=%]',
  'TemplateElement[value.raw=%]',
  'Identifier[name=/^(ccbs|cad[A-Z]|CCBS|CAD$|Ccbs|Cad[A-Z])/]',
].map((selector) => ({
  selector: selector.replace('%', SERVICE_NAME),
  message: 'The core names no service: put this in its folder, behind the Service interface.',
}));

/** Beside the services' folders: the list, part 9's tables, and the AT commands, which have fields for CLIP and CLIR. */
const MAY_NAME_SERVICES = [
  LIST,
  'support/pdus/general.ts',
  'support/sap/drivers/at{,-calls,-call-settings}.ts',
  'support/reference/terminal/at-calls.ts',
];

export default tseslint.config(
  { ignores: ['dist', 'reports'] },
  tseslint.configs.strict,
  {
    rules: {
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true, argsIgnorePattern: '^_' }],
      eqeqeq: 'error',
    },
  },
  {
    files: ['{support,steps,perf,examples}/**/*.{ts,tsx}'],
    ignores: ['**/*.test.ts'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  { files: ['**/*.js'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  {
    files: ['**/*.test.ts', 'test/**'],
    rules: { '@typescript-eslint/no-non-null-assertion': 'off', '@typescript-eslint/no-explicit-any': 'off' },
  },
  {
    files: ['{support,steps}/**/*.{ts,tsx}'],
    ignores: ['**/*.test.ts'],
    plugins: {
      imports: {
        rules: {
          'one-way': importRule(wrongWay),
          'no-circle': importRule(circle),
          'through-list': importRule(intoService),
        },
      },
    },
    rules: { 'imports/one-way': 'error', 'imports/no-circle': 'error', 'imports/through-list': 'error' },
  },
  {
    files: ['{support,steps}/**/*.{ts,tsx}'],
    ignores: ['**/*.test.ts', 'support/services/*/**', 'support/reference/services/**', ...MAY_NAME_SERVICES],
    rules: { 'no-restricted-syntax': ['error', ...namingService] },
  },
);
