// Eleventy 3 ships no types. These are the parts that the site uses.
declare module "@11ty/eleventy" {
  export interface Configuration {
    setLibrary(format: "md", library: { render(markdown: string, data: object): string }): void;
    addTemplate(path: string, content: string, data?: object): void;
    addGlobalData(name: string, value: unknown): void;
    addFilter<Args extends unknown[]>(name: string, filter: (...args: Args) => unknown): void;
  }

  export default class Eleventy {
    constructor(input: string, output: string, options: { quietMode: boolean; config(it: Configuration): void });
    write(): Promise<unknown>;
  }
}
