/** A view keeps nothing in its target, so all share one: callable, constructible, and with no fixed property. */
const BLANK = function view(): void {}.bind(undefined);

/** The traps of what `received()` and `when()` give. Those that would change the shared target refuse. */
export abstract class View implements ProxyHandler<object> {
  abstract get(target: object, key: string | symbol, receiver: unknown): unknown;

  defineProperty(): boolean {
    return false;
  }

  deleteProperty(): boolean {
    return false;
  }

  preventExtensions(): boolean {
    return false;
  }

  setPrototypeOf(): boolean {
    return false;
  }
}

export function viewWith(traps: View): object {
  return new Proxy<object>(BLANK, traps);
}
