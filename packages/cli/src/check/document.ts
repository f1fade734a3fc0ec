// A file of HTML or Markdown, as the tree that a page would have.
import { runsAlone } from '@sandbox-shell/lessons/example';
import { attribute, codeBlockIn, has, type Markup, tagOf, textOf } from '@sandbox-shell/lessons/markup';
import { isTranscript } from '@sandbox-shell/lessons/transcript';
import { type DefaultTreeAdapterTypes, parse, type Token } from 'parse5';
import { markdownToHtml } from './markdown.ts';

const SHELL_LANGUAGE = /^(?:console|shell-?session|sh-session|terminal|shell|sh|bash)$/;

export interface SourceNode extends Markup {
  readonly childNodes: readonly SourceNode[];
  readonly location?: Token.ElementLocation | null;
}

export interface Contents {
  readonly examples: SourceNode[];
  readonly lessons: SourceNode[];
  readonly terminals: SourceNode[];
}

export const lineOf = (node: Markup): number => (node as SourceNode).location?.startLine ?? 1;

function toNode(node: DefaultTreeAdapterTypes.Node): SourceNode {
  const parent = 'content' in node ? node.content : node;
  const attributes = new Map('attrs' in node ? node.attrs.map(({ name, value }) => [name, value]) : []);
  return {
    nodeName: node.nodeName,
    nodeValue: 'value' in node ? node.value : null,
    childNodes: 'childNodes' in parent ? parent.childNodes.map(toNode) : [],
    getAttribute: (name) => attributes.get(name) ?? null,
    location: node.sourceCodeLocation,
  };
}

/** Whether a block outside any element shows a shell session. */
function isSession(block: SourceNode): boolean {
  const code = codeBlockIn(block) as Markup;
  const language = /\blang(?:uage)?-(\S+)/.exec(`${attribute(code, 'class')} ${attribute(block, 'class')}`)?.[1];
  return !has(code, 'data-no-run') && SHELL_LANGUAGE.test(language ?? 'sh') && isTranscript(textOf(code));
}

/** Bare transcripts count as examples, as `upgradeExamples` makes them. `continues` is its option. */
export function readDocument(text: string, isMarkdown: boolean, continues: boolean): Contents {
  const found: Contents = { examples: [], lessons: [], terminals: [] };
  const wrap = (block: SourceNode): SourceNode => {
    const follows = continues && found.examples.some(runsAlone);
    const getAttribute = (name: string): string | null => (name === 'continue' && follows ? '' : null);
    return {
      nodeName: 'sandbox-example',
      nodeValue: null,
      childNodes: [block],
      getAttribute,
      location: block.location,
    };
  };
  const visit = (node: SourceNode): void => {
    const tag = tagOf(node);
    if (tag === 'sandbox-shell') found.terminals.push(node);
    else if (has(node, 'data-no-run')) return;
    else if (tag === 'sandbox-example') found.examples.push(node);
    else if (tag === 'sandbox-lesson') found.lessons.push(node);
    else if (tag !== 'pre') node.childNodes.forEach(visit);
    else if (isSession(node)) found.examples.push(wrap(node));
  };
  visit(toNode(parse(isMarkdown ? markdownToHtml(text) : text, { sourceCodeLocationInfo: true })));
  return found;
}
