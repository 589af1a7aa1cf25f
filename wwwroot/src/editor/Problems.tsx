import { CircleCheck, CircleX, TriangleAlert } from "lucide-preact";
import { count, duration } from "../model/wording";
import { isCurrent, store } from "../store";
import { classes } from "../ui/classes";
import { DiagnosticEntry } from "../ui/DiagnosticEntry";

const severities = ["error", "warning", "info"];
const mostListed = 200;

export function Problems() {
  const findings = store.findings.value;
  const isStale = !isCurrent(findings);
  const diagnostics = findings?.value.diagnostics.toSorted((a, b) => severities.indexOf(a.severity) - severities.indexOf(b.severity)) ?? [];

  return (
    <section class={classes("problems", isStale && "stale")} aria-label="Problems" aria-busy={isStale}>
      {diagnostics.length > 0 && (
        <ul class="diagnostics">
          {diagnostics.slice(0, mostListed).map((diagnostic) => (
            <DiagnosticEntry diagnostic={diagnostic} />
          ))}
          {diagnostics.length > mostListed && <li class="cut">{count(diagnostics.length - mostListed, "more", "more")} not listed.</li>}
        </ul>
      )}
      <footer>
        <Summary />
      </footer>
    </section>
  );
}

function Summary() {
  const findings = store.findings.value;
  if (!findings || (!isCurrent(findings) && store.connection.value === "offline")) {
    return <span>{store.connection.value === "offline" ? "Not checked yet" : "Checking…"}</span>;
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
