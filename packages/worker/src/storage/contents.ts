import type { Content } from '@sandbox-shell/core/fs/content';
import type { StoredContent } from './format.ts';
import type { Pages, PageWriter } from './pages.ts';
import type { Seeds } from './seeds.ts';

/** Turns contents into what a record holds, and back. */
export class Contents {
  constructor(
    readonly pages: Pages,
    readonly seeds: Seeds,
  ) {}

  store(writer: PageWriter, content: Content): StoredContent {
    const lazySeed = this.seeds.lazySource(content);
    return lazySeed === undefined ? writer.write(content) : { lazySeed };
  }

  /** Gives nothing for a lazy seed that this page does not have. */
  revive(stored: StoredContent): Content | undefined {
    return 'pages' in stored ? this.pages.revive(stored) : this.seeds.lazyContent(stored.lazySeed);
  }
}
