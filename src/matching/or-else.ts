/** The result of `attempt`, or `fallback` if it throws, as a user's getter or Proxy may. */
export function orElse<Result>(fallback: Result, attempt: () => Result): Result {
  try {
    return attempt();
  } catch {
    return fallback;
  }
}
