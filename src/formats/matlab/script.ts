// Reads the assignments of a MATLAB script. A variable that any other kind of statement may have changed is marked
// unread, so it is never reported with a value that MATLAB would not give it.
import { Fault } from "../../contract/decode.ts";
import { Matrix } from "../../linalg/index.ts";
import type { Budget } from "../budget.ts";
import { quoted } from "../text.ts";
import { emptyWorkspace, isFiniteGrid, type Workspace } from "../workspace.ts";
import { gridOf, replaced, type Value } from "./arithmetic.ts";
import { ExpressionReader } from "./expression.ts";
import { Scanner, type Token } from "./scanner.ts";

/** The arguments of the functions that make a model. Its variable becomes a struct with these fields. */
const MODELS = new Map([
  ["ss", ["A", "B", "C", "D", "Ts"]],
  ["dss", ["A", "B", "C", "D", "E", "Ts"]],
  ["tf", ["num", "den", "Ts"]],
]);

const OPENS_BLOCK = /^(if|for|parfor|while|switch|try|do)$/;
const CLOSES_BLOCK = /^(end|endif|endfor|endwhile|endswitch|end_try_catch|endfunction|until)$/;
const WITHIN_BLOCK = /^(else|elseif|case|otherwise|catch|break|continue)$/;
const RUNS_CODE = /^(load|run|source|eval|evalc|evalin|assignin|feval|global|uiopen|uiimport|system|unix|dos|!)$/;
/** Any other word on its own may be the name of a script, which could change every variable. */
const HARMLESS_WORD = /^(clc|clf|close|figure|grid|hold|format|legend|shg|drawnow|pause|tic|toc|who|whos)$/;

class ScriptReader {
  private readonly workspace = emptyWorkspace();
  private readonly tokens: Scanner;
  private readonly reader: ExpressionReader;
  private readonly budget: Budget;
  private blockDepth = 0;
  /** A `return` inside a block was passed, so what follows may or may not run. */
  private mayHaveReturned = false;

  constructor(text: string, budget: Budget) {
    this.tokens = new Scanner(text);
    this.reader = new ExpressionReader(this.tokens, budget, this.workspace);
    this.budget = budget;
  }

  read(): Workspace {
    const { tokens } = this;
    for (let isFirst = true; tokens.token.kind !== "end"; ) {
      if (tokens.take("\n") || tokens.take(";") || tokens.take(",")) continue;
      const { text } = tokens.token;
      // A later function is a local one, with variables of its own.
      if ((text === "function" && !isFirst) || (text === "return" && this.blockDepth === 0)) break;
      this.budget.spend(16 + this.workspace.variables.size + this.workspace.unread.size);
      this.statement();
      isFirst = false;
    }
    return this.workspace;
  }

  private get atStatementEnd(): boolean {
    const { tokens } = this;
    return tokens.token.kind === "end" || (tokens.open.length === 0 && /^[\n;,]$/.test(tokens.token.text));
  }

  /** Passes the rest of a statement, and gives what is not a number in it. */
  private skipStatement(): Token[] {
    const { line } = this.tokens.token;
    const passed: Token[] = [];
    while (!this.atStatementEnd) {
      this.budget.spend(16);
      const token = this.tokens.next();
      if (token.kind !== "number") passed.push(token);
    }
    if (this.tokens.open.length > 0) throw new Fault(`has a bracket that is still open from line ${line} to its end`);
    this.workspace.discretizes ||= passed.some(({ text }) => text === "c2d");
    return passed;
  }

  private statement(): void {
    const { tokens } = this;
    const first = tokens.next();
    const { text, line } = first;
    if (text === "function") this.skipStatement();
    else if (text === "return") this.mayHaveReturned = true;
    else if (CLOSES_BLOCK.test(text)) this.blockDepth = Math.max(0, this.blockDepth - 1);
    else if (OPENS_BLOCK.test(text) || WITHIN_BLOCK.test(text)) {
      if (OPENS_BLOCK.test(text)) this.blockDepth++;
      this.forgetAssigned(this.skipStatement(), `is set on line ${line}, in a loop or a branch`);
    } else if (text === "clear" || text === "clearvars") this.clear(line);
    else if (first.kind === "name" && (tokens.is("=") || (tokens.is("(") && this.isKnown(text)))) this.assign(first);
    else this.other([first, ...this.skipStatement()]);
  }

  private isKnown(name: string): boolean {
    return this.workspace.variables.has(name);
  }

  /** Drops a variable and its fields. With a `reason`, it has a value that is not known here. */
  private forget(name: string, reason?: string): void {
    const { variables, unread } = this.workspace;
    for (const known of [variables, unread]) {
      for (const key of known.keys()) if (key === name || key.startsWith(`${name}.`)) known.delete(key);
    }
    if (reason) unread.set(name, reason);
  }

  /** Marks the names that stand left of an equals sign, outside subscripts. */
  private forgetAssigned(statement: Token[], reason: string): void {
    const equalsSign = statement.findLastIndex(({ text }) => text === "=");
    let depth = 0;
    for (const { kind, text } of statement.slice(0, Math.max(0, equalsSign))) {
      if (kind === "symbol") depth += Number("({".includes(text)) - Number(")}".includes(text));
      if (kind !== "name" || depth > 0) continue;
      this.budget.spend(this.workspace.unread.size);
      this.forget(text, reason);
    }
  }

  private clear(line: number): void {
    const { variables, unread } = this.workspace;
    const words = this.skipStatement();
    const names = words.map(({ text }) => text).filter((text) => text !== "all" && text !== "variables");
    const isPlain = words.every(({ kind }) => kind === "name") && this.blockDepth === 0;
    const cleared = isPlain && names.length > 0 ? names : [...variables.keys(), ...unread.keys()];
    this.budget.spend(cleared.length * (variables.size + unread.size));
    for (const name of cleared) this.forget(name, isPlain ? undefined : `may be cleared on line ${line}`);
  }

  private other(statement: Token[]): void {
    const [{ kind, text, line }] = statement;
    const isWord = statement.length === 1 && kind === "name";
    const isShown = this.isKnown(text) || this.isKnown(`${text}.Ts`) || this.workspace.unread.has(text);
    if (statement.some((token) => token.text === "=")) {
      this.forgetAssigned(statement, `is set on line ${line} by more than a plain assignment`);
    } else if (RUNS_CODE.test(text) || (isWord && !isShown && !HARMLESS_WORD.test(text))) {
      throw new Fault(
        `runs ${quoted(text)} on line ${line}, which could change any variable, and nothing is executed here: remove that line, or run the script and save its variables with save -v7`,
      );
    } else if (kind !== "name" && text !== "[" && text !== "(") {
      throw new Fault(`has ${quoted(text)} on line ${line}, which starts no assignment`);
    } else if (isShown && /^(\+\+|--)$/.test(statement.slice(1).reduce((all, token) => all + token.text, ""))) {
      this.forget(text, `is changed on line ${line} by more than a plain assignment`);
    } else if (!isShown && !HARMLESS_WORD.test(text)) this.workspace.calls.push(line);
  }

  private assign({ text: name, line }: Token): void {
    const { tokens, reader, workspace } = this;
    try {
      const subscripts = tokens.is("(") ? reader.subscripts() : undefined;
      if (this.atStatementEnd) return;
      tokens.expect("=");
      if (this.blockDepth > 0 || this.mayHaveReturned) throw new Fault("stands in a loop or a branch");
      const { text: called } = tokens.token;
      workspace.discretizes ||= called === "c2d";
      const fields = subscripts || this.isKnown(called) ? undefined : MODELS.get(called);
      const values = fields ? this.model(name, fields) : new Map([[name, reader.expression()]]);
      if (!this.atStatementEnd) throw tokens.unexpected();
      const before = workspace.variables.get(name) ?? { re: Matrix.zeros(0) };
      this.forget(name);
      for (const [key, value] of values) {
        const grid = subscripts ? replaced(before, subscripts, value, this.budget) : gridOf(value);
        this.budget.spend(grid.re.data.length);
        if (!isFiniteGrid(grid)) throw new Fault("gives a value that is not a finite real or complex number");
        workspace.variables.set(key, grid);
      }
    } catch (fault) {
      if (!(fault instanceof Fault)) throw fault;
      this.skipStatement();
      this.forget(name, `is set on line ${line}, which ${fault.detail}`);
    }
  }

  /** `ss(A, B, C, D, Ts)` and its kin. The names of signals may follow, and are passed over. */
  private model(name: string, fields: readonly string[]): Map<string, Value> {
    const { tokens } = this;
    const values = new Map<string, Value>([[`${name}.Ts`, 0]]);
    const called = tokens.next().text;
    tokens.expect("(");
    let count = 0;
    do {
      if (tokens.token.kind === "string" || count === fields.length) break;
      values.set(`${name}.${fields[count++]}`, this.reader.expression());
    } while (tokens.take(","));
    const settings = tokens.take(")") ? [] : this.skipStatement();
    const changesModel = settings.some(({ text }) => /^['"](ts|variable|timeunit|\w*delay)['"]$/i.test(text));
    const isOperand = settings.length > 0 && settings.findIndex(({ text }) => text === ")") < settings.length - 1;
    if (count < fields.length - 1 || changesModel || isOperand) {
      throw new Fault(`calls ${called} with other than ${fields.join(", ")}`);
    }
    return values;
  }
}

/** The variables that a script of plain assignments leaves behind. Nothing is executed. */
export function readScript(text: string, budget: Budget): Workspace {
  return new ScriptReader(text, budget).read();
}
