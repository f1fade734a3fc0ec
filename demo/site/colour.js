// Just enough highlighting for this site's own code blocks. Each named group is a class in site.css.
const SHELL =
  /(?<comment>(?<=^|\s)#.*)|(?<string>'[^']*'|"[^"]*")|(?<variable>\$\{[^}]*\}|\$[\w?])|(?<keyword>\b(?:for|in|do|done|if|then|else|fi|while|case|esac)\b|[|;<>&]+)|(?<option>(?<=\s)--?[a-zA-Z][\w-]*)|(?<command>(?<=(?:^|[|;]|\$\(|\bdo )\s*)[a-z][\w.-]*(?=\s|$))/gm;
const HTML = /(?<keyword><\/?[\w-]+|>)|(?<string>(?<==)"[^"]*")|(?<option>(?<=<[^<>]*\s)[\w-]+)/g;

const span = (className, textContent) => Object.assign(document.createElement('span'), { className, textContent });

function* tokens(text, grammar) {
  let end = 0;
  for (const match of text.matchAll(grammar)) {
    yield text.slice(end, match.index);
    yield span(
      Object.keys(match.groups).find((name) => match.groups[name]),
      match[0],
    );
    end = match.index + match[0].length;
  }
  yield text.slice(end);
}

export const shellTokens = (text) => tokens(text, SHELL);

const transcriptLine = (line) =>
  line.startsWith('$ ') ? [span('comment', '$ '), ...shellTokens(line.slice(2))] : [span('comment', line)];

export function colourBlocks(root) {
  for (const code of root.querySelectorAll('pre > code')) {
    const text = code.textContent;
    if (text.startsWith('$ ')) code.replaceChildren(...text.split(/(?<=\n)/).flatMap(transcriptLine));
    else code.replaceChildren(...tokens(text, text.startsWith('<') ? HTML : SHELL));
  }
}
