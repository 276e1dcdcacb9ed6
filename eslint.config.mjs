import tseslint from 'typescript-eslint';

/** Imports run one way: each layer may use only those before it. */
const layers = ['codec', 'pdus', 'links', 'sap', 'bench', 'report', 'cli'];

const forbid = (folder, others) => ({
  files: [`${folder}/**/*.ts`],
  ignores: ['**/*.test.ts'],
  rules: {
    'no-restricted-imports': [
      'error',
      { patterns: [{ regex: `^(\\.\\./)+(support/)?(${others.join('|')})(/|$)`, message: 'Imports run one way.' }] },
    ],
  },
});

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
    files: ['{support,steps,perf,examples}/**/*.ts'],
    ignores: ['**/*.test.ts'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  { files: ['**/*.js'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  {
    files: ['**/*.test.ts', 'test/**'],
    rules: { '@typescript-eslint/no-non-null-assertion': 'off', '@typescript-eslint/no-explicit-any': 'off' },
  },
  ...layers.slice(0, -1).map((layer, i) => forbid(`support/${layer}`, [...layers.slice(i + 1), 'reference', 'steps'])),
  forbid('support/reference', [...layers.slice(3), 'steps']),
  forbid('steps', ['reference', 'report', 'cli']),
);
