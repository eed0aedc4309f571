// Follows a Dockerfile without Docker. Each stage's working directory is a folder, and its commands are plain processes.
import { chmodSync, cpSync, readFileSync, rmSync, statSync } from "node:fs";
import { basename, join, relative } from "node:path";
import { temporaryFolder } from "../support/service.ts";
import { shell } from "./support.ts";

const WORKDIR = "/app";
export const isRoot = process.getuid() === 0;

/** The last stage: `{base, folder, env}` and the text of its other instructions, by name. */
export async function followDockerfile(context, env) {
  const linesOf = (name) =>
    readFileSync(join(context, name), "utf8")
      .split("\n")
      .filter((line) => /^[^#]/.test(line));
  const lines = linesOf("Dockerfile");
  for (const path of linesOf(".dockerignore")) rmSync(join(context, path), { recursive: true, force: true });
  const stages = new Map();
  let stage;

  function copy(words) {
    const from = words[0].startsWith("--from=") && stages.get(words.shift().slice("--from=".length));
    const target = join(stage.folder, words.pop());
    for (const word of words) {
      const source = from ? join(from.folder, relative(WORKDIR, word)) : join(context, word);
      const destination = statSync(source).isDirectory() ? target : join(target, basename(source));
      cpSync(source, destination, { recursive: true, verbatimSymlinks: true });
    }
  }

  for (const line of lines) {
    const [instruction, ...words] = line.split(" ");
    const text = words.join(" ");
    if (instruction === "FROM") {
      stage = { base: words[0], folder: temporaryFolder(), env: {} };
      chmodSync(stage.folder, 0o755);
      stages.set(words[2], stage);
    } else if (instruction === "COPY") copy(words);
    else if (instruction === "ENV") Object.assign(stage.env, Object.fromEntries(words.map((pair) => pair.split("="))));
    else if (instruction === "RUN")
      await shell(isRoot ? text : text.replace(/&& chown .*/, ""), stage.folder, { ...env, ...stage.env });
    else if (instruction !== "WORKDIR") stage[instruction] = text;
    else if (text !== WORKDIR) throw new Error(`Only WORKDIR ${WORKDIR} can be followed.`);
  }
  return stage;
}
