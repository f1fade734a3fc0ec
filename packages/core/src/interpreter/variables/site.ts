import type { Process } from '../process.ts';
import { getScalar } from './access.ts';
import { assign } from './assign.ts';
import type { Scalar, Slot, Variable, Variables } from './store.ts';

/** A place in a script that names a variable. It remembers where that is kept, so that a loop looks up no name twice. */
export class Site {
  private variables?: Variables;
  private slot?: Slot;

  constructor(readonly name: string) {}

  read(shell: Process): Scalar | undefined {
    const variable = this.find(shell);
    return variable?.flags === 0 ? (variable.value as Scalar | undefined) : getScalar(shell, this.name);
  }

  text(shell: Process): string | undefined {
    const value = this.read(shell);
    return typeof value === 'number' ? `${value}` : value;
  }

  write(shell: Process, value: Scalar): void {
    const variable = this.find(shell);
    if (variable?.flags === 0 && variable.owner === shell.variables.owner && !shell.options.allexport)
      variable.value = value;
    else assign(shell, this.name, value);
  }

  private find({ variables }: Process): Variable | undefined {
    if (variables !== this.variables) {
      this.variables = variables;
      this.slot = variables.slot(this.name);
    }
    return this.slot?.variable;
  }
}
