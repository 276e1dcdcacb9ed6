import { join, relative } from 'node:path';
import type { IConfiguration } from '@cucumber/cucumber/api';
import { OUTSIDE_SERVICES } from '../../services';
import { SHIPPED_FEATURES } from '../../suite/suite';
import { givenBench } from './given-bench';

const OWN_SUPPORT = 'features/{step_definitions,support}/**/*';

interface CommandLine {
  ArgvParser: { parse(argv: string[]): { configuration: Partial<IConfiguration> } };
}

/** Cucumber adds the paths of its command line to those of a profile, so that one file could never be run alone. */
function commandNamesPaths(): boolean {
  if (!/cucumber(-js|\.js)?$/.test(process.argv[1] ?? '')) return false;
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- it is exported without types
  const { ArgvParser } = require('@cucumber/cucumber/lib/configuration/index') as CommandLine;
  return Boolean(ArgvParser.parse(process.argv).configuration.paths?.length);
}

/** The shipped features, the project's own, and those of the bench's services. */
function allFeatures(): string[] {
  givenBench();
  const folders = [SHIPPED_FEATURES, 'features', ...OUTSIDE_SERVICES.map(({ folder }) => folder)];
  return [...new Set(folders.map((folder) => join(relative('', folder), '**', '*.feature')))];
}

export function defaultProfile(): Partial<IConfiguration> {
  return {
    paths: commandNamesPaths() ? [] : allFeatures(),
    require: [relative('', join(__dirname, 'glue.js')), `${OWN_SUPPORT}.{ts,js,cjs}`],
    import: [`${OWN_SUPPORT}.mjs`],
  };
}
