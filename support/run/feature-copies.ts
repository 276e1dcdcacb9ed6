import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseFeature } from '../suite/feature-file';
import type { TestCase } from '../suite/suite';

type Source = TestCase['source'];

/** A scenario, background or rule's heading, from its first line up to the next one's. */
interface Block {
  from: number;
  isScenario: boolean;
}

function blocksOf({ path, text }: Source): Block[] {
  const children = parseFeature(path, text).document.feature?.children ?? [];
  return children
    .flatMap((child) => [child, ...(child.rule?.children ?? [])])
    .map((child) => {
      const node = child.scenario ?? child.background ?? ('rule' in child ? child.rule : undefined);
      const [first = node] = node && 'tags' in node ? node.tags : [];
      return { from: first?.location.line ?? 0, isScenario: child.scenario !== undefined };
    });
}

/** Cucumber reads only UTF-8 and takes paths as globs, so it gets plain copies of features under plain names. */
export class FeatureCopies {
  readonly folder = mkdtempSync(join(tmpdir(), 'tnss-'));
  private readonly names = new Map<Source | Block, string>();
  private readonly blocks = new Map<Source, Block[]>();

  whole({ source }: TestCase): string {
    return this.copy(source, () => source.text);
  }

  /** Has the other scenarios' lines left empty, so that a case that runs by itself does not pay for parsing them. */
  alone(test: TestCase): string {
    const { source, summary } = test;
    const blocks = this.blocks.get(source) ?? blocksOf(source);
    this.blocks.set(source, blocks);
    const blockAt = (line: number): Block | undefined => blocks.findLast(({ from }) => from <= line);
    const own = blockAt(summary.feature.line);
    if (!own) return this.whole(test);
    return this.copy(own, () => {
      const end = blocks[blocks.indexOf(own) + 1]?.from ?? Infinity;
      const isKept = (line: number): boolean => line >= own.from || !blockAt(line)?.isScenario;
      const lines = source.text.split('\n').slice(0, end - 1);
      return lines.map((text, i) => (isKept(i + 1) ? text : '')).join('\n');
    });
  }

  dispose(): void {
    rmSync(this.folder, { recursive: true, force: true });
  }

  private copy(key: Source | Block, text: () => string): string {
    let name = this.names.get(key);
    if (!name) {
      this.names.set(key, (name = `${this.names.size}.feature`));
      writeFileSync(join(this.folder, name), text());
    }
    return name;
  }
}
