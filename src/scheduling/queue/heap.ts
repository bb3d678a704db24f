/** An item remembers where it is, so that it can be removed without a search. It is in one heap at a time. */
export interface HeapItem {
  position: number;
}

/** A binary heap whose first item is the least. */
export class Heap<Item extends HeapItem> {
  readonly items: Item[] = [];

  constructor(private readonly compare: (one: Item, other: Item) => number) {}

  get first(): Item | undefined {
    return this.items[0];
  }

  has(item: Item): boolean {
    return this.items[item.position] === item;
  }

  add(item: Item): void {
    this.put(item, this.items.length);
    this.siftUp(item);
  }

  /** Gives whether the item was in the heap. */
  remove(item: Item): boolean {
    if (!this.has(item)) return false;
    const last = this.items.pop() as Item;
    if (last !== item) {
      this.put(last, item.position);
      this.siftUp(last);
      this.siftDown(last);
    }
    return true;
  }

  private siftUp(item: Item): void {
    while (item.position > 0) {
      const parent = this.items[(item.position - 1) >> 1] as Item;
      if (this.compare(parent, item) <= 0) return;
      this.swap(item, parent);
    }
  }

  private siftDown(item: Item): void {
    for (;;) {
      const left = this.items[item.position * 2 + 1];
      const right = this.items[item.position * 2 + 2];
      const child = left && right && this.compare(right, left) < 0 ? right : left;
      if (!child || this.compare(item, child) <= 0) return;
      this.swap(item, child);
    }
  }

  private swap(one: Item, other: Item): void {
    const { position } = one;
    this.put(one, other.position);
    this.put(other, position);
  }

  private put(item: Item, position: number): void {
    this.items[position] = item;
    item.position = position;
  }
}
