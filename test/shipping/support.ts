import { exec } from "node:child_process";
import { cpSync, existsSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { cleanEnvironment, root, temporaryFolder } from "../support/service.ts";

/** What undoes the traces of the npm and the vitest that run this test, so that nothing is found in the checkout. */
export const outside = {
  ...Object.fromEntries(
    Object.keys(process.env).flatMap((name) => (/^npm_(?!config)|^NODE_/.test(name) ? [[name, undefined]] : [])),
  ),
  PATH: process.env.PATH.split(":")
    .filter((folder) => !folder.endsWith("node_modules/.bin"))
    .join(":"),
  npm_config_local_prefix: undefined,
  npm_config_prefer_offline: "true",
  npm_config_audit: "false",
  npm_config_fund: "false",
};

/** The standard output of a shell command that must succeed. */
export async function shell(command, cwd, env = {}) {
  try {
    return (
      await promisify(exec)(command, { cwd, env: { ...cleanEnvironment, ...outside, ...env }, maxBuffer: 1 << 26 })
    ).stdout;
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`);
  }
}

/** A new repository that holds the files of the checkout as they are now. */
export async function freshClone() {
  const clone = temporaryFolder();
  const paths = (await shell("git ls-files -z --cached --others --exclude-standard", root))
    .split("\0")
    .filter((path) => path && existsSync(join(root, path)));
  for (const path of paths) cpSync(join(root, path), join(clone, path));
  await shell(
    "git init -q && git add . && git -c user.name=test -c user.email=test@example.com commit -qm test",
    clone,
  );
  return clone;
}
