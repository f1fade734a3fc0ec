import { Pipe } from '../../io/pipe.ts';
import { printCommand } from '../../syntax/print.ts';
import type { Coprocess } from '../../syntax/tree.ts';
import type { Process, Run } from '../process.ts';
import { assign, assignList } from '../variables/assign.ts';
import { announceJob, startLater } from './background.ts';
import { forkFor } from './pipeline.ts';

export function startCoprocess(shell: Process, node: Coprocess, run: Run): number {
  const { descriptors } = shell;
  const child = forkFor(shell, node.body);
  const [toChild, fromChild] = [new Pipe(), new Pipe()];
  child.descriptors.set(0, toChild.open('read'));
  child.descriptors.set(1, fromChild.open('write'));
  const numbers = [descriptors.firstFree(63, -1), descriptors.firstFree(60, -1)];
  if (numbers[0] === numbers[1] || numbers[1] < 10) numbers[1] = descriptors.firstFree(64);
  descriptors.set(numbers[0], fromChild.open('read'));
  descriptors.set(numbers[1], toChild.open('write'));
  startLater(child, run);
  announceJob(shell, [child], printCommand(node));
  assignList(shell, node.name, numbers.map(String));
  assign(shell, `${node.name}_PID`, child.pid);
  return 0;
}
