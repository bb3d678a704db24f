import sinon from 'sinon';

export const create = () => ({ add: sinon.stub(), save: sinon.stub() });
export const stubAdd = (service, a, b, answer) => service.add.withArgs(a, b).returns(answer);
export const stubSave = (service, order, answer) => service.save.withArgs(order).returns(answer);
export const checkAdd = (service, times, a, b) => sinon.assert.callCount(service.add.withArgs(a, b), times);
export const checkSave = (service, times, order) => sinon.assert.callCount(service.save.withArgs(order), times);
export const reset = () => sinon.restore();
