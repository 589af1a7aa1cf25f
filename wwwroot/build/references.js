// Renders a reference, and lists what can be found in it.
import { readdirSync } from "node:fs";
import path from "node:path";
import { Marked } from "marked";
import { getHeadingList, gfmHeadingId } from "marked-gfm-heading-id";
import { extensions, html, listing, read, sample } from "./markdown.js";

const headingPrefix = "reference-";
const entities = { "&amp;": "&", "&lt;": "<", "&gt;": ">", "&quot;": '"', "&#39;": "'" };

/** The files by name. */
export function referenceFiles(repository) {
  const languages = path.join(repository, "docs", "languages");
  const files = [...readdirSync(languages).map((file) => path.join(languages, file)), path.join(repository, "docs", "ir.md")];
  return new Map(files.filter((file) => file.endsWith(".md")).map((file) => [path.parse(file).name, file]));
}

export function renderReference(files, name) {
  const tryIt = `<button type="button" class="button">Try it</button>`;
  const code = (block) => (block.lang in extensions ? sample(block, tryIt) : listing(block.text));
  // The other pages of docs/ are not served, so a link to one is plain text.
  function link({ href, tokens }) {
    const page = /^[^:#]*?([\w-]+)\.md/.exec(href)?.[1];
    return page && !files.has(page) ? this.parser.parseInline(tokens) : false;
  }

  const body = new Marked(gfmHeadingId({ prefix: headingPrefix }), { renderer: { html, code, link } }).parse(read(files.get(name)));
  const headings = getHeadingList().map(({ level, id, raw }) => ({ level, anchor: id.slice(headingPrefix.length), title: raw }));
  return { ...numberEntries(body), headingPrefix, headings };
}

function numberEntries(body) {
  const entries = [];
  let section = "";
  const numbered = body.replace(/<(h\d|p|li|tr|pre)\b([^>]*)>(.*?)<\/\1>/gs, (whole, tag, attributes, content) => {
    if (content.includes("</th>")) {
      return whole;
    }

    const text = plainText(tag === "pre" ? content.replace(/<\/?code>/g, "") : content);
    const kind = { tr: "row", pre: "code", p: "text", li: "text" }[tag] ?? "heading";
    section = kind === "heading" ? text.replaceAll("`", "") : section;
    return `<${tag}${attributes} data-entry="${entries.push({ kind, section, text }) - 1}">${content}</${tag}>`;
  });
  return { html: numbered, entries };
}

function plainText(content) {
  const cells = content.replace(/<\/?code>/g, "`").split("</td>");
  const texts = cells.map((cell) => cell.replace(/<[^>]*>/g, "").replace(/\s+/g, " "));
  return texts
    .map((text) => text.trim().replace(/&[#\w]+;/g, (entity) => entities[entity] ?? entity))
    .filter(Boolean)
    .join("\t");
}
