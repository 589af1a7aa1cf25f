// Turns the repository's examples, references and lessons into modules. Their shapes are in src/modules.d.ts.
import { existsSync, readdirSync } from "node:fs";
import path from "node:path";
import { readCourses } from "./lessons.js";
import { extensions, read, readIfThere } from "./markdown.js";
import { referenceFiles, renderReference } from "./references.js";

const list = (directory, extension) =>
  (existsSync(directory) ? readdirSync(directory) : []).filter((name) => path.extname(name) === extension).sort();
const lazy = (module) => `() => import(${JSON.stringify(module)}).then((module) => module.default)`;

function readExamples(directory, language) {
  return list(directory, extensions[language]).map((file) => {
    const name = path.parse(file).name;
    const text = read(path.join(directory, file));
    const title = text.split("\n", 1)[0].replace(/^(\/\/|#)\s*|\.?\s*$/g, "");
    return { name, title, text, stdin: readIfThere(path.join(directory, `${name}.in`)) };
  });
}

/** `content:examples` and `content:references` are small indexes; what they list is loaded on demand, as the lessons are. */
export function contentPlugin(repository) {
  const examplesOf = (language) => readExamples(path.join(repository, "examples", language), language);
  const references = referenceFiles(repository);
  const languages = Object.keys(extensions);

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
      const names = [...references.keys()];
      return `export default { ${names.map((name) => `${JSON.stringify(name)}: ${lazy(`content:references/${name}`)}`).join(", ")} };`;
    },
  };
  const items = {
    examples(file) {
      const texts = examplesOf(path.parse(file).name).map(({ name, text, stdin }) => [name, { text, stdin }]);
      return { contents: JSON.stringify(Object.fromEntries(texts)), loader: "file" };
    },
    references: (name) => ({ contents: `export default ${JSON.stringify(renderReference(references, name))};` }),
    lessons: () => ({ contents: JSON.stringify(readCourses(repository)), loader: "file" }),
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
