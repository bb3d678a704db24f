// The floor: a Proxy that only records and matches. It takes no snapshot and builds no message.
import equal from 'fast-deep-equal';

export function create() {
  const members = new Map();
  const memberAt = (key) => {
    if (!members.has(key)) {
      const member = { calls: [], stubs: [] };
      member.call = (...args) => {
        member.calls.push(args);
        return member.stubs.findLast((stub) => equal(stub.args, args))?.answer;
      };
      members.set(key, member);
    }
    return members.get(key);
  };
  return { memberAt, proxy: new Proxy({}, { get: (_, key) => memberAt(key).call }) };
}

function check({ calls }, times, ...args) {
  if (calls.filter((call) => equal(call, args)).length !== times) throw new Error('Wrong count');
}

export const subjectOf = ({ proxy }) => proxy;
export const stubAdd = ({ memberAt }, a, b, answer) => memberAt('add').stubs.push({ args: [a, b], answer });
export const stubSave = ({ memberAt }, order, answer) => memberAt('save').stubs.push({ args: [order], answer });
export const checkAdd = ({ memberAt }, times, a, b) => check(memberAt('add'), times, a, b);
export const checkSave = ({ memberAt }, times, order) => check(memberAt('save'), times, order);
