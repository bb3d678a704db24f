import * as td from 'testdouble';

td.config({ ignoreWarnings: true });

export const create = () => td.object(['add', 'save']);
export const stubAdd = (service, a, b, answer) => td.when(service.add(a, b)).thenReturn(answer);
export const stubSave = (service, order, answer) => td.when(service.save(order)).thenReturn(answer);
export const checkAdd = (service, times, a, b) => td.verify(service.add(a, b), { times });
export const checkSave = (service, times, order) => td.verify(service.save(order), { times });
export const reset = () => td.reset();
