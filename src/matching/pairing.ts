/** Gives each wanted item a found item of its own that it fits. */
export class Pairing<Item, Fit> {
  /** The found items that have no partner. */
  readonly free: Set<Item>;
  /** For each found item that has a partner: that partner, and how it fitted. */
  readonly partners = new Map<Item, { readonly wanted: Item; readonly fit: Fit }>();

  constructor(
    found: readonly Item[],
    private readonly fitOf: (wanted: Item, found: Item) => Fit | undefined,
  ) {
    this.free = new Set(found);
  }

  /** A matcher can fit several items, so one that took another's only partner has to move on (Kuhn's algorithm). */
  place(wanted: Item, tried = new Set<Item>()): boolean {
    for (const found of this.free) {
      const fit = this.fitOf(wanted, found);
      if (fit) return this.pair(wanted, found, fit);
    }
    for (const [found, partner] of this.partners) {
      const fit = tried.has(found) ? undefined : this.fitOf(wanted, found);
      if (fit && this.place(partner.wanted, tried.add(found))) return this.pair(wanted, found, fit);
    }
    return false;
  }

  private pair(wanted: Item, found: Item, fit: Fit): true {
    this.free.delete(found);
    this.partners.set(found, { wanted, fit });
    return true;
  }
}
