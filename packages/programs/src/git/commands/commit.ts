import { COMMIT_OPTIONS, makeCommit } from '../history/make-commit.ts';
import { defineSubcommand } from '../subcommand.ts';

export const commit = defineSubcommand({
  name: 'commit',
  summary: 'Record the staged changes',
  usage: '[PATH]...',
  options: COMMIT_OPTIONS,
  run: ({ repo, options, operands }) => makeCommit(repo, options, operands),
});
