// The public types of the shell as a model's tools. Programs rely on every name here.
import type { Command, ExecOptions, ExecResult, ShellFiles } from '@sandbox-shell/core';

/** A shell from `createShell` or `connectShell`, or a `<sandbox-shell>` element. */
export interface ToolShell {
  readonly fs: ShellFiles;
  exec(script: string, options?: ExecOptions & { readonly visible?: boolean }): Promise<ExecResult>;
  getCwd(): Promise<string>;
}

export type ToolName = 'bash' | 'readFile' | 'writeFile' | 'listDirectory';

export interface ShellToolOptions {
  /** The tools to offer. The default is all four. */
  readonly only?: readonly ToolName[];
  /** Time for one script, in place of the shell's own limit. The default is 30 seconds. */
  readonly timeoutMs?: number;
  /** Longer output, of either stream or of a file, loses its middle. The default is 30,000. */
  readonly maxOutputLength?: number;
  /** Commands of the shell that a model cannot know, to be introduced with their summaries. */
  readonly introduce?: readonly Pick<Command, 'name' | 'summary'>[];
  /** Whether an element shows the model's scripts and their output. The default is true. */
  readonly visible?: boolean;
}

// An alias, unlike an interface, fits the index signatures in the types of the providers' clients.
export type ObjectSchema = {
  type: 'object';
  properties: Record<string, object>;
  required: string[];
  additionalProperties: boolean;
};

export interface ToolDefinition {
  readonly name: ToolName;
  readonly description: string;
  readonly inputSchema: ObjectSchema;
  readonly outputSchema: ObjectSchema;
}

export type BashResult = {
  readonly stdout: string;
  readonly stderr: string;
  readonly exitCode: number;
  /** The directory where the next call starts. */
  readonly cwd: string;
  /** Present if output was cut. */
  readonly truncated?: true;
  /** The limit that ended the script, if one did. */
  readonly limit?: { readonly name: string; readonly max: number };
};

export type ToolResults = {
  bash: BashResult;
  readFile: { readonly content: string; readonly lines: number; readonly truncated?: true };
  writeFile: { readonly bytes: number };
  listDirectory: {
    readonly entries: readonly { readonly name: string; readonly type: string; readonly size: number }[];
    /** How many more there are. */
    readonly omitted?: number;
  };
};

/** The call could not be made. The text tells a model what to change. */
export type ToolError = { readonly error: string };

export type ToolResult<Name = ToolName> = ToolResults[Name extends ToolName ? Name : ToolName] | ToolError;

export interface ShellTools {
  readonly definitions: readonly ToolDefinition[];
  /** A few lines for a system prompt. */
  readonly systemPrompt: string;
  /** A manual in Markdown, with a line for every command. It loads them all. */
  help(): Promise<string>;
  /** Runs a model's call. `input` is an object or its JSON text. It never rejects, and calls run in order. */
  call<Name extends string>(
    name: Name,
    input: unknown,
    options?: { readonly signal?: AbortSignal },
  ): Promise<ToolResult<Name>>;
}
