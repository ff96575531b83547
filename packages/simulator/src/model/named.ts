/** Things by name. By default lookup ignores letter case, as a real server's seems to. */
export class Named<T extends { readonly name: string }> {
  readonly #items = new Map<string, T>();
  /** By their names in lower case. */
  readonly #alike = new Map<string, T[]>();
  readonly #ignoresCase: () => boolean;

  constructor(ignoresCase = (): boolean => true) {
    this.#ignoresCase = ignoresCase;
  }

  get(name: string | undefined): T | undefined {
    if (name === undefined) return undefined;
    return this.#items.get(name) ?? (this.#ignoresCase() ? this.#alike.get(name.toLowerCase())?.[0] : undefined);
  }

  put(item: T): T {
    this.#items.set(item.name, item);
    this.#alike.set(item.name.toLowerCase(), [...this.#otherSpellings(item), item]);
    return item;
  }

  delete(item: T): void {
    this.#items.delete(item.name);
    const others = this.#otherSpellings(item);
    if (others.length > 0) this.#alike.set(item.name.toLowerCase(), others);
    else this.#alike.delete(item.name.toLowerCase());
  }

  clear(): void {
    this.#items.clear();
    this.#alike.clear();
  }

  all(): T[] {
    return [...this.#items.values()];
  }

  #otherSpellings({ name }: T): T[] {
    return this.#alike.get(name.toLowerCase())?.filter((other) => other.name !== name) ?? [];
  }
}
