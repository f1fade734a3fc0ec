import { clip, objectSchema, type Setup, type Tool } from './tool.ts';

const ADVICE = 'Filter with grep, head or tail, or write to a file';

export const bashTool = (setup: Setup, description: string): Tool<{ command: string }> => ({
  name: 'bash',
  description,
  inputSchema: objectSchema({ command: { type: 'string', description: 'The script to run. It may have many lines.' } }),
  outputSchema: objectSchema(
    {
      stdout: { type: 'string' },
      stderr: { type: 'string' },
      exitCode: { type: 'integer' },
      cwd: { type: 'string', description: 'Where the next call starts' },
    },
    {
      truncated: { type: 'boolean', description: 'The middle of the output was cut' },
      limit: {
        ...objectSchema({ name: { type: 'string' }, max: { type: 'number' } }),
        description: 'The limit that ended the script',
      },
    },
  ),
  async run({ command }, signal) {
    const { shell, timeoutMs, maxOutputLength, visible } = setup;
    const { stdout, stderr, exitCode, limit } = await shell.exec(command, { signal, timeoutMs, visible });
    return {
      stdout: clip(stdout, maxOutputLength, ADVICE),
      stderr: clip(stderr, maxOutputLength, ADVICE),
      exitCode,
      cwd: (await shell.getCwd()).toWellFormed(),
      ...(Math.max(stdout.length, stderr.length) > maxOutputLength && { truncated: true }),
      ...(limit && { limit }),
    };
  },
});
