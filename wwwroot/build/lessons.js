// Reads lessons/, whose format CONTRIBUTING.md describes, into the shape of src/model/lesson.ts.
import { readdirSync } from "node:fs";
import path from "node:path";
import { Marked } from "marked";
import { escapeHtml, extensions, html, listing, read, readIfThere, sample } from "./markdown.js";

const layout = /^(?:---\n(?<settings>.*?)\n---\n)?# (?<title>[^\n]+)\n(?<text>.*)\n## Task\n(?<task>.*)\n## Hints\n(?<hints>.*)$/s;

export function readCourses(repository) {
  const root = path.join(repository, "lessons");
  return JSON.parse(read(path.join(root, "courses.json"))).map((course) => {
    const names = readdirSync(path.join(root, course.id)).filter((name) => /^\d\d-/.test(name));
    return { ...course, lessons: names.sort().map((name) => readLesson(path.join(root, course.id, name), `${course.id}/${name}`)) };
  });
}

function readLesson(folder, id) {
  const file = (name) => path.join(folder, name);
  const parts = layout.exec(read(file("lesson.md")))?.groups;
  const [language, extension] = Object.entries(extensions).find(([, extension]) => readIfThere(file(`start${extension}`))) ?? [];
  if (!parts || !language) {
    throw new Error(`${id} needs a starting program, and a lesson.md with a title, "## Task" and "## Hints".`);
  }

  const settings = Object.fromEntries((parts.settings?.split("\n") ?? []).map((line) => line.split(": ")));
  const goal = /^at most (?<most>\d+) (?<op>\S+) in (?<name>\S+) at (?<stage>\S+)$/.exec(settings.goal)?.groups;
  const render = rendererFor(id);
  const files = [{ name: `main${extension}`, text: read(file(`start${extension}`)) }];
  return {
    id,
    title: parts.title,
    text: render(parts.text),
    task: render(parts.task),
    hints: parts.hints
      .split(/^\d+\. /m)
      .slice(1)
      .map(render),
    start: { language, files, stdin: readIfThere(file("input.in")), args: [] },
    solution: read(file(`solution${extension}`)),
    expected: read(file("expected.out")),
    view: settings.view,
    goal: goal && { ...goal, most: Number(goal.most) },
  };
}

function rendererFor(id) {
  // A whole address, so that it opens in a new tab too.
  const viewLink = (query, content, attributes = "") => `<a${attributes} href="?${escapeHtml(query)}#lesson=${id}">${content}</a>`;
  const renderer = {
    html,
    code(block) {
      const [kind, query] = block.lang.split(" ");
      if (kind === "view") {
        return `<figure>${excerpt(block.text)}${viewLink(query, "Show", ' class="button"')}</figure>`;
      }
      return kind in extensions ? sample(block) : listing(block.text);
    },
    link({ href, tokens }) {
      return href.startsWith("?") && viewLink(href.slice(1), this.parser.parseInline(tokens));
    },
  };
  const marked = new Marked({ renderer });
  return (text) => marked.parse(text);
}

function excerpt(text) {
  const lines = text.split("\n").map((line) => {
    const tag = { "+ ": "ins", "- ": "del" }[line.slice(0, 2)] ?? "span";
    return `<${tag}>${escapeHtml(line)}</${tag}>`;
  });
  return `<pre class="lines" tabindex="0">${lines.join("")}</pre>`;
}
