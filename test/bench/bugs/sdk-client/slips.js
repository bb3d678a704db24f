// Each is what went wrong, a piece of unit.ts, and what takes its place. `$&` stands for the piece.
export default [
  ['an extra field in a command', 'Body: text }', "Body: text, ACL: 'public-read' }"],
  ['the wrong key', '{ Bucket, Key, Body', '{ Bucket, Key: name, Body'],
  ['the wrong command', 'new DeleteObject(place)', 'new HeadObject(place)'],
  ['the wrong client', 'this.topics.send', 'this.storage.send'],
  [
    'a command sent twice',
    'return ETag;',
    'await this.storage.send(new PutObject({ Bucket, Key, Body: text }), { timeout: 5 });\n$&',
  ],
  [
    'an announcement before the upload',
    'const { ETag }',
    "await this.topics.send(new Publish({ Topic: 'uploads', Message: Key }), { timeout: 5 });\n$&",
  ],
  ['a delete after another error', 'throw error;', 'await this.storage.send(new DeleteObject(place));\n$&'],
  [
    'a delete of what is missing',
    'NotFound) return false;',
    'NotFound) return !this.storage.send(new DeleteObject(place), { timeout: 5 });',
  ],
  ['a forgotten await', 'await this.storage.send(new HeadObject', 'void this.storage.send(new HeadObject'],
  ['a forgotten await on the last call', 'await this.topics', 'void this.topics'],
  ['an option that nobody asked for', 'new HeadObject(place))', 'new HeadObject(place), { timeout: 0 })'],
];
