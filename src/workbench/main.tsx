import { render } from "preact";
import { App } from "./app.tsx";
import "./styles/theme.css";
import "./styles/shell.css";
import "./styles/request.css";
import "./styles/answer.css";

render(<App />, document.body);
