import { Substitute } from 'tsubstitute';

export const create = () => Substitute.for();
export const stubAdd = (service, a, b, answer) => service.add(a, b).returns(answer);
export const stubSave = (service, order, answer) => service.save(order).returns(answer);
export const checkAdd = (service, times, a, b) => service.received(times).add(a, b);
export const checkSave = (service, times, order) => service.received(times).save(order);
