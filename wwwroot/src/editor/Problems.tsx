import { CircleCheck, CircleX, TriangleAlert } from "lucide-preact";
import { useEffect, useState } from "preact/hooks";
import { count, duration } from "../model/wording";
import { type Derived, isCurrent, store } from "../store";
import { classes } from "../ui/classes";
import { DiagnosticEntry } from "../ui/DiagnosticEntry";
import { Fixes } from "./Fixes";
import { notes } from "./marks";

const severities = ["error", "warning", "info"];
const mostListed = 200;
/** A verdict outlives its text by this long at most, which spares a typist a flicker at every key. */
const graceMs = 400;

export function Problems() {
  const findings = store.findings.value;
  const isStale = !isCurrent(findings);
  const diagnostics = findings?.value.diagnostics.toSorted((a, b) => severities.indexOf(a.severity) - severities.indexOf(b.severity)) ?? [];
  // Notes are no problems here, so they stay folded and are not counted.
  const noted = notes.value?.value ?? [];
  const [showsNotes, setShowsNotes] = useState(false);

  return (
    <section class={classes("problems", isStale && "stale")} aria-label="Problems" aria-busy={isStale}>
      {diagnostics.length > 0 && (
        <ul class="diagnostics">
          {diagnostics.slice(0, mostListed).map((diagnostic) => (
            <DiagnosticEntry diagnostic={diagnostic}>
              {findings && !!diagnostic.fixes?.length && <Fixes fixes={diagnostic.fixes} files={findings.files} />}
            </DiagnosticEntry>
          ))}
          {diagnostics.length > mostListed && <li class="cut">{count(diagnostics.length - mostListed, "more", "more")} not listed.</li>}
        </ul>
      )}
      {showsNotes && noted.length > 0 && (
        <ul class="diagnostics notes">
          {noted.map((note) => (
            <DiagnosticEntry diagnostic={note}>
              {notes.value && !!note.fixes?.length && <Fixes fixes={note.fixes} files={notes.value.files} />}
            </DiagnosticEntry>
          ))}
        </ul>
      )}
      <footer>
        <Summary />
        {noted.length > 0 && (
          <button type="button" aria-expanded={showsNotes} onClick={() => setShowsNotes(!showsNotes)}>
            {count(noted.length, "note")} on the original
          </button>
        )}
      </footer>
    </section>
  );
}

function Summary() {
  const findings = store.findings.value;
  const isOverdue = useIsOverdue(findings);
  const isUnreachable = store.connection.value === "offline" || store.isStalled.value;
  if (!findings || (!isCurrent(findings) && (isUnreachable || isOverdue))) {
    return <span>{isUnreachable ? "Not checked yet" : "Checking…"}</span>;
  }

  const { diagnostics, failure, compileMs } = findings.value;
  const tally = (severity: string) => diagnostics.filter((diagnostic) => diagnostic.severity === severity).length;
  const [errors, warnings] = [tally("error"), tally("warning")];
  const counts = [errors && count(errors, "error"), warnings && count(warnings, "warning")].filter(Boolean).join(", ");
  const [tone, Icon] = failure || errors ? ["error", CircleX] : warnings ? ["warning", TriangleAlert] : ["clean", CircleCheck];
  return (
    <>
      <span class={tone}>
        <Icon aria-hidden /> {failure ?? (counts || "No problems")}
      </span>
      {compileMs !== undefined && <span>checked in {duration(compileMs)}</span>}
    </>
  );
}

function useIsOverdue(result: Derived<unknown> | undefined): boolean {
  const [overdue, setOverdue] = useState<Derived<unknown>>();
  const stale = isCurrent(result) ? undefined : result;
  useEffect(() => {
    const timer = setTimeout(setOverdue, graceMs, stale);
    return () => clearTimeout(timer);
  }, [stale]);
  return overdue === result;
}
