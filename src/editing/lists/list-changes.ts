/** The text of an item that moves to another place in its list. */
export class MovedItem {
  constructor(
    readonly text: string,
    /** In brackets, where a comma may have to come between: the lines of comments above it, and those after it. */
    readonly above = "",
    readonly beside = "",
  ) {}
}

/** How the items of an old list, or the entries of a hash, become the new ones. */
export class ListChanges<Added> {
  /** The indexes of the old items that go. */
  readonly removed = new Set<number>();
  /** Those of them that are added again elsewhere, with their comments. */
  readonly moved = new Set<number>();
  /** What comes after the old item with an index, which stays, or first at -1. */
  readonly added = new Map<number, Added[]>();

  constructor(readonly oldLength: number) {}

  get isEmpty(): boolean {
    return this.removed.size === 0 && this.added.size === 0;
  }

  addAfter(index: number, item: Added): void {
    const items = this.added.get(index) ?? [];
    this.added.set(index, items);
    items.push(item);
  }

  /** Adds after the last item that stays, so call it when all removals are known. */
  append(items: Iterable<Added>): void {
    const last = this.lastKept();
    for (const item of items) this.addAfter(last, item);
  }

  /** The same changes with other additions. `index` is that of the item that each comes after. */
  map<Other>(convert: (item: Added, index: number) => Other): ListChanges<Other> {
    const changes = new ListChanges<Other>(this.oldLength);
    for (const index of this.removed) changes.removed.add(index);
    for (const index of this.moved) changes.moved.add(index);
    for (const [index, items] of this.added)
      for (const item of items) changes.addAfter(index, convert(item, index));
    return changes;
  }

  lastKept(): number {
    let index = this.oldLength - 1;
    while (this.removed.has(index)) index--;
    return index;
  }
}
