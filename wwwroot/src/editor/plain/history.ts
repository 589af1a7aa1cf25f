const mostSteps = 200;

export interface Snapshot {
  readonly text: string;
  readonly start: number;
  readonly end: number;
}

/** One file's undo history. A browser has a single one for the whole page, which would lead from one file into another. */
export class History {
  readonly #past: Snapshot[] = [];
  readonly #future: Snapshot[] = [];
  #lastEdit: { kind: string; caret: number } | undefined;

  /** Edits of one kind, each where the last one ended, are one step. */
  record(before: Snapshot, kind: string, caret: number): void {
    if (kind !== this.#lastEdit?.kind || before.start !== this.#lastEdit.caret || before.end !== before.start) {
      this.#past.push(before);
      this.#past.splice(0, this.#past.length - mostSteps);
    }
    this.#future.length = 0;
    this.#lastEdit = { kind, caret };
  }

  can(direction: Direction): boolean {
    return (direction === "undo" ? this.#past : this.#future).length > 0;
  }

  step(direction: Direction, present: Snapshot): Snapshot | undefined {
    const [from, to] = direction === "undo" ? [this.#past, this.#future] : [this.#future, this.#past];
    const wanted = from.pop();
    if (wanted) {
      to.push(present);
    }
    this.#lastEdit = undefined;
    return wanted;
  }
}

export type Direction = "undo" | "redo";
