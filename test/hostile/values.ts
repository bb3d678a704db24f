import { once } from 'node:events';
import { connect, createServer, Socket, type AddressInfo } from 'node:net';

export type Outcome = 'match' | 'mismatch' | 'refusal';

interface Hostile {
  /** Gives a new value each time, whose content depends on `n` alone. */
  make(n: number): unknown;
  /** What two values of one `n` come to, and two values of different `n`. */
  readonly outcomes: readonly [twins: Outcome, others: Outcome];
}

const BY_CONTENT = ['match', 'mismatch'] as const;
const BY_IDENTITY = ['mismatch', 'mismatch'] as const;
const REFUSED = ['refusal', 'refusal'] as const;

const MEGABYTES = 1024 * 1024;
const CONTROL_CODES = '\u001b[31m\u001b]0;title\u0007\0\b\r\u009b\u2028\u202e\ud800';

export const counters = { getters: 0 };

function fail(): never {
  throw new Error(`no access ${CONTROL_CODES}`);
}

function revoked(target: object) {
  const { proxy, revoke } = Proxy.revocable(target, {});
  revoke();
  return proxy;
}

function nested(levels: number, leaf: unknown, wrap: (next: unknown) => unknown) {
  let value = leaf;
  for (let level = 0; level < levels; level++) value = wrap(value);
  return value;
}

class Link {
  constructor(readonly next: unknown) {}
}

/** A connection to a server of its own on the loopback interface. Neither keeps the process alive. */
async function liveSocket() {
  const server = createServer((peer) => peer.unref()).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const socket = connect((server.address() as AddressInfo).port, '127.0.0.1');
  await once(socket, 'connect');
  server.unref();
  return socket.unref();
}

async function domNode(n: number) {
  const { JSDOM } = await import('jsdom');
  return new JSDOM(`<ul>${`<li>${n}</li>`.repeat(500)}</ul>`).window.document.querySelector('li');
}

/** As an ORM has them: each accessor counts as a getter that was run, since it would go to the database. */
class Entity {
  related: Entity[] = [];
  constructor(
    readonly manager: Manager,
    readonly id: number,
  ) {}
  get owner() {
    return counters.getters++;
  }
  set owner(_) {
    counters.getters++;
  }
}

class Manager {
  readonly entities: Entity[];
  constructor(readonly version: number) {
    this.entities = Array.from({ length: 2_000 }, (_, id) => new Entity(this, id));
    for (const entity of this.entities) entity.related = this.entities.slice(0, 3);
  }
}

const hostile = (outcomes: Hostile['outcomes'], make: Hostile['make']): Hostile => ({ outcomes, make });
const withGetter = (owner: object, key: string, get: () => unknown) =>
  Object.defineProperty(owner, key, { enumerable: true, get });
const counting = (n: number) => () => (counters.getters++, n);

export const HOSTILE_VALUES: Record<string, Hostile> = {
  'a getter that throws': hostile(BY_IDENTITY, () => withGetter({}, 'secret', fail)),
  'a getter that throws a revoked Proxy': hostile(BY_IDENTITY, () =>
    withGetter({}, 'secret', () => {
      throw revoked({});
    }),
  ),
  'a getter that counts': hostile(BY_CONTENT, (n) => withGetter({}, 'count', counting(n))),
  'a getter that counts, on an error': hostile(BY_CONTENT, (n) => withGetter(new Error(), 'message', counting(n))),
  'getters without end': hostile(REFUSED, function endless(): object {
    return withGetter({}, 'next', endless);
  }),

  'a revoked Proxy': hostile(BY_IDENTITY, () => revoked({})),
  'a revoked Proxy of a function': hostile(BY_IDENTITY, () => revoked(() => {})),
  'a Proxy whose every trap throws': hostile(BY_IDENTITY, () => new Proxy({}, new Proxy({}, { get: () => fail }))),
  'a Proxy that cannot list its keys': hostile(BY_IDENTITY, () => new Proxy({}, { ownKeys: fail })),
  'a Proxy that has every member': hostile(BY_IDENTITY, () => {
    const mock: object = new Proxy(() => true, { get: () => mock, has: () => true });
    return mock;
  }),
  'a Proxy that is its own prototype': hostile(BY_IDENTITY, () => {
    const proxy: object = new Proxy({}, { getPrototypeOf: () => proxy });
    return proxy;
  }),
  'a Proxy around a Map': hostile(BY_IDENTITY, (n) => new Proxy(new Map([[n, n]]), {})),
  'a Proxy around data': hostile(BY_CONTENT, (n) => new Proxy({ list: new Proxy([n], {}) }, {})),

  'frozen objects': hostile(BY_CONTENT, (n) => nested(3, n, (next) => Object.freeze({ next: Object.freeze([next]) }))),
  cycles: hostile(BY_CONTENT, (n) => {
    const [list, map, set] = [[] as unknown[], new Map(), new Set()];
    list.push(list, map.set(map, set.add(set).add(list)), new Link(list), n);
    return list;
  }),
  'objects that fan out 2^100 ways': hostile(BY_CONTENT, (n) => nested(100, n, (next) => ({ a: next, b: next }))),
  'instances that fan out': hostile(BY_CONTENT, (n) => nested(100, n, (next) => new Link([next, next]))),
  'Maps and Sets that fan out': hostile(BY_CONTENT, (n) =>
    nested(30, n, (next) => new Set([new Map([[[next], next]]), [next]])),
  ),
  'a list 100,000 deep': hostile(REFUSED, (n) => nested(100_000, n, (next) => ({ next }))),
  'a list of instances 100,000 deep': hostile(REFUSED, (n) => nested(100_000, n, (next) => new Link(next))),
  'Sets 100,000 deep': hostile(REFUSED, (n) => nested(100_000, n, (next) => new Set([next]))),

  'a 50 MB string': hostile(BY_CONTENT, (n) =>
    Buffer.alloc(50 * MEGABYTES, 97)
      .fill(`${n}`, 49 * MEGABYTES, 49 * MEGABYTES + 1)
      .toString(),
  ),
  'a 50 MB Buffer': hostile(BY_CONTENT, (n) =>
    Buffer.alloc(50 * MEGABYTES).fill(n, 49 * MEGABYTES, 49 * MEGABYTES + 1),
  ),
  'a 5 MB key, message and name': hostile(BY_CONTENT, (n) => {
    const text = `${n}`.padStart(5 * MEGABYTES, 'a');
    return { [text]: new Error(text), boxed: Object(text), named: Object.assign(new Error(), { name: text }) };
  }),
  'a sparse array of length 2^31': hostile(BY_CONTENT, (n) => Object.assign(new Array(2 ** 31), { [2 ** 31 - 1]: n })),

  'keys such as __proto__': hostile(BY_CONTENT, (n) =>
    JSON.parse(`{
      "__proto__": { "polluted": ${n}, "__proto__": { "polluted": 1 } },
      "constructor": { "prototype": { "polluted": 1 } },
      "toString": 1, "valueOf": 1, "hasOwnProperty": 1, "toJSON": 1, "then": 1, "length": -1
    }`),
  ),
  'a live socket': hostile(BY_IDENTITY, liveSocket),
  'a socket that is not connected': hostile(BY_IDENTITY, () => new Socket()),
  'a DOM node in a large page': hostile(BY_IDENTITY, domNode),
  'entities that refer to each other and to their manager': hostile(BY_CONTENT, (n) => new Manager(n).entities[0]),
  'an entity behind a Proxy that loads a relation when it is read': hostile(BY_CONTENT, (n) => {
    const get = (entity: Entity, key: keyof Entity) => (key === 'related' && counters.getters++, entity[key]);
    return new Proxy(new Manager(n).entities[0]!, { get, set: fail, has: fail, defineProperty: fail });
  }),
  "Vue's reactive entities": hostile(BY_CONTENT, async (n) => {
    const { reactive, readonly } = await import('@vue/reactivity');
    return readonly(reactive(new Manager(n)));
  }),
  "MobX's observable instance": hostile(BY_IDENTITY, async (n) => {
    const { makeAutoObservable } = await import('mobx');
    return makeAutoObservable(new Link({ list: [n], byName: new Map([['n', n]]) }));
  }),
  'a 64 KiB Buffer in each of 500 instances': hostile(BY_CONTENT, (n) => {
    const bytes = Buffer.alloc(64 * 1024 * 2, n);
    return Array.from({ length: 500 }, (_, at) => new Link(bytes.subarray(at, at + 64 * 1024)));
  }),
  'text with control codes': hostile(BY_CONTENT, (n) => `${CONTROL_CODES}${n}${CONTROL_CODES.repeat(100)}`),
  'control codes in keys, names and messages': hostile(BY_CONTENT, (n) => {
    const text = `${CONTROL_CODES}${n}`;
    return {
      [text]: 1,
      [Symbol.for(text)]: 1,
      error: new Error(text),
      pattern: new RegExp(text.slice(5)),
      map: new Map([[text, 1]]),
    };
  }),
  'control codes in the name of a class': hostile(BY_IDENTITY, () => {
    const Named = Object.defineProperty(class {}, 'name', { value: CONTROL_CODES });
    return [new Named(), Named];
  }),
};
