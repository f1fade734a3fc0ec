// A document on disk, and the changes that `--update` makes to it.
import { decode, encode } from '@sandbox-shell/core';
import { decodeSavedText, detectUtf16 } from '@sandbox-shell/core/io/saved-text';
import { has, tagOf } from '@sandbox-shell/lessons/markup';
import { readHostFile, writeAtomically } from '../host-files.ts';
import type { SourceNode } from './document.ts';
import { FENCED } from './markdown.ts';

/** Puts lines in the place of the `count` lines after a command. */
export interface OutputEdit {
  readonly block: SourceNode;
  /** Where the command starts and ends, as lines of the file from 0. */
  readonly first: number;
  readonly last: number;
  readonly count: number;
  readonly lines: readonly string[];
}

const escapeHtml = (text: string): string => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');

export class SourceFile {
  /** With plain newlines, and no byte-order mark. */
  readonly text: string;
  readonly isMarkdown: boolean;
  private readonly bytes: Uint8Array;
  /** Each with its own ending. */
  private readonly lines: string[];

  constructor(readonly path: string) {
    this.bytes = readHostFile(path);
    this.text = decodeSavedText(this.bytes, { windows1252: true }).replace(/\r\n?/g, '\n');
    this.isMarkdown = !/\.x?html?$/i.test(path);
    const utf16 = detectUtf16(this.bytes);
    const exact = utf16 ? new TextDecoder(utf16, { ignoreBOM: true }).decode(this.bytes) : decode(this.bytes);
    this.lines = exact.split(/(?<=\n|\r(?!\n))/);
  }

  /** Why the edit would damage the document, if it would. */
  obstacleTo({ block, lines }: OutputEdit): string | undefined {
    if (block.childNodes.some((node) => tagOf(node) !== '#text')) return 'the block holds markup';
    if (lines.some((line) => /^\$( |$)/.test(line))) return 'a line of the output would read as a command';
    if (lines.some((line) => /[\0-\b\v-\x1f]/.test(line) || !line.isWellFormed())) return 'the output is not text';
    if (!this.lines.join('').isWellFormed() && /[^\0-\x7f]/.test(lines.join(''))) return 'the file is not UTF-8';
    const fence = has(block, FENCED) && /`{3,}|~{3,}/.exec(this.lines[(block.location?.startLine ?? 1) - 1])?.[0];
    if (fence && lines.some((line) => line.trimStart().startsWith(fence))) return 'the output needs a longer fence';
    return undefined;
  }

  /** Keeps the file's encoding and line endings, and every byte outside the output. */
  save(edits: readonly OutputEdit[]): void {
    for (const edit of edits.toSorted((a, b) => b.first - a.first)) this.apply(edit);
    const text = this.lines.join('');
    const utf16 = detectUtf16(this.bytes);
    const wide = Buffer.from(text, 'utf16le');
    writeAtomically(this.path, utf16 ? (utf16 === 'utf-16be' ? wide.swap16() : wide) : encode(text));
  }

  private apply({ block, first, last, count, lines }: OutputEdit): void {
    const isFenced = has(block, FENCED);
    const newline = /\r\n?|\n/.exec(this.lines[Math.max(first - 1, 0)])?.[0] ?? '\n';
    // What stands before the prompt is the indentation of a list or of the page, or the marks of a quotation.
    const margin = (isFenced ? /^[ \t>]*(?=\$)/ : /(?<=^|>)[ \t]*(?=\$ )/).exec(this.lines[first])?.[0] ?? '';
    // In HTML, the last line of the text also holds the end tag.
    const end = isFenced ? /[\r\n]*$/ : new RegExp(`(?:</${tagOf(block)}\\b.*|[\\r\\n]*)$`, 'is');
    const [tail] = end.exec(this.lines[last + count]) ?? [''];
    const output = lines.map((line) => newline + (margin + (isFenced ? line : escapeHtml(line))).trimEnd());
    this.lines.splice(last, count + 1, this.lines[last].replace(end, '') + output.join('') + tail);
  }
}
