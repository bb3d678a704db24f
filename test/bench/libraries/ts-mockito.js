import { deepEqual, instance, mock, verify, when } from 'ts-mockito';

export const create = () => mock();
export const subjectOf = (mocked) => instance(mocked);
export const stubAdd = (mocked, a, b, answer) => when(mocked.add(a, b)).thenReturn(answer);
export const stubSave = (mocked, order, answer) => when(mocked.save(deepEqual(order))).thenReturn(answer);
export const checkAdd = (mocked, times, a, b) => verify(mocked.add(a, b)).times(times);
export const checkSave = (mocked, times, order) => verify(mocked.save(deepEqual(order))).times(times);
