/**
 * Far above what linear work on the longest input takes, even on a busy machine, and far below
 * what quadratic work or an unchecked size would.
 */
export const PROMPT_MILLISECONDS = 50;

/** The best of a few timings of a call, whether it returns or throws. */
export function bestTime(call) {
  const timings = [0, 1, 2, 3, 4].map(() => {
    const start = performance.now();
    try {
      call();
    } catch {
      // A refusal is timed like a result.
    }
    return performance.now() - start;
  });
  return Math.min(...timings);
}

/** Whether a call returns, or throws the contract's error for bad text. */
export function returnsOrRefuses(call) {
  try {
    call();
    return true;
  } catch (error) {
    return error instanceof RangeError && /must be .+; got /s.test(error.message);
  }
}
