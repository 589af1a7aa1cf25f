// What the build provides: see build/build.js and build/content.js.

declare const EDITOR_WORKER_FILE: string;

declare module "*.css" {
  const text: string;
  export default text;
}

declare module "*.toc" {
  const text: string;
  export default text;
}

declare module "*.tm" {
  const text: string;
  export default text;
}

declare module "*.t" {
  const text: string;
  export default text;
}

declare module "content:examples" {
  interface Examples {
    titles: { name: string; title: string }[];
    /** The file under assets/ that holds `{ NAME: { text, stdin } }`. */
    asset: string;
  }

  const examples: Record<import("./model/languages").Language, Examples>;
  export default examples;
}

declare module "content:references" {
  /** A heading, paragraph, item, table row or listing. Its element has its index as `data-entry`. */
  export interface Entry {
    kind: "heading" | "text" | "row" | "code";
    section: string;
    /** With code in backticks, and a tab between a row's cells. */
    text: string;
  }

  export interface Reference {
    html: string;
    /** A heading's id is this, followed by the anchor that links use. */
    headingPrefix: string;
    headings: { level: number; anchor: string; title: string }[];
    entries: Entry[];
  }

  const references: Record<string, () => Promise<Reference>>;
  export default references;
}

declare module "content:lessons/courses.json" {
  /** The file under assets/ that holds the courses. */
  const asset: string;
  export default asset;
}
