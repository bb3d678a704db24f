export interface Api {
  search(query: string, options?: { limit: number }): Promise<string[]>;
}

export interface View {
  busy: boolean;
  show(results: string[], options?: { animate: boolean }): void;
  showError(message: string, cause?: unknown): void;
}

export class Search {
  private timer: ReturnType<typeof setTimeout> | undefined;
  private latest = 0;

  constructor(
    private readonly api: Api,
    private readonly view: View,
    private readonly onSearched: (query: string, count?: number) => void,
  ) {}

  type(text: string): void {
    clearTimeout(this.timer);
    const query = text.trim();
    if (query.length < 2) {
      this.view.show([]);
      return;
    }
    this.timer = setTimeout(() => void this.run(query), 300);
  }

  dispose(): void {
    clearTimeout(this.timer);
  }

  private async run(query: string): Promise<void> {
    const ticket = ++this.latest;
    this.view.busy = true;
    try {
      const results = await this.api.search(query);
      if (ticket !== this.latest) return;
      results.sort();
      this.view.show(results);
      this.onSearched(query, results.length);
    } catch (error) {
      this.view.showError('Search failed', error);
    } finally {
      if (ticket === this.latest) this.view.busy = false;
    }
  }
}
