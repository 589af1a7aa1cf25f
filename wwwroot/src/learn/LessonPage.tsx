import { ArrowRight, Check, Lightbulb, RotateCcw } from "lucide-preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Lesson } from "../model/lesson";
import { Prose } from "../reference/Prose";
import { closeReference } from "../store";
import { classes } from "../ui/classes";
import { oncePerSeries } from "../ui/clicks";
import { IconButton } from "../ui/controls";
import { applyView } from "../workspace/view";
import { Changes } from "./Comparison";
import { LessonLink } from "./Courses";
import { checkLesson, lastCheck } from "./checking";
import { advance, progressOf } from "./progress";
import { Result } from "./Result";
import { startAgain, takeSolution } from "./replacing";

/** On a narrow screen the page comes and goes with its tab. */
const scrollTops = new Map<Lesson, number>();

export function LessonPage({ lesson, next }: { lesson: Lesson; next?: Lesson }) {
  const { hints, isDone } = progressOf(lesson.id);
  const check = lastCheck.value?.lesson === lesson ? lastCheck.value : undefined;
  const article = useRef<HTMLElement>(null);
  useLayoutEffect(() => article.current?.scrollTo({ top: scrollTops.get(lesson) ?? 0 }), []);
  useReveal(article, ".hints > :last-child", hints);
  useReveal(article, ".result", check);

  const help = hints < lesson.hints.length ? (hints === 0 ? "Hint" : "Next hint") : "Solution";
  return (
    <>
      <article
        class="prose lesson"
        ref={article}
        tabIndex={0}
        aria-label={lesson.title}
        onScroll={(event) => scrollTops.set(lesson, event.currentTarget.scrollTop)}
      >
        <h3 class="title">{lesson.title}</h3>
        <Prose html={lesson.text} onView={showView} />
        <div class="task">
          <h4>Task{isDone && <span class="done"> · done</span>}</h4>
          <Prose html={lesson.task} onView={showView} />
        </div>
        <div class="hints" aria-live="polite">
          {lesson.hints.slice(0, hints).map((html, index) => (
            <div key={html}>
              <h4>
                Hint {index + 1} of {lesson.hints.length}
              </h4>
              <Prose html={html} onView={showView} />
            </div>
          ))}
          {hints > lesson.hints.length && <Solution lesson={lesson} />}
        </div>
        <div class="result" aria-live="polite">
          {check && <Result check={check} />}
        </div>
      </article>
      <div class="lesson-actions">
        <button type="button" class={classes("button", !isDone && "main")} title="Alt+Enter" onClick={() => checkLesson(lesson)}>
          <Check aria-hidden />
          Check
        </button>
        <button
          type="button"
          class="button"
          disabled={hints > lesson.hints.length}
          onClick={oncePerSeries(() => advance(lesson.id, { hints: hints + 1 }))}
        >
          <Lightbulb aria-hidden />
          {help}
        </button>
        <IconButton icon={RotateCcw} label="Start this lesson again" onClick={() => startAgain(lesson)} />
        {next && (
          <LessonLink to={next} class={classes("button", isDone && "main")} aria-label={`Next: ${next.title}`}>
            Next
            <ArrowRight aria-hidden />
          </LessonLink>
        )}
      </div>
    </>
  );
}

function showView(query: string): void {
  closeReference();
  applyView(new URLSearchParams(query));
}

function Solution({ lesson }: { lesson: Lesson }) {
  return (
    <div>
      <h4>A solution, as changes to the starting program</h4>
      <Changes from={lesson.start.files[0].text} to={lesson.solution} />
      <button type="button" class="button" onClick={() => takeSolution(lesson)}>
        Put it in the editor
      </button>
    </div>
  );
}

/** Scrolls to a part of the article whenever what it shows has changed. */
function useReveal(article: { current: HTMLElement | null }, part: string, shown: unknown): void {
  const before = useRef(shown);
  useLayoutEffect(() => {
    if (shown !== before.current) {
      article.current?.querySelector(part)?.scrollIntoView({ block: "nearest" });
    }
    before.current = shown;
  }, [shown]);
}
