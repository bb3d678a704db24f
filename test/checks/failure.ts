/** The error that `work` throws or rejects with. */
export async function failureOf(work: () => unknown): Promise<Error> {
  try {
    await work();
  } catch (error) {
    return error as Error;
  }
  throw new Error('Expected a failure, but there was none.');
}

export function topFrameOf({ stack = '' }: Error) {
  return stack.split('\n').find((line) => /^\s+at /.test(line));
}
