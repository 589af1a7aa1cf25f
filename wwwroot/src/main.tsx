import { render } from "preact";
import "./styles/index.css";

render(<h1>Toc Playground</h1>, document.getElementById("app") ?? document.body);
