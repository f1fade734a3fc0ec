// Comlink keeps only an error's message. Scripts and callers also go by its class, its code and its status.
import { CommandError, UsageError } from '@sandbox-shell/core/command/errors';
import { Killed, LimitError, messageOf, SystemError, Termination } from '@sandbox-shell/core/io/errors';
import { NetworkError } from '@sandbox-shell/core/network/errors';
import { type TransferHandler, transferHandlers } from 'comlink';

/** Subclasses come before their parents. */
const CLASSES = [
  SystemError,
  NetworkError,
  UsageError,
  CommandError,
  Killed,
  LimitError,
  Termination,
  TypeError,
  RangeError,
  Error,
];

export interface PackedError {
  readonly kind: number;
  readonly message: string;
  readonly fields: object;
}

export function packError(error: unknown): PackedError {
  const kind = CLASSES.findIndex((type) => error instanceof type);
  const fields = Object.entries(error instanceof Error ? error : {}).filter(([, value]) => Object(value) !== value);
  return { kind, message: messageOf(error), fields: Object.fromEntries(fields) };
}

export function unpackError({ kind, message, fields }: PackedError): Error {
  return Object.assign(Reflect.construct(Error, [message], CLASSES[kind] ?? Error), fields);
}

/** Both ends call this before their first message. */
export function carryErrorsWhole(): void {
  const { canHandle } = transferHandlers.get('throw') as TransferHandler<{ value: unknown }, unknown>;
  const handler: TransferHandler<{ value: unknown }, PackedError> = {
    canHandle,
    serialize: ({ value }) => [packError(value), []],
    deserialize(packed) {
      throw unpackError(packed);
    },
  };
  transferHandlers.set('throw', handler);
}
