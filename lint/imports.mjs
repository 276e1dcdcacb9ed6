/** Lint rules on what a file imports. Paths are relative to the project's root, with forward slashes. */
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';

const ROOT = resolve(dirname(fileURLToPath(import.meta.url)), '..');

const fromRoot = (path) => relative(ROOT, path).replaceAll(sep, '/');

function fileNamed(specifier, importer) {
  if (!specifier.startsWith('.')) return undefined;
  const path = join(ROOT, dirname(importer), specifier.replace(/\.js$/, ''));
  const found = [`${path}.ts`, `${path}.tsx`, join(path, 'index.ts')].find(existsSync);
  return found && fromRoot(found);
}

function onlyTypes(statement) {
  const { phaseModifier, namedBindings, name } = statement.importClause ?? {};
  if (statement.isTypeOnly || phaseModifier === ts.SyntaxKind.TypeKeyword) return true;
  return !name && (namedBindings?.elements?.every(({ isTypeOnly }) => isTypeOnly) ?? false);
}

/** The project's files that a file imports or re-exports, each with its line. */
function importsOf(file, text = readFileSync(join(ROOT, file), 'utf8')) {
  const source = ts.createSourceFile(file, text, ts.ScriptTarget.Latest);
  return source.statements.flatMap((statement) => {
    const target = statement.moduleSpecifier && fileNamed(statement.moduleSpecifier.text, file);
    const line = source.getLineAndCharacterOfPosition(statement.getStart(source)).line + 1;
    return target ? [{ target, line, types: onlyTypes(statement) }] : [];
  });
}

/** A rule that reports what `objection(file, imported)` returns. */
export function importRule(objection) {
  return {
    create: (context) => ({
      Program() {
        const file = fromRoot(context.filename);
        for (const imported of importsOf(file, context.sourceCode.text)) {
          const message = objection(file, imported);
          if (message) context.report({ loc: { line: imported.line, column: 0 }, message });
        }
      },
    }),
  };
}

const loaded = new Map();

function loadedBy(file) {
  if (!loaded.has(file))
    loaded.set(
      file,
      importsOf(file).flatMap(({ target, types }) => (types ? [] : [target])),
    );
  return loaded.get(file);
}

function pathBetween(from, to, seen = new Set()) {
  if (from === to) return [to];
  if (seen.has(from)) return undefined;
  seen.add(from);
  for (const next of loadedBy(from)) {
    const rest = pathBetween(next, to, seen);
    if (rest) return [from, ...rest];
  }
  return undefined;
}

/** Imports of types are erased, so they close no circle. */
export function circle(file, { target, types }) {
  const way = types ? undefined : pathBetween(target, file);
  return way && `This import closes a circle: ${way.join(' > ')}.`;
}
