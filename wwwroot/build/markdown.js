// What the references and the lessons share.
import { existsSync, readFileSync } from "node:fs";

export const extensions = { toc: ".toc", tomo: ".tm", tom: ".t" };

/** A checkout may have CRLF. */
export const read = (file) => readFileSync(file, "utf8").replaceAll("\r\n", "\n");

export const readIfThere = (file) => (existsSync(file) ? read(file) : "");

export const escapeHtml = (text) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll('"', "&quot;");

export const listing = (text) => `<pre tabindex="0"><code>${escapeHtml(text)}</code></pre>`;

/** The page colours a figure's source once its editor has loaded. */
export const sample = ({ text, lang }, more = "") =>
  `<figure data-language="${lang}" data-source="${escapeHtml(text)}">${listing(text)}${more}</figure>`;

/** The texts quote things like <doc>, which must stay text. */
export const html = ({ text }) => escapeHtml(text);
