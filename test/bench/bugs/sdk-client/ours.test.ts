import { Arg, Substitute, type SubstituteOf } from 'tsubstitute';
import { beforeEach, expect, test } from 'vitest';
import { DeleteObject, NotFound, PutObject, type Client } from './sdk.js';
import { Reports } from './unit.js';

const place = { Bucket: 'reports', Key: 'may.csv' };

let storage: SubstituteOf<Client>, topics: SubstituteOf<Client>, reports: Reports;

beforeEach(() => {
  storage = Substitute.for<Client>();
  topics = Substitute.for<Client>();
  reports = new Reports(storage, topics);
});

test('uploads a report, and announces it', async () => {
  storage.send(Arg.any()).resolves({ ETag: 'e1' });

  expect(await reports.upload('may', 'a,b')).toBe('e1');

  storage.received(1).send(Arg.any());
  storage.received().send(Arg.any(PutObject));
  storage.received().send(expect.objectContaining({ input: { ...place, Body: 'a,b' } }));
  topics
    .received()
    .send(expect.objectContaining({ input: { Topic: 'uploads', Message: '{"Key":"may.csv","ETag":"e1"}' } }));
});

test('skips an empty report', async () => {
  expect(await reports.upload('may', ' ')).toBeUndefined();

  storage.didNotReceive().send(Arg.any());
  topics.didNotReceive().send(Arg.any());
});

test('announces nothing when the upload fails', async () => {
  storage.send(Arg.any()).rejects(new Error('denied'));

  await expect(reports.upload('may', 'a,b')).rejects.toThrow('denied');

  topics.didNotReceive().send(Arg.any());
});

test('removes a report that exists', async () => {
  storage.send(Arg.any()).resolves({ Size: 3 });

  expect(await reports.remove('may')).toBe(true);

  storage.received().send(Arg.any(DeleteObject));
  storage.received().send(expect.objectContaining({ input: place }));
  storage.received(2).send(Arg.any());
});

test('does not remove a report that is missing', async () => {
  storage.send(Arg.any()).rejects(new NotFound()).once();

  expect(await reports.remove('may')).toBe(false);

  storage.didNotReceive().send(Arg.any(DeleteObject));
});

test('passes other errors on', async () => {
  storage.send(Arg.any()).rejects(new Error('denied')).once();

  await expect(reports.remove('may')).rejects.toThrow('denied');

  storage.didNotReceive().send(new DeleteObject(place));
});
