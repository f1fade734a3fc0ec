export type NetworkFailure =
  /** The policy forbids it. */
  | 'policy'
  /** One of the limits on amounts. */
  | 'limit'
  | 'timeout'
  | 'dns'
  | 'connect'
  | 'tls'
  /** The connection broke. */
  | 'transfer'
  /** The URL, the method or a header is malformed. */
  | 'request'
  | 'redirects';

export class NetworkError extends Error {
  constructor(
    readonly kind: NetworkFailure,
    message: string,
  ) {
    super(message);
  }
}
