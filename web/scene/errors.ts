/** Input that cannot be read. The message is for the person who brought it. */
export class FormatError extends Error {
  constructor(problem: string, line?: number) {
    super(line === undefined ? problem : `Line ${line}: ${problem}`);
    this.name = "FormatError";
  }
}

/** The number of the line, counted from 1, that contains the character at `offset`. */
export function lineAt(text: string, offset: number): number {
  let line = 1;
  for (let at = text.indexOf("\n"); at !== -1 && at < offset; at = text.indexOf("\n", at + 1))
    line++;
  return line;
}

/**
 * Runs `work` and returns its result. If it throws a FormatError, the error is added to `failures`
 * and the result is undefined.
 */
export function attempt<Result>(
  work: () => Result,
  failures: FormatError[] = [],
): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof FormatError)) throw error;
    failures.push(error);
    return undefined;
  }
}
