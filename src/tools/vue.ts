// Vue's reactive Proxies note whoever lists their keys. An effect that passed one to a substitute would then run again
// on changes that it never asked about, so we read the object behind the Proxy.

/** On one of those Proxies, it gives the object behind it. */
export const VUE_RAW = '__v_raw';

/** `readonly(reactive(object))` has two. */
const MAX_PROXIES = 3;

export function withoutVueProxy(value: object): object {
  let target = value;
  try {
    for (let count = 0; count < MAX_PROXIES; count++) {
      const behind = (target as { [VUE_RAW]?: object })[VUE_RAW];
      if (!behind || Object(behind) !== behind) break;
      target = behind;
    }
  } catch {
    // Data behind a Proxy that refuses the names that it does not know.
  }
  return target;
}

/** The Proxy gives the value of a `ref` in its place. */
export function isVueRef(value: unknown): boolean {
  return Object(value) === value && Object.getOwnPropertyDescriptor(value, '__v_isRef')?.value === true;
}
