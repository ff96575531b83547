/** What the search can find: the top of a page, the text under one heading, or one row of a table. */
export interface Section {
  part: string;
  /** The page's address, from the site's root. */
  page: string;
  anchor: string;
  title: string;
  heading: string;
  text: string;
}
