import { runSequence, SEQUENCE_OPTIONS } from '../merge/sequence.ts';
import { defineSubcommand } from '../subcommand.ts';

export const revert = defineSubcommand({
  name: 'revert',
  summary: 'Undo commits with new ones',
  usage: 'COMMIT...',
  options: SEQUENCE_OPTIONS,
  run: (call) => runSequence('revert', call),
});
