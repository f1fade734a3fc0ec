import { runSequence, SEQUENCE_OPTIONS } from '../merge/sequence.ts';
import { defineSubcommand } from '../subcommand.ts';

export const cherryPick = defineSubcommand({
  name: 'cherry-pick',
  summary: 'Make the changes of other commits here',
  usage: 'COMMIT...',
  options: { recordOrigin: { short: 'x', long: [], help: 'name the original in the message' }, ...SEQUENCE_OPTIONS },
  run: (call) => runSequence('cherry-pick', call),
});
