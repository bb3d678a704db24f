// Each is what went wrong, a piece of unit.ts, and what takes its place. `$&` stands for the piece.
export default [
  ['no debounce', 'clearTimeout(this.timer);\n    const', 'const'],
  ['the wrong delay', '300', '30'],
  ['the untrimmed text', 'this.run(query)', 'this.run(text)'],
  ['a search at each key as well', 'this.timer = setTimeout', 'void this.api.search(query, { limit: 5 });\n$&'],
  ['a forgotten return', 'this.view.show([]);\n      return;', 'this.view.show([]);'],
  [
    'a list sorted after it was shown',
    'results.sort();\n      this.view.show(results);',
    'this.view.show(results);\nresults.sort();',
  ],
  [
    'a stale reply shown',
    'if (ticket !== this.latest) return;',
    'if (ticket !== this.latest) return this.view.show(results, { animate: false });',
  ],
  ['the list cleared while it waits', 'this.view.busy = true;', '$&\nthis.view.show([], { animate: true });'],
  ['the listener told of a failure', "this.view.showError('Search failed', error);", '$&\nthis.onSearched(query, 0);'],
  ['the cause dropped', "'Search failed', error", "'Search failed'"],
  ['an error shown on success', 'results.sort();', "$&\nthis.view.showError('', undefined);"],
  [
    'a timer that outlives it',
    'dispose(): void {\n    clearTimeout(this.timer);',
    'dispose(): void {\nthis.timer = undefined;',
  ],
  ['a list emptied while the view holds it', 'this.onSearched(query, results.length);', '$&\nresults.length = 0;'],
];
