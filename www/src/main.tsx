import "./ui/styles/index.css";
import { render } from "preact";
import { App } from "./ui/shell/App.tsx";

render(<App />, document.body.appendChild(document.createElement("div")));
