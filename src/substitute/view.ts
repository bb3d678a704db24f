/** A view keeps nothing in its target, so all share one: callable, constructible, and with no fixed property. */
const BLANK = function view(): void {}.bind(undefined);

export function viewWith(traps: ProxyHandler<object>): object {
  return new Proxy<object>(BLANK, traps);
}
