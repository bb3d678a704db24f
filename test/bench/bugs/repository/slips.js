// Each is what went wrong, a piece of unit.ts, and what takes its place. `$&` stands for the piece.
export default [
  ['where in place of andWhere', 'query.andWhere(', 'query.where('],
  [
    'a second where that replaces the first',
    'const page =',
    "query.where('author_id = :id', { id: filter.authorId });\n$&",
  ],
  ['a filter that is always on', 'if (filter.authorId !== undefined) ', ''],
  ['a forgotten parameter', "'author_id = :id', { id: filter.authorId }", "'author_id = :id'"],
  [
    'skip and take swapped',
    'skip((page - 1) * PAGE_SIZE).take(PAGE_SIZE)',
    'take((page - 1) * PAGE_SIZE).skip(PAGE_SIZE)',
  ],
  ['a forgotten direction', "'created_at', 'DESC'", "'created_at'"],
  ['the query run twice', 'return query.getMany();', 'await query.getMany();\n$&'],
  ['an update with no where', ".where('id = :id', { id })", ''],
  ['a delete as well', 'if (affected === 0)', "await this.db.from('articles').delete().execute();\n$&"],
  ['the wrong table', "from('articles').update", "from('drafts').update"],
  ['a forgotten await', 'await this.cache', 'void this.cache'],
  [
    'an eviction before the guard',
    'if (affected === 0)',
    "await this.cache.evict('articles', { everywhere: true });\n$&",
  ],
  [
    'a stray query whose result is read',
    'return query.getMany();',
    'if ((await query.execute()).affected === 0) return [];\n$&',
  ],
];
