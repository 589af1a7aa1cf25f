import { useEffect, useState } from "preact/hooks";
import { store } from "../store";

/** The result of a lazy load: undefined until it arrives, and tried again after a failure when the connection comes back. */
export function useLoaded<T>(load: () => Promise<T>): { value?: T; hasFailed?: boolean } {
  const [state, setState] = useState<{ source?: unknown; value?: T; hasFailed?: boolean }>({});
  const connection = store.connection.value;

  useEffect(() => {
    let isWanted = state.source !== load || state.hasFailed;
    if (isWanted) {
      load().then(
        (value) => isWanted && setState({ source: load, value }),
        () => isWanted && setState({ source: load, hasFailed: true }),
      );
    }
    return () => {
      isWanted = false;
    };
  }, [load, connection]);

  return state.source === load ? state : {};
}
