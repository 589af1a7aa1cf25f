// Random actions in two tabs. After each, whatever was typed is still in storage, and no address or output belongs to other text.
import assert from "node:assert/strict";
import { test } from "node:test";
import zlib from "node:zlib";
import { Browser, home, linkTo, picked, programOf } from "./support/browser.js";
import { echoOf } from "./support/server.js";

const seeds = Number(process.env.SEEDS ?? 40);
/** Too few to fill the bounds on earlier versions, so nothing may be forgotten. */
const steps = 90;
const languages = ["toc", "tomo", "tom"];
/** Few, so that the two tabs often have the same one. */
const lessons = ["toc/01-hello", "tomo/14-maze"];

class Scene {
  browser = new Browser();
  tabs = [];
  typed = [];
  deleted = new Set();

  constructor(seed) {
    this.state = seed * 7919;
  }

  pick(choices) {
    this.state = (Math.imul(this.state, 1_103_515_245) + 12_345) >>> 0;
    return choices[(this.state >>> 12) % choices.length];
  }

  /** A word that has never been typed before, and must never be lost. */
  word() {
    const word = `<${[...String(this.typed.length)].map((digit) => "qwrtypsdfg"[digit]).join("")}:${this.typed.length}>`;
    this.typed.push(word);
    return word;
  }

  async replace(tab, opening) {
    const replacement = await opening;
    tab.close();
    this.tabs[this.tabs.indexOf(tab)] = replacement;
  }

  other(tab) {
    return this.tabs.find((candidate) => candidate !== tab);
  }
}

const openings = {
  example: (scene, { page, program: { language } }) => page.openExample(language, scene.pick(page.examples[language].titles).name),
  tryIt: (scene, { page }) => page.openProgram(programOf(`// sample ${scene.pick([1, 2, 3])}`)),
  draft: (scene, { page }) => page.openDraft(scene.pick(page.allDrafts()) ?? { id: "gone", program: programOf("") }),
  version: (scene, { page }) => page.openVersion(scene.pick(page.allVersions()) ?? { program: programOf("") }),
  lesson: (scene, { page }) => page.openLesson(scene.pick(lessons)),
  language(scene, { page }) {
    page.switchLanguage(scene.pick(languages));
    assert.ok(!scene.deleted.has(page.currentDraft()?.id), "a deleted draft came back");
  },
};

const actions = {
  ...openings,
  type: (scene, tab) => tab.write(tab.text + scene.word()),
  typeMore: (scene, tab) => tab.write(`${scene.word()}\n${tab.text}`),
  pasteOver: (scene, tab) => tab.write(scene.word()),
  cutAll: (_, tab) => tab.write(""),
  input: (scene, { page }) => page.editProgram({ stdin: scene.word(), asksForMore: scene.pick([true, false]) }),
  args: (scene, { page }) => page.editProgram({ args: [scene.word()] }),
  addFile: (_, { page }) => page.addFile(),
  renameFile: (scene, { page, program }) => page.renameFile(scene.pick(program.files).name, scene.pick(["a.toc", "b/c.tm", "main.toc"])),
  deleteFile: (scene, { page, program }) => page.deleteFile(scene.pick(program.files).name),
  disk: (scene, { page }) => page.openFromDisk(picked({ [scene.pick(["main.toc", "main.tm", "data.txt"])]: scene.word() })),
  deleteDraft(scene, { page }) {
    const draft = scene.pick(page.allDrafts().filter(({ id }) => id !== page.currentDraft()?.id));
    if (draft) {
      page.deleteDraft(draft);
      // A tab that was asleep has yet to hear of it.
      if (!scene.tabs.some((tab) => tab.isAsleep)) {
        scene.deleted.add(draft.id);
      }
    }
  },
  lessonLink: (scene, tab) => tab.goTo(`#lesson=${scene.pick([...lessons, "toc/none"])}`),
  startAgain: (_, { page }) => page.store.lesson.value && page.startAgain(page.store.lesson.value),
  takeSolution: (_, { page }) => page.store.lesson.value && page.takeSolution(page.store.lesson.value),
  leaveLesson: (_, { page }) => page.store.lesson.value && page.leaveLesson(),
  async lessonAndLeave(scene, tab) {
    await calm(scene);
    const [before, drafts] = [tab.program, scene.browser.stored("draft")];
    // Any other may be a lesson, or a draft that another tab has deleted, which does not come back.
    const mustReturn = tab.page.currentDraft() || !tab.page.hasOwnWork();
    openings.lesson(scene, tab);
    await scene.browser.wait();
    await tab.write(tab.text + scene.word());
    assert.deepEqual(scene.browser.stored("draft"), drafts, "a lesson changed the drafts");
    if (mustReturn) {
      tab.page.leaveLesson();
      assert.deepEqual(normal(tab.program), normal(before), "leaving a lesson did not return to the program before it");
    }
  },
  link: (scene, tab) =>
    tab.goTo(scene.pick([linkTo(programOf("// linked")), linkTo(programOf("// cut")).slice(0, -9), "s/id0", "s/id1?ask=1", "s/none"])),
  async share(scene, tab) {
    const stop = tab.page.startSharing();
    await scene.browser.wait(1000);
    const { program, short, selfContained } = tab.page.shared.value;
    stop();
    // The panel closes when its program is replaced.
    for (const link of program === tab.program ? [short, selfContained].filter(Boolean) : []) {
      assertNames(scene, tab, link);
    }
  },
  async view(scene, tab) {
    const [before, canGoOn] = [tab.program, tab.canGo(1)];
    const file = scene.pick(before.files).name;
    tab.page.applyView(new URLSearchParams(scene.pick(["", "stage=ssa&skip=inline", `file=${file}&lines=1`, "pane=ast&enlarge=1"])));
    assert.deepEqual([tab.program, tab.canGo(1)], [before, canGoOn], "a view changed the program or the history");
  },
  back: (_, tab) => tab.canGo(-1) && tab.go(-1),
  forward: (_, tab) => tab.canGo(1) && tab.go(1),
  async openAndBack(scene, tab) {
    await calm(scene);
    const before = tab.program;
    scene.pick([openings.tryIt, openings.language, openings.version])(scene, tab);
    await tab.go(-1);
    assert.deepEqual(normal(tab.program), normal(before), "Back did not return to the program that was left");
  },
  async reload(scene, tab) {
    await calm(scene);
    const before = tab.program;
    await tab.reload();
    assert.deepEqual(normal(tab.program), normal(before), "a reload changed the program");
  },
  reloadAtOnce: (_, tab) => tab.reload(),
  duplicate: (scene, tab) => scene.replace(scene.other(tab), scene.browser.openTab("", tab)),
  newTab: (scene, tab) => scene.replace(tab, scene.browser.openTab()),
  sleep(scene, tab) {
    scene.other(tab).isAsleep = true;
  },
  outage: ({ browser: { server } }) => server.setUp(!server.isUp),
  slowness(scene) {
    scene.browser.server.latencyMs = scene.pick([0, 70, 400]);
  },
  wait: (scene) => scene.browser.wait(3000),
  run: (_, { page }) => page.runProgram(),
  runAsYouType: (scene, { page }) => page.setPreference({ runsAsYouType: scene.pick([true, false]) }),
};

/** Ends any outage, and lets whatever was being tried again succeed. */
async function calm({ browser }) {
  Object.assign(browser.server, { isUp: true, latencyMs: 0 });
  await browser.wait(11_000);
}

const normal = (program) => ({ ...program, asksForMore: Boolean(program.asksForMore) });

/** Reads a link without the page's help. */
function assertNames({ browser: { server } }, { page, program }, link) {
  const { pathname, searchParams, hash } = new URL(link);
  const [, language, name] = /^#example=(\w+)\/(.*)/.exec(hash) ?? [];
  if (language) {
    const example = JSON.parse(server.assets.get(page.examples[language].asset.slice(2)))[name];
    assert.deepEqual([program.files.map((file) => file.text), program.stdin], [[example.text], example.stdin], link);
  } else {
    const json = hash ? zlib.inflateRawSync(Buffer.from(hash.slice(8), "base64url")) : server.snippets.get(pathname.split("/").at(-1));
    assert.deepEqual(normal(program), { ...JSON.parse(json), asksForMore: searchParams.get("ask") === "1" }, link);
  }
}

/** A lesson has one text, which a tab shows unless it has yet to hear of it. */
function assertHasLesson({ browser }, { page: { store }, program, address, isAsleep }) {
  const { id, start } = store.lesson.value;
  const [edited = start] = browser.stored(`lesson.${id}`);
  assert.ok(store.isOpening.value || address.endsWith(`#lesson=${id}`), address);
  if (!isAsleep) {
    assert.deepEqual(normal(program), normal(edited), id);
  }
}

function check(scene) {
  const stored = JSON.stringify(scene.browser.stored());
  assert.deepEqual(
    scene.typed.filter((word) => !stored.includes(word)),
    [],
    "typed text is in no draft, lesson or earlier version",
  );

  for (const tab of scene.tabs) {
    const { store, changeSinceRun, wholeOutput, currentDraft } = tab.page;
    if (store.lesson.value) {
      assertHasLesson(scene, tab);
    } else if (tab.address.replace(/\?[^#]*/, "") !== home && !store.isOpening.value) {
      assertNames(scene, tab, tab.address);
    }
    if (wholeOutput() !== "" && !changeSinceRun.value) {
      assert.equal(wholeOutput(), echoOf(tab.program));
    }
    if (currentDraft()) {
      assert.deepEqual(normal(currentDraft().program), normal(tab.program));
    }
    if (tab.notice?.text.includes("Your own work is kept") && !scene.tabs.some(({ isAsleep }) => isAsleep)) {
      const own = tab.page.heldDraft(tab.program.language);
      assert.ok(!own || tab.page.allDrafts().some(({ id }) => id === own.id));
    }
  }
}

test("random actions in two tabs lose nothing, and show nothing as something else", async () => {
  for (let seed = 1; seed <= seeds; seed++) {
    const scene = new Scene(seed);
    scene.tabs.push(await scene.browser.openTab(), await scene.browser.openTab());
    const story = [];
    for (let step = 0; step < steps; step++) {
      const tab = scene.pick(scene.tabs);
      // Until a page has a program, it has no editor or panes to act in.
      const name = tab.page.store.opened.value > 0 ? scene.pick(Object.keys(actions)) : "wait";
      story.push(`${"AB"[scene.tabs.indexOf(tab)]}.${name}`);
      try {
        if (tab.isAsleep) {
          tab.isAsleep = false;
          tab.dispatch("storage");
        }
        await actions[name](scene, tab);
        await scene.browser.wait();
        check(scene);
      } catch (error) {
        throw new Error(`Seed ${seed}: ${story.join(" ")}\n${error.message}`, { cause: error });
      }
    }
  }
});
