/** The wanted item that a found item is paired with, and what `fitOf` gave for the two. */
interface Partner<Item, Fit> {
  readonly wanted: Item;
  readonly fit: Fit;
}

/** A wanted item that needs a found one. If it is to give up the one that it has, `makesRoomFor` says who takes that. */
interface Seeker<Item, Fit> {
  readonly wanted: Item;
  readonly makesRoomFor?: Move<Item, Fit>;
}

/** A pairing that will be made if the search succeeds. */
interface Move<Item, Fit> {
  readonly seeker: Seeker<Item, Fit>;
  readonly found: Item;
  readonly fit: Fit;
}

/** Pairs the members of two Sets or Maps one to one. The expected ones are called wanted, and the actual ones found. */
export class Pairing<Item, Fit> {
  /** The found items that have no partner. */
  readonly free: Set<Item>;
  /** For each found item that has a partner: that partner, and how it fitted. */
  readonly partners = new Map<Item, Partner<Item, Fit>>();

  constructor(
    found: readonly Item[],
    private readonly fitOf: (wanted: Item, found: Item) => Fit | undefined,
  ) {
    this.free = new Set(found);
  }

  pair(wanted: Item, found: Item, fit: Fit): void {
    this.free.delete(found);
    this.partners.set(found, { wanted, fit });
  }

  /**
   * Finds a partner for this item. `Arg.any()` may have taken the only item that `7` fits, and must then take another
   * (Kuhn's algorithm).
   * The search is breadth first, since a chain of such moves can be longer than the stack.
   */
  place(wanted: Item): boolean {
    const seekers: Seeker<Item, Fit>[] = [{ wanted }];
    let untried: Map<Item, Partner<Item, Fit>> | undefined;
    for (const seeker of seekers) {
      if (this.takesFreeItem(seeker)) return true;
      for (const [found, partner] of (untried ??= new Map(this.partners))) {
        const fit = this.fitOf(seeker.wanted, found);
        if (!fit) continue;
        untried.delete(found);
        seekers.push({ wanted: partner.wanted, makesRoomFor: { seeker, found, fit } });
      }
    }
    return false;
  }

  /** Pairs it with an item that has no partner yet, if one fits. */
  takesFreeItem(seeker: Seeker<Item, Fit>): boolean {
    for (const found of this.free) {
      const fit = this.fitOf(seeker.wanted, found);
      if (!fit) continue;
      for (let move: Move<Item, Fit> | undefined = { seeker, found, fit }; move; move = move.seeker.makesRoomFor) {
        this.pair(move.seeker.wanted, move.found, move.fit);
      }
      return true;
    }
    return false;
  }
}
