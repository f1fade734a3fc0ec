// The other programs that git starts: the editor, hooks and shell aliases.
import { joinPath, resolvePath } from '@sandbox-shell/core/fs/path';
import { failure, GitError } from './errors.ts';
import type { Repository, Setup } from './store/repository.ts';

/** Runs shell code, with `args` appended. */
export async function runScript(
  { ctx }: Setup,
  cwd: string,
  script: string,
  args: readonly string[] = [],
): Promise<number> {
  const child = await ctx.spawn(['sh', '-c', args.length > 0 ? `${script} "$@"` : script, script, ...args], { cwd });
  return ctx.task.wait(child.exited);
}

/** Gives the file's text once the editor has ended. */
export async function editFile(setup: Setup, path: string, preferred?: string): Promise<string> {
  const { ctx, config, cwd } = setup;
  const { env } = ctx;
  const fallback = ctx.stdin.terminal && 'nano';
  const editor =
    preferred ||
    env.get('GIT_EDITOR') ||
    config.get('core.editor') ||
    env.get('VISUAL') ||
    env.get('EDITOR') ||
    fallback;
  if (!editor)
    throw failure('Terminal is dumb, but EDITOR unset\nPlease supply the message using either -m or -F option.');
  if ((await runScript(setup, cwd, editor, [path])) !== 0)
    throw failure(`There was a problem with the editor '${editor}'.`);
  return ctx.fs.readText(path);
}

/** Ends git if the hook fails, unless it is one that runs after the fact. */
export async function runHook(repo: Repository, name: string, ...args: string[]): Promise<void> {
  const { ctx, config, disk, top } = repo;
  const path = joinPath(resolvePath(top, config.get('core.hookspath') ?? disk.path('hooks')), name);
  if (!(await ctx.fs.exists(path)) || !(await ctx.fs.may('execute', path))) return;
  const child = await ctx.spawn([path, ...args], { cwd: top, stdout: ctx.stderr.stream });
  const status = await ctx.task.wait(child.exited);
  repo.forgetIndex();
  if (status !== 0 && !name.startsWith('post-')) throw new GitError('', 1);
}
