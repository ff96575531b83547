/** What the search can find: the top of a page, the text under one heading, or one row of a table. */
export interface Section {
  part: string;
  /** The page's address, from the site's root. */
  page: string;
  anchor: string;
  title: string;
  heading: string;
  text: string;
  /** Other words that readers use for a page's subject. Only the top of a page has them. */
  keywords?: string;
}
