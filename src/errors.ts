/** The base of Ferrule's own errors. Match on `code`, which is stable; messages are for people. */
export class FerruleError extends Error {
  override readonly name: string = 'FerruleError';
  /** From a function that takes a list: the position of the item that failed. */
  declare readonly index?: number;
  /** From `sprintf`: the index in the format of the directive that failed. */
  declare readonly position?: number;

  constructor(
    message: string,
    readonly code: string = 'ERR_INTERNAL',
    options?: { cause?: unknown },
  ) {
    super(message, options);
  }
}

/** A policy has an unknown key, contradicts itself or would let script through. */
export class PolicyError extends FerruleError {
  override readonly name: string = 'PolicyError';
  declare readonly code: 'ERR_POLICY';

  constructor(message: string, options?: { cause?: unknown }) {
    super(message, 'ERR_POLICY', options);
  }
}

/** The input is larger or more complex than a limit allows. */
export class LimitError extends FerruleError {
  override readonly name: string = 'LimitError';
  declare readonly code: 'ERR_LIMIT';
  /** The option that raises the limit, such as `'depth'`. */
  declare readonly limit?: string;

  constructor(message: string, options?: { cause?: unknown }) {
    super(message, 'ERR_LIMIT', options);
  }
}

/** The input is corrupt or cannot be decoded. */
export class DataError extends FerruleError {
  override readonly name: string = 'DataError';
  declare readonly code: 'ERR_DATA';
  /** Where in the input the fault is, if that is known. */
  declare readonly offset?: number;
  /** In an SVG file: where the faulty tag or text starts, counted from 1. */
  declare readonly line?: number;
  declare readonly column?: number;

  constructor(message: string, options?: { cause?: unknown }) {
    super(message, 'ERR_DATA', options);
  }
}
