import type { NextFunction, Request, Response } from 'express';
import { beforeEach, expect, test } from 'vitest';
import { mock, mockFn, type MockProxy } from 'vitest-mock-extended';
import { requireLogin, signUp, type Logger, type Tokens, type Users } from './unit.js';

const ada = { id: 'u1', email: 'ada@example.com', passwordHash: 'x' };
const form = { email: ada.email, password: '12345678' };
const request = (parts: object) => parts as Request;

let users: MockProxy<Users>, tokens: MockProxy<Tokens>, log: MockProxy<Logger>;
let res: MockProxy<Response>, next: NextFunction;

beforeEach(() => {
  users = mock<Users>();
  tokens = mock<Tokens>();
  log = mock<Logger>();
  res = mock<Response>({ locals: {} });
  res.status.mockReturnThis();
  next = mockFn<(error?: unknown) => void>();
});

test('signs a new user up', async () => {
  users.findByEmail.mockResolvedValue(undefined);
  users.create.mockResolvedValue(ada);

  await signUp(users, log)(request({ body: form }), res, next);

  expect(users.create).toHaveBeenCalledWith(form.email, form.password);
  expect(res.setHeader).toHaveBeenCalledWith('Location', '/users/u1');
  expect(res.status).toHaveBeenCalledWith(201);
  expect(res.json).toHaveBeenCalledWith({ id: 'u1', email: ada.email });
  expect(log.error).not.toHaveBeenCalled();
  expect(next).not.toHaveBeenCalled();
});

test('rejects a short password', async () => {
  await signUp(users, log)(request({ body: { ...form, password: 'short' } }), res, next);

  expect(res.status).toHaveBeenCalledWith(400);
  expect(res.json).toHaveBeenCalledWith({ error: 'invalid input' });
  expect(users.create).not.toHaveBeenCalled();
});

test('rejects a missing email', async () => {
  await signUp(users, log)(request({ body: { password: form.password } }), res, next);

  expect(res.status).toHaveBeenCalledWith(400);
  expect(users.findByEmail).not.toHaveBeenCalled();
});

test('rejects an email that is taken', async () => {
  users.findByEmail.mockResolvedValue(ada);

  await signUp(users, log)(request({ body: form }), res, next);

  expect(users.findByEmail).toHaveBeenCalledWith(ada.email);
  expect(res.status).toHaveBeenCalledWith(409);
  expect(res.json).toHaveBeenCalledWith({ error: 'already registered' });
  expect(users.create).not.toHaveBeenCalled();
  expect(next).not.toHaveBeenCalled();
});

test('passes a failure on, and sends nothing', async () => {
  const error = new Error('no connection');
  users.findByEmail.mockRejectedValue(error);

  await signUp(users, log)(request({ body: form }), res, next);

  expect(next).toHaveBeenCalledWith(error);
  expect(log.error).toHaveBeenCalledWith(expect.any(String), error);
  expect(res.json).not.toHaveBeenCalled();
});

test('lets a valid token through', async () => {
  tokens.verify.mockResolvedValue({ userId: 'u1' });

  await requireLogin(tokens)(request({ headers: { authorization: 'Bearer abc' } }), res, next);

  expect(tokens.verify).toHaveBeenCalledWith('abc');
  expect(res.locals.userId).toBe('u1');
  expect(next).toHaveBeenCalledTimes(1);
  expect(res.end).not.toHaveBeenCalled();
});

test('stops a request with no token', async () => {
  await requireLogin(tokens)(request({ headers: {} }), res, next);

  expect(res.status).toHaveBeenCalledWith(401);
  expect(res.end).toHaveBeenCalled();
  expect(next).not.toHaveBeenCalled();
});

test('stops a request with a bad token', async () => {
  tokens.verify.mockResolvedValue(undefined);

  await requireLogin(tokens)(request({ headers: { authorization: 'Bearer abc' } }), res, next);

  expect(res.status).toHaveBeenCalledWith(403);
  expect(res.json).toHaveBeenCalledWith({ error: 'bad token' });
  expect(next).not.toHaveBeenCalled();
});
