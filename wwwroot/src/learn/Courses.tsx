import { ChevronRight, Circle, CircleCheck } from "lucide-preact";
import type { ComponentChildren } from "preact";
import type { Course, Lesson } from "../model/lesson";
import { store, turnToLearn } from "../store";
import { oncePerSeries } from "../ui/clicks";
import { lessonLink } from "../workspace/links";
import { openLesson } from "../workspace/session";
import { progressOf } from "./progress";

export function Courses({ courses }: { courses: readonly Course[] }) {
  return (
    <nav class="courses" aria-label="Courses">
      {courses.map((course) => (
        <CourseEntry key={course.id} course={course} />
      ))}
    </nav>
  );
}

function CourseEntry({ course: { title, summary, lessons } }: { course: Course }) {
  const open = store.lesson.value;
  const left = lessons.filter(({ id }) => !progressOf(id).isDone);
  const done = lessons.length - left.length;
  const verb = done === 0 ? "Start" : "Continue";
  return (
    <section>
      <h3>{title}</h3>
      {left[0] && (
        <LessonLink to={left[0]} class="button" aria-label={`${verb}: ${title}`}>
          {verb}
        </LessonLink>
      )}
      <p>{summary}</p>
      <details open={open && lessons.includes(open)}>
        <summary>
          <ChevronRight aria-hidden />
          {done} of {lessons.length} lessons done
          <progress value={done} max={lessons.length} aria-hidden />
        </summary>
        <ol>
          {lessons.map((lesson, index) => (
            <li key={lesson.id}>
              <LessonLink to={lesson} class="menu-item" aria-current={lesson === open}>
                {left.includes(lesson) ? <Circle aria-hidden /> : <CircleCheck class="done" role="img" aria-label="Done:" />}
                {index + 1}. {lesson.title}
              </LessonLink>
            </li>
          ))}
        </ol>
      </details>
    </section>
  );
}

export function goTo(lesson: Lesson): void {
  if (lesson === store.lesson.peek()) {
    turnToLearn("lesson");
  } else {
    openLesson(lesson.id);
  }
}

interface LessonLinkProps {
  to: Lesson;
  class: string;
  "aria-label"?: string;
  "aria-current"?: boolean;
  children: ComponentChildren;
}

/** Following the address itself would load the page again wherever its path or query is another. */
export function LessonLink({ to, ...attributes }: LessonLinkProps) {
  const follow = (event: MouseEvent) => {
    if (!event.ctrlKey && !event.metaKey && !event.shiftKey) {
      event.preventDefault();
      oncePerSeries(() => goTo(to))();
    }
  };
  return <a {...attributes} href={lessonLink(to.id)} onClick={follow} />;
}
