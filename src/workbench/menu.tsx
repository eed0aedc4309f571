import { useState } from "preact/hooks";
import type { Method } from "./service.ts";

/** What an engineer asks, and the groups of routes that answer it. */
const QUESTIONS: readonly (readonly [string, ...string[]])[] = [
  ["What is my plant like?", "analysis"],
  ["How do I get the model I need?", "models"],
  ["How do I make it square?", "squaring"],
  ["Which gain should I feed back?", "feedback"],
  ["How do I estimate the state?", "observers"],
  ["How do I control from the outputs?", "compensators"],
  ["How do I follow a reference?", "tracking"],
  ["Will it stay stable?", "stability"],
  ["What will it do over time?", "simulation"],
  ["What do my measurements say?", "identification"],
  ["How do I solve this equation?", "equations", "lmi"],
];

export function byQuestion(methods: readonly Method[]): [string, Method[]][] {
  const questionOf = ({ route }: Method) =>
    QUESTIONS.find(([, ...groups]) => groups.includes(route.split("/")[0]))?.[0] ?? "What else is there?";
  const questions = new Set([...QUESTIONS.map(([question]) => question), ...methods.map(questionOf)]);
  return [...questions]
    .map((question): [string, Method[]] => [question, methods.filter((method) => questionOf(method) === question)])
    .filter(([, answers]) => answers.length > 0);
}

export const linkTo = (route: string): string => `#/${route}`;

export function Menu({ methods, current }: { methods: readonly Method[]; current: string }) {
  const [search, setSearch] = useState("");
  const words = search.toLowerCase().split(/\s+/);
  const found = methods.filter(({ route, summary }) =>
    words.every((word) => `${route} ${summary}`.toLowerCase().includes(word)),
  );
  const groups = byQuestion(found);
  const openFirst = (event: KeyboardEvent) => {
    if (event.key === "Enter" && groups.length > 0) location.hash = linkTo(groups[0][1][0].route);
  };
  return (
    <nav id="menu" aria-label="Methods">
      <input
        id="search"
        type="search"
        placeholder="Find a method  ( / )"
        aria-label="Find a method"
        value={search}
        onInput={(event) => setSearch(event.currentTarget.value)}
        onKeyDown={openFirst}
      />
      {groups.map(([question, answers]) => (
        <details key={question} open={search !== "" || answers.some(({ route }) => route === current)}>
          <summary>{question}</summary>
          {answers.map(({ route, summary }) => (
            <a key={route} href={linkTo(route)} aria-current={route === current ? "page" : undefined}>
              {summary}
              <code>{route}</code>
            </a>
          ))}
        </details>
      ))}
      {groups.length === 0 && <p class="quiet">No method has those words.</p>}
    </nav>
  );
}

export function Home({ methods }: { methods: readonly Method[] }) {
  return (
    <>
      <header class="intro">
        <h1 tabIndex={-1}>What do you want to know?</h1>
        <p>
          Pick a method and run its example, then paste your own matrices or drop a file. Every answer comes with
          independent checks, and one that fails them is withheld.
        </p>
      </header>
      <div class="questions">
        {byQuestion(methods).map(([question, answers]) => (
          <section key={question} class="card">
            <h2>{question}</h2>
            {answers.map(({ route, summary }) => (
              <a key={route} href={linkTo(route)}>
                {summary}
              </a>
            ))}
          </section>
        ))}
      </div>
    </>
  );
}
