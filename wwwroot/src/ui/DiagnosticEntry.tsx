import { BookOpen, Bug, CircleX, Info, TriangleAlert } from "lucide-preact";
import type { ComponentChildren } from "preact";
import { failsWhileComputing } from "../model/debugging";
import type { Diagnostic, Related } from "../model/protocol";
import { hasFile, jumpTo, showReference } from "../store";
import { startDebugging } from "../workspace/debugging";
import { IconButton } from "./controls";

const icons = { error: CircleX, warning: TriangleAlert, info: Info };

/** A diagnostic, and under it the places it refers to or its call stack. Each leads to its source. */
export function DiagnosticEntry({ diagnostic, children }: { diagnostic: Diagnostic; children?: ComponentChildren }) {
  const { severity, code, message, related } = diagnostic;
  const Icon = icons[severity];
  return (
    <li class={severity}>
      <Place at={diagnostic}>
        <Icon role="img" aria-label={severity} />
        <span class="message">
          {message} <span class="code">{code}</span>
        </span>
      </Place>
      <IconButton icon={BookOpen} label={`Read about ${code}`} onClick={() => showReference({ code })} />
      {failsWhileComputing(diagnostic) && (
        <button type="button" class="step-through" onClick={() => startDebugging({ step: -1, goal: undefined })}>
          <Bug aria-hidden />
          Step through it
        </button>
      )}
      {children}
      {!!related?.length && (
        <ol>
          {related.map((entry) => (
            <li>
              <Place at={entry}>
                <span class="message">{entry.message}</span>
              </Place>
            </li>
          ))}
        </ol>
      )}
    </li>
  );
}

function Place({ at, children }: { at: Related; children: ComponentChildren }) {
  return (
    <button type="button" disabled={!hasFile(at.file)} onClick={() => jumpTo(at)}>
      {children}
      {at.file && <span class="place">{` ${at.file}:${at.line}:${at.column}`}</span>}
    </button>
  );
}
