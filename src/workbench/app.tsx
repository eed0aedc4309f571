import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Outcome } from "../client/index.ts";
import type { SendOn } from "./answer/parts.tsx";
import { type Draft, draftOf } from "./draft.ts";
import { Home, linkTo, Menu } from "./menu.tsx";
import { MethodPage } from "./page.tsx";
import { useStored } from "./preferences.ts";
import { connect, type Service } from "./service.ts";
import { Dialog } from "./widgets.tsx";

function useListener<Name extends keyof WindowEventMap>(name: Name, listener: (event: WindowEventMap[Name]) => void) {
  useEffect(() => {
    addEventListener(name, listener);
    return () => removeEventListener(name, listener);
  });
}

function KeyForm({ apiKey, onSubmit }: { apiKey: string; onSubmit(key: string): void }) {
  const submit = (event: SubmitEvent) => {
    event.preventDefault();
    onSubmit(String(new FormData(event.currentTarget as HTMLFormElement).get("key")).trim());
  };
  return (
    <form class="key" onSubmit={submit}>
      <label>
        API key
        <input name="key" type="password" autocomplete="off" pattern="[ -~]*" defaultValue={apiKey} />
      </label>
      <button type="submit" class="primary">
        Use this key
      </button>
      <p class="quiet">It is kept until this tab closes, and is never put into copied code.</p>
    </form>
  );
}

/** The chosen theme, or else the system's. */
function useTheme(): [string, () => void] {
  const [chosen, choose] = useStored("localStorage", "theme");
  const system = useRef(matchMedia("(prefers-color-scheme: dark)")).current;
  const [prefersDark, setPrefersDark] = useState(system.matches);
  system.onchange = () => setPrefersDark(system.matches);
  const theme = chosen || (prefersDark ? "dark" : "light");
  useLayoutEffect(() => document.documentElement.setAttribute("data-theme", theme), [theme]);
  return [theme, () => choose(theme === "dark" ? "light" : "dark")];
}

/** Each method keeps its request while another is looked at. */
function Workbench({ service, route }: { service: Service; route: string }) {
  const [drafts, setDrafts] = useState<Record<string, Draft>>({});
  const method = service.find(route);
  if (!method) return <Home methods={service.methods} />;
  drafts[route] ??= draftOf(method.examples[0]);
  const sendOn: SendOn = ({ value, path }, target, field) => {
    const { request } = drafts[target] ?? draftOf(service.find(target)?.examples[0]);
    const notice = `The field ${field} is ${path} from ${route}. See that the other fields fit it.`;
    setDrafts({ ...drafts, [target]: { ...draftOf({ request: { ...request, [field]: value } }), notice } });
    location.hash = linkTo(target);
  };
  const setDraft = (draft: Draft) => setDrafts((all) => ({ ...all, [route]: draft }));
  return <MethodPage key={route} {...{ service, method, draft: drafts[route], setDraft, sendOn }} />;
}

const routeInAddress = () => location.hash.replace(/^#\/?/, "");
const focus = (selector: string) => document.querySelector<HTMLElement>(selector)?.focus();

export function App() {
  const [apiKey, setApiKey] = useStored("sessionStorage", "key");
  const [connection, setConnection] = useState<Outcome<{ service: Service }> | Error>();
  const [route, setRoute] = useState(routeInAddress);
  const [panel, setPanel] = useState<"menu" | "key">();
  const [theme, toggleTheme] = useTheme();

  useEffect(() => void connect(apiKey).then(setConnection, setConnection), [apiKey]);
  useListener("hashchange", () => {
    setRoute(routeInAddress());
    setPanel(undefined);
    scrollTo(0, 0);
    requestAnimationFrame(() => focus("h1"));
  });
  useListener("keydown", (event) => {
    if (event.key !== "/" || (event.target as Element).matches("input, textarea, select")) return;
    event.preventDefault();
    setPanel("menu");
    requestAnimationFrame(() => focus("#search"));
  });
  useEffect(() => {
    document.title = route ? `${route} · loopsmith` : "loopsmith";
  }, [route]);

  const outcome = connection instanceof Error ? undefined : connection;
  const [service, problem] = outcome?.ok ? [outcome.service] : [undefined, outcome?.problem];
  const takeKey = (key: string) => {
    setApiKey(key);
    setPanel(undefined);
  };
  const isMenuOpen = panel === "menu";
  return (
    <div class={`shell${isMenuOpen ? " menu-open" : ""}${service ? "" : " bare"}`}>
      <header class="top">
        <button type="button" class="skip" onClick={() => focus("h1")}>
          Skip to the content
        </button>
        <a class="brand" href={linkTo("")}>
          <img src="workbench/icon.svg" alt="" width="24" height="24" />
          loopsmith
        </a>
        <button
          type="button"
          class="narrow"
          aria-expanded={isMenuOpen}
          onClick={() => setPanel(isMenuOpen ? undefined : "menu")}
        >
          Methods
        </button>
        <a class="wide" href="docs">
          API reference
        </a>
        <button type="button" onClick={() => setPanel("key")}>
          Key
        </button>
        <button type="button" onClick={toggleTheme}>
          {theme === "dark" ? "Light" : "Dark"}
        </button>
      </header>
      {service && <Menu methods={service.methods} current={route} />}
      <main>
        {service && <Workbench service={service} route={route} />}
        {!connection && <p class="quiet">Loading…</p>}
        {connection && !service && (
          <section class="card gate">
            <h1 tabIndex={-1}>{problem?.title ?? "The service cannot be reached"}</h1>
            {problem?.code === "unauthorized" ? (
              <>
                <p role="alert">{apiKey ? "The service does not know that key." : "This service wants an API key."}</p>
                <KeyForm apiKey={apiKey} onSubmit={takeKey} />
              </>
            ) : (
              <p role="alert">{problem?.detail ?? "See that it is running, and load this page again."}</p>
            )}
          </section>
        )}
      </main>
      {panel === "key" && (
        <Dialog title="Credentials" onClose={() => setPanel(undefined)}>
          <KeyForm apiKey={apiKey} onSubmit={takeKey} />
        </Dialog>
      )}
    </div>
  );
}
