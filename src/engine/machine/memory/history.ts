// A list that only grows, and that checkpoints share.

/**
 * The machine is deterministic, so a replay appends what the first run appended. Every fork can therefore write
 * to the same array, and differs only in how much of it has happened yet.
 */
export class History<Item> {
  constructor(
    /** Entries from `length` on lie in the future. */
    readonly items: Item[] = [],
    public length = 0,
  ) {}

  fork(): History<Item> {
    return new History(this.items, this.length);
  }

  push(item: Item): void {
    this.items[this.length++] = item;
  }
}
