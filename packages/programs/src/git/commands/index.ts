import type { Subcommand } from '../subcommand.ts';
import { add } from './add.ts';
import { apply } from './apply.ts';
import { blame } from './blame.ts';
import { branch } from './branch.ts';
import { catFile } from './cat-file.ts';
import { checkIgnore } from './check-ignore.ts';
import { checkout } from './checkout.ts';
import { cherryPick } from './cherry-pick.ts';
import { clean } from './clean.ts';
import { clone } from './clone.ts';
import { commit } from './commit.ts';
import { config } from './config.ts';
import { describe } from './describe.ts';
import { diff } from './diff.ts';
import { diffTree } from './diff-tree.ts';
import { fetch } from './fetch.ts';
import { forEachRef } from './for-each-ref.ts';
import { fsck } from './fsck.ts';
import { grep } from './grep.ts';
import { hashObject } from './hash-object.ts';
import { init } from './init.ts';
import { log } from './log.ts';
import { lsFiles } from './ls-files.ts';
import { lsRemote } from './ls-remote.ts';
import { lsTree } from './ls-tree.ts';
import { merge } from './merge.ts';
import { mergeBase } from './merge-base.ts';
import { mv } from './mv.ts';
import { pull } from './pull.ts';
import { push } from './push.ts';
import { rebase } from './rebase.ts';
import { reflog } from './reflog.ts';
import { remote } from './remote.ts';
import { reset } from './reset.ts';
import { restore } from './restore.ts';
import { revList } from './rev-list.ts';
import { revParse } from './rev-parse.ts';
import { revert } from './revert.ts';
import { rm } from './rm.ts';
import { shortlog } from './shortlog.ts';
import { show } from './show.ts';
import { showRef } from './show-ref.ts';
import { stash } from './stash.ts';
import { status } from './status.ts';
import { switchBranch } from './switch.ts';
import { symbolicRef } from './symbolic-ref.ts';
import { tag } from './tag.ts';

/** In the order that `git --help` lists them. */
export const SUBCOMMANDS: readonly Subcommand[] = [
  init,
  clone,
  add,
  mv,
  rm,
  restore,
  clean,
  status,
  diff,
  log,
  show,
  grep,
  blame,
  shortlog,
  reflog,
  describe,
  commit,
  branch,
  switchBranch,
  checkout,
  merge,
  rebase,
  cherryPick,
  revert,
  reset,
  tag,
  stash,
  apply,
  remote,
  fetch,
  pull,
  push,
  config,
  catFile,
  checkIgnore,
  diffTree,
  forEachRef,
  fsck,
  hashObject,
  lsFiles,
  lsRemote,
  lsTree,
  mergeBase,
  revList,
  revParse,
  showRef,
  symbolicRef,
];
