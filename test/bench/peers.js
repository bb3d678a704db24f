import { duration, inOwnProcess, printTable } from './measuring.js';
import { workloads } from './workloads.js';

const OURS = { title: 'tsubstitute', file: 'tsubstitute', entry: 'tsubstitute' };
const FLOOR = { title: 'bare Proxy', file: 'bare-proxy' };
const PEERS = [
  { title: 'substitute.js', file: 'substitute-js', entry: '@fluffy-spoon/substitute' },
  { title: 'ts-mockito', file: 'ts-mockito', entry: 'ts-mockito' },
  { title: 'vi.fn', file: 'vi-fn', entry: 'vitest' },
  { title: 'sinon', file: 'sinon', entry: 'sinon' },
  { title: 'testdouble', file: 'testdouble', entry: 'testdouble' },
];
const LIBRARIES = [OURS, ...PEERS, FLOOR];

/** The libraries take turns. A busy machine only ever adds time, so each is given its best round. */
function row(title, rounds, measure) {
  const turns = Array.from({ length: rounds }, () => LIBRARIES.map(measure));
  const times = LIBRARIES.map((_, position) => Math.min(...turns.map((turn) => turn[position])));
  const lead = Math.min(...times.slice(1, -1)) / times[0];
  return [title, ...times.map((time) => (time ? duration(time) : '')), `${lead.toFixed(2)}×`];
}

printTable(
  'Beside the peers',
  ['workload', ...LIBRARIES.map(({ title }) => title), 'fastest peer / ours'],
  [
    ...Object.keys(workloads).map((name) => row(name, 5, ({ file }) => inOwnProcess('time-workload.js', file, name))),
    row('import', 25, ({ entry }) => entry && inOwnProcess('time-import.js', entry)),
  ],
);
