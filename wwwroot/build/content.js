// Turns the repository's examples and language references into modules. Their shapes are in src/modules.d.ts.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { Marked } from "marked";
import { getHeadingList, gfmHeadingId } from "marked-gfm-heading-id";

const exampleExtensions = { toc: ".toc", tomo: ".tm", tom: ".t" };
const headingPrefix = "reference-";

const read = (file) => readFileSync(file, "utf8");
const list = (directory, extension) =>
  (existsSync(directory) ? readdirSync(directory) : []).filter((name) => path.extname(name) === extension).sort();
const lazy = (module) => `() => import(${JSON.stringify(module)}).then((module) => module.default)`;

function readExamples(directory, language) {
  return list(directory, exampleExtensions[language]).map((file) => {
    const name = path.parse(file).name;
    const text = read(path.join(directory, file));
    const input = path.join(directory, `${name}.in`);
    const title = text.split("\n", 1)[0].replace(/^(\/\/|#)\s*|\.?\s*$/g, "");
    return { name, title, text, stdin: existsSync(input) ? read(input) : "" };
  });
}

function renderReference(file) {
  // The references quote things like <doc>, which must stay text.
  const html = ({ text }) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
  const code = (block) => {
    const listing = `<pre tabindex="0"><code>${html(block)}</code></pre>`;
    const source = html(block).replaceAll('"', "&quot;");
    const button = `<button type="button" class="button">Try it</button>`;
    return block.lang in exampleExtensions
      ? `<figure data-language="${block.lang}" data-source="${source}">${listing}${button}</figure>`
      : listing;
  };
  const body = new Marked(gfmHeadingId({ prefix: headingPrefix }), { renderer: { html, code } }).parse(read(file));
  const sections = getHeadingList()
    .filter((heading) => heading.level === 2)
    .map((heading) => ({ anchor: heading.id.slice(headingPrefix.length), title: heading.raw }));
  return { html: body, headingPrefix, sections };
}

/** `content:examples` and `content:references` are small indexes; what they list is loaded on demand. */
export function contentPlugin(repository) {
  const examplesOf = (language) => readExamples(path.join(repository, "examples", language), language);
  const references = path.join(repository, "docs", "languages");
  const languages = Object.keys(exampleExtensions);

  const indexes = {
    // Examples are fetched as data, since a browser may never try a failed import again.
    examples() {
      const imports = languages.map((language) => `import ${language} from "content:examples/${language}.json";`);
      const entries = languages.map((language) => {
        const titles = JSON.stringify(examplesOf(language).map(({ name, title }) => ({ name, title })));
        return `${language}: { titles: ${titles}, asset: ${language} }`;
      });
      return `${imports.join("")} export default { ${entries.join(", ")} };`;
    },
    references() {
      const names = list(references, ".md").map((file) => path.parse(file).name);
      return `export default { ${names.map((name) => `${JSON.stringify(name)}: ${lazy(`content:references/${name}`)}`).join(", ")} };`;
    },
  };
  const items = {
    examples(file) {
      const texts = examplesOf(path.parse(file).name).map(({ name, text, stdin }) => [name, { text, stdin }]);
      return { contents: JSON.stringify(Object.fromEntries(texts)), loader: "file" };
    },
    references: (name) => ({ contents: `export default ${JSON.stringify(renderReference(path.join(references, `${name}.md`)))};` }),
  };

  return {
    name: "content",
    setup(build) {
      build.onResolve({ filter: /^content:/ }, (args) => ({ path: args.path.slice("content:".length), namespace: "content" }));
      build.onLoad({ filter: /./, namespace: "content" }, (args) => {
        const [kind, item] = args.path.split("/");
        return item ? items[kind](item) : { contents: indexes[kind]() };
      });
    },
  };
}
