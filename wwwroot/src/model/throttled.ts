/** Acts at once, and then at most once in each pause. The last call is never dropped. */
export function throttled(action: () => void, pauseMs: number): () => void {
  let state: "ready" | "resting" | "owed" = "ready";
  const act = () => {
    state = "resting";
    setTimeout(() => {
      if (state === "owed") {
        act();
      } else {
        state = "ready";
      }
    }, pauseMs);
    action();
  };

  return () => {
    if (state === "ready") {
      act();
    } else {
      state = "owed";
    }
  };
}
