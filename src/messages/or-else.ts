/** Wording asks the user's objects and functions, and none of them may break it. */
export function orElse<Result>(fallback: Result, attempt: () => Result): Result {
  try {
    return attempt();
  } catch {
    return fallback;
  }
}
