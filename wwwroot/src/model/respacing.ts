// Follows a caret through a change that touches only white space, as formatting does.

/** Gives where each offset of one text is in another, or undefined if they differ in more than white space. */
export function respacing(before: string, after: string): ((offset: number) => number) | undefined {
  if (before.replace(/\s+/g, "") !== after.replace(/\s+/g, "")) {
    return undefined;
  }

  return (offset) => {
    const visible = before.slice(0, offset).replace(/\s+/g, "").length;
    const [old, now] = [gapAt(before, visible), gapAt(after, visible)];
    // Between two tokens that touched, it stays with a word that follows.
    if (offset === old.end && (offset > old.start || /\w/.test(before.charAt(offset)))) {
      return now.end;
    }
    if (offset === old.start) {
      return now.start;
    }

    // Inside a gap it stays as many lines down, and goes to that line's code or its end.
    const lines = after.slice(now.start, now.end).split("\n");
    return now.start + lines.slice(0, before.slice(old.start, offset).split("\n").length).join("\n").length;
  };
}

/** The white space, if only an empty run, after so many other characters. */
function gapAt(text: string, visible: number): { start: number; end: number } {
  let start = 0;
  for (let seen = 0; seen < visible; start++) {
    seen += /\s/.test(text.charAt(start)) ? 0 : 1;
  }
  return { start, end: text.length - text.slice(start).trimStart().length };
}
