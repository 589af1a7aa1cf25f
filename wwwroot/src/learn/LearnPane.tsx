import { ChevronLeft, List, Undo2, X } from "lucide-preact";
import { store, turnTo, turnToLearn } from "../store";
import { oncePerSeries } from "../ui/clicks";
import { IconButton } from "../ui/controls";
import { Pane, Placeholder } from "../ui/Pane";
import { useLoaded } from "../ui/useLoaded";
import { loadCourses } from "../workspace/lessons";
import { leaveLesson } from "../workspace/session";
import { applyView } from "../workspace/view";
import { Courses, goTo } from "./Courses";
import { checkLesson } from "./checking";
import { LessonPage } from "./LessonPage";
import styles from "./learn.css" with { type: "text" };

// Before the editor hears it.
addEventListener(
  "keydown",
  (event) => {
    const lesson = store.lesson.peek();
    if (lesson && event.key === "Enter" && event.altKey && !event.ctrlKey && !event.metaKey) {
      event.preventDefault();
      event.stopPropagation();
      turnToLearn("lesson");
      void checkLesson(lesson);
    }
  },
  { capture: true },
);

function leave(): void {
  store.showsCourses.value = false;
  turnTo("source");
  if (store.lesson.peek()) {
    leaveLesson();
    // The lesson's stage and layout do not come along.
    applyView(new URLSearchParams({ file: store.activeFile.peek() }));
  }
}

export default function LearnPane() {
  const { value: courses, hasFailed } = useLoaded(loadCourses);
  const lesson = store.showsCourses.value ? undefined : store.lesson.value;
  const course = courses?.find(({ lessons }) => lesson && lessons.includes(lesson));
  const index = lesson && course ? course.lessons.indexOf(lesson) : 0;
  const previous = course?.lessons[index - 1];

  const tools = (
    <>
      {previous && <IconButton icon={ChevronLeft} label="Previous lesson" onClick={() => goTo(previous)} />}
      {lesson && <IconButton icon={List} label="All lessons" onClick={oncePerSeries(() => turnToLearn("courses"))} />}
      {store.lesson.value ? (
        <button type="button" class="button quiet" onClick={oncePerSeries(leave)}>
          <Undo2 aria-hidden />
          My draft
        </button>
      ) : (
        <IconButton icon={X} label="Close" onClick={oncePerSeries(leave)} />
      )}
    </>
  );

  return (
    <Pane name="Learn" subtitle={course && `${index + 1} of ${course.lessons.length} · ${course.title}`} tools={tools}>
      <style>{styles}</style>
      {lesson ? (
        <LessonPage key={lesson.id} lesson={lesson} next={course?.lessons[index + 1]} />
      ) : courses ? (
        <Courses courses={courses} />
      ) : (
        <Placeholder>{hasFailed ? "The lessons could not be loaded. They will come when the server is back." : "Loading…"}</Placeholder>
      )}
    </Pane>
  );
}
