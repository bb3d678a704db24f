import { explore, Substitute } from 'tsubstitute';
import { expect, test } from 'vitest';

interface SearchApi {
  search(query: string): Promise<string[]>;
}

class CarelessSearchBox {
  results: string[] = [];

  constructor(protected readonly api: SearchApi) {}

  async type(query: string) {
    this.results = await this.api.search(query);
  }
}

class SearchBox extends CarelessSearchBox {
  private query = '';

  override async type(query: string) {
    this.query = query;
    const results = await this.api.search(query);
    if (query === this.query) this.results = results;
  }
}

function verify(Box: typeof CarelessSearchBox) {
  return explore(async (scheduler) => {
    const api = Substitute.for<SearchApi>({ name: 'api' });
    api.search('a').resolves(['ant']).via(scheduler);
    api.search('ab').resolves(['abbey']).via(scheduler);
    const box = new Box(api);

    await Promise.all([box.type('a'), box.type('ab')]);

    expect(box.results).toEqual(['abbey']);
  });
}

test('a search box shows the results of the last query, whichever reply comes last', async () => {
  expect(await verify(SearchBox)).toEqual({ runs: 2, exhaustive: true });
});

test('a stale reply that wins fails', async () => {
  await expect(verify(CarelessSearchBox)).rejects.toThrow("api.search('ab') settled before api.search('a')");
});
