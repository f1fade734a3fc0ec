import type { ExampleLabels } from './labels.ts';
import type { SandboxExample } from './sandbox-example.ts';

export interface UpgradeOptions {
  /** Where to look. The default is the whole document. */
  readonly root?: ParentNode;
  /** Each block starts where the one before it ended. */
  readonly continue?: boolean;
  readonly labels?: Partial<ExampleLabels>;
}

/** Wraps each matching code block in a `<sandbox-example>`, and gives the new ones. It is safe to call again. */
export function upgradeExamples(selector: string, options: UpgradeOptions = {}): SandboxExample[] {
  const { root = document, labels } = options;
  const examples: SandboxExample[] = [];
  for (const match of root.querySelectorAll(selector)) {
    const block = match.closest('pre') ?? match;
    if (block.closest('sandbox-example, sandbox-lesson, [data-no-run]')) continue;
    const example = Object.assign(document.createElement('sandbox-example'), { labels });
    block.before(example);
    example.append(block);
    const [first] = root.querySelectorAll('sandbox-example:not([shared], [shell])');
    example.toggleAttribute('continue', Boolean(options.continue) && first !== example);
    examples.push(example);
  }
  return examples;
}
