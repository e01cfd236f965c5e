import "../ui/styles/index.css";
import { render } from "preact";
import { App } from "./App.tsx";
import { confineTo, takeVisit } from "./visit.ts";

// Before any request or worker, since a worker keeps the policy that it started under.
const visit = takeVisit();
confineTo(visit.kind === "site" ? visit.people : []);
render(<App visit={visit} />, document.body.appendChild(document.createElement("div")));
