// What the build provides: see build/build.js and build/content.js.

declare const EDITOR_WORKER_FILE: string;

declare module "*.css";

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
  export interface Reference {
    html: string;
    /** A heading's id is this, followed by the anchor that links use. */
    headingPrefix: string;
    sections: { anchor: string; title: string }[];
  }

  const references: Record<string, () => Promise<Reference>>;
  export default references;
}
