import { fitsAny } from '../history/ref-list.ts';
import { lines } from '../printer.ts';
import { connect, urlOf } from '../remote/connect.ts';
import { HEADS, TAGS } from '../store/refs.ts';
import { defineSubcommand } from '../subcommand.ts';

export const lsRemote = defineSubcommand({
  name: 'ls-remote',
  summary: "List another repository's refs",
  usage: '[REMOTE [PATTERN]...]',
  options: { heads: { help: 'list branches' }, tags: { short: 't', help: 'list tags' } },
  async run(call) {
    const { options, operands, config } = call;
    const [remote = 'origin', ...patterns] = operands;
    const { refs } = await connect(config.get(`remote.${remote}.url`) ? call.repo : call, urlOf(call, remote));
    const kinds = [...(options.heads ? [`${HEADS}*`] : []), ...(options.tags ? [`${TAGS}*`] : [])];
    const tails = patterns.map((pattern) => `*/${pattern}`);
    const chosen = [...refs].filter(([name]) => fitsAny(kinds, name) && fitsAny(tails, `/${name}`));
    await call.printer.out(lines(chosen.map(([name, oid]) => `${oid}\t${name}`)));
  },
});
