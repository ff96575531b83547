/** Things by name. Lookup ignores letter case, as a real server's seems to. */
export class Named<T extends { readonly name: string }> {
  readonly #items = new Map<string, T>();

  get(name: string | undefined): T | undefined {
    return name === undefined ? undefined : this.#items.get(name.toLowerCase());
  }

  put(item: T): T {
    this.#items.set(item.name.toLowerCase(), item);
    return item;
  }

  delete(item: T): void {
    this.#items.delete(item.name.toLowerCase());
  }

  all(): T[] {
    return [...this.#items.values()];
  }
}
