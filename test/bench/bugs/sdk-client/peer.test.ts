import { beforeEach, expect, test } from 'vitest';
import { mock, type MockProxy } from 'vitest-mock-extended';
import { DeleteObject, NotFound, PutObject, type Client } from './sdk.js';
import { Reports } from './unit.js';

const place = { Bucket: 'reports', Key: 'may.csv' };

let storage: MockProxy<Client>, topics: MockProxy<Client>, reports: Reports;

beforeEach(() => {
  storage = mock<Client>();
  topics = mock<Client>();
  reports = new Reports(storage, topics);
});

test('uploads a report, and announces it', async () => {
  storage.send.mockResolvedValue({ ETag: 'e1' });

  expect(await reports.upload('may', 'a,b')).toBe('e1');

  expect(storage.send).toHaveBeenCalledTimes(1);
  expect(storage.send).toHaveBeenCalledWith(expect.any(PutObject));
  expect(storage.send).toHaveBeenCalledWith(expect.objectContaining({ input: { ...place, Body: 'a,b' } }));
  expect(topics.send).toHaveBeenCalledWith(
    expect.objectContaining({ input: { Topic: 'uploads', Message: '{"Key":"may.csv","ETag":"e1"}' } }),
  );
});

test('skips an empty report', async () => {
  expect(await reports.upload('may', ' ')).toBeUndefined();

  expect(storage.send).not.toHaveBeenCalled();
  expect(topics.send).not.toHaveBeenCalled();
});

test('announces nothing when the upload fails', async () => {
  storage.send.mockRejectedValue(new Error('denied'));

  await expect(reports.upload('may', 'a,b')).rejects.toThrow('denied');

  expect(topics.send).not.toHaveBeenCalled();
});

test('removes a report that exists', async () => {
  storage.send.mockResolvedValue({ Size: 3 });

  expect(await reports.remove('may')).toBe(true);

  expect(storage.send).toHaveBeenCalledWith(expect.any(DeleteObject));
  expect(storage.send).toHaveBeenCalledWith(expect.objectContaining({ input: place }));
  expect(storage.send).toHaveBeenCalledTimes(2);
});

test('does not remove a report that is missing', async () => {
  storage.send.mockRejectedValueOnce(new NotFound());

  expect(await reports.remove('may')).toBe(false);

  expect(storage.send).not.toHaveBeenCalledWith(expect.any(DeleteObject));
});

test('passes other errors on', async () => {
  storage.send.mockRejectedValueOnce(new Error('denied'));

  await expect(reports.remove('may')).rejects.toThrow('denied');

  expect(storage.send).not.toHaveBeenCalledWith(new DeleteObject(place));
});
