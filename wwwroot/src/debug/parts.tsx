// What the debugger adds to the page. It is loaded when first asked for.
import { Pane, Placeholder } from "../ui/Pane";

export function Controls() {
  return null;
}

export function State() {
  return (
    <Pane name="Variables">
      <Placeholder>No step has been taken.</Placeholder>
    </Pane>
  );
}

export function Printed() {
  return (
    <Pane name="Output">
      <Placeholder>Nothing has been printed yet.</Placeholder>
    </Pane>
  );
}
