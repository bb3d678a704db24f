// Each is what went wrong, a piece of unit.ts, and what takes its place. `$&` stands for the piece.
export default [
  ['the wrong status on a chain', 'status(201)', 'status(200)'],
  ['two statuses swapped', 'status(409)', 'status(400)'],
  [
    'the status set after the body',
    "res.status(400).json({ error: 'invalid input' });",
    "res.json({ error: 'invalid input' }).status(400);",
  ],
  ['a second status that overrides the first', 'res.status(201).json(', 'res.status(201).status(200).json('],
  ['a field leaked in the body', '{ id: user.id, email: user.email }', 'user'],
  ['a forgotten return', "'already registered' });\n      return;", "'already registered' });"],
  ['a forgotten return in a guard', 'end();\n    return;', 'end();\n    next();\n    return;'],
  ['a forgotten await', 'await users.findByEmail(email)', '(users.findByEmail(email) as unknown)'],
  ['an extra argument', 'users.create(email, password)', 'users.create(email, password, { admin: true })'],
  ['two arguments swapped', 'users.create(email, password)', 'users.create(password, email)'],
  ['a reply as well as next(error)', 'next(error);', "res.status(500).json({ error: 'failed' });\n$&"],
  ['next(error) after a reply', "res.status(403).json({ error: 'bad token' });", "$&\nnext(new Error('bad token'));"],
  ['an error logged on success', "log.info('signed up'", "log.error('signed up'"],
  ['the error dropped', 'next(error);', 'next();'],
  ['a reply ended before next()', 'next();', 'res.status(200).end();\n$&'],
  ['next called twice', 'next();', "$&\nnext('route');"],
  ['a wrong link in a chain', 'res.status(201).json(', "res.status(201).type('html').json("],
];
