// The embedded job store. Its calls wait for the disk, so it lives in a thread of its own.
import { randomUUID } from "node:crypto";
import { mkdirSync } from "node:fs";
import { dirname } from "node:path";
import Database from "libsql";
import type { Attempt, Claim, EngineOptions, FinalStatus, JobRecord, NewJob } from "../engine.ts";
import { bytesOf, type Progress } from "../pool/protocol.ts";

/** Entry k takes a store from format k to k + 1. Stores of every format exist, so entries are only ever appended. */
const MIGRATIONS = [
  `CREATE TABLE jobs (
     id TEXT PRIMARY KEY,
     method TEXT NOT NULL,
     owner TEXT NOT NULL,
     fingerprint TEXT NOT NULL,
     bytes INTEGER NOT NULL,
     status TEXT NOT NULL DEFAULT 'queued',
     progress REAL NOT NULL DEFAULT 0,
     stage TEXT NOT NULL DEFAULT '',
     attempts INTEGER NOT NULL DEFAULT 0,
     token TEXT,
     leased_until INTEGER NOT NULL DEFAULT 0,
     expires_at INTEGER -- null until it is finished
   );
   CREATE INDEX jobs_by_expiry ON jobs (expires_at);
   -- The submission, and then the outcome in its place. It stands apart so that a heartbeat does not rewrite it.
   CREATE TABLE payloads (id TEXT PRIMARY KEY REFERENCES jobs ON DELETE CASCADE, json BLOB NOT NULL);`,
];

/** Several processes may share a store; each waits this long for another's write. */
const BUSY_MS = 5000;

export interface DatabaseOptions extends EngineOptions {
  readonly path: string;
}

export class JobDatabase {
  private readonly options: DatabaseOptions;
  private readonly database: Database.Database;
  private readonly statements = new Map<string, Database.Statement>();

  constructor(options: DatabaseOptions) {
    this.options = options;
    mkdirSync(dirname(options.path), { recursive: true, mode: 0o700 });
    this.database = new Database(options.path);
    this.database.exec(`PRAGMA busy_timeout = ${BUSY_MS}; PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL;
      PRAGMA foreign_keys = ON; PRAGMA journal_size_limit = ${16 << 20};`);
    this.atomically(() => this.migrate());
  }

  create(job: NewJob, body: Uint8Array): JobRecord | undefined {
    return this.atomically(() => {
      this.expire();
      const existing = this.read(job.id);
      if (existing) return existing;
      const { jobs, bytes } = this.backlog();
      if (jobs >= this.options.mostJobs || (jobs > 0 && bytes + body.length > this.options.mostBytes)) return undefined;
      const row = [job.id, job.method, job.owner, job.fingerprint, body.length];
      this.change("INSERT INTO jobs (id, method, owner, fingerprint, bytes) VALUES (?, ?, ?, ?, ?)", ...row);
      this.change("INSERT INTO payloads VALUES (?, ?)", job.id, bytesOf(body));
      return this.read(job.id);
    });
  }

  read(id: string): JobRecord | undefined {
    const columns = "id, method, owner, fingerprint, status, progress, stage";
    return this.row(`SELECT ${columns} FROM jobs WHERE id = ? AND (expires_at > ?) IS NOT 0`, id, Date.now());
  }

  payload(id: string): Uint8Array | undefined {
    const found = this.row<{ json: ArrayBuffer }>("SELECT json FROM payloads WHERE id = ?", id);
    return found && new Uint8Array(found.json);
  }

  /** The oldest job that is queued, or whose worker has fallen silent. */
  claim(): Claim | undefined {
    return this.atomically(() => {
      const job = this.row<Pick<Claim, "id" | "method" | "attempt">>(
        "SELECT id, method, attempts + 1 AS attempt FROM jobs WHERE expires_at IS NULL AND leased_until <= ? ORDER BY rowid LIMIT 1",
        Date.now(),
      );
      const body = job && this.payload(job.id);
      if (!job || !body) return undefined;
      const token = randomUUID();
      this.change(
        "UPDATE jobs SET status = 'running', attempts = ?, token = ?, leased_until = ? WHERE id = ?",
        ...[job.attempt, token, Date.now() + this.options.leaseMs, job.id],
      );
      return { ...job, token, body };
    });
  }

  beat({ id, token }: Attempt, { fraction, stage }: Progress): boolean {
    return this.change(
      "UPDATE jobs SET progress = ?, stage = ?, leased_until = ? WHERE id = ? AND token = ?",
      ...[fraction, stage, Date.now() + this.options.leaseMs, id, token],
    );
  }

  release({ id, token }: Attempt, counted: boolean): void {
    this.change(
      `UPDATE jobs SET status = 'queued', progress = 0, stage = '', token = NULL, leased_until = 0, attempts = attempts - ?
       WHERE id = ? AND token = ?`,
      ...[counted ? 0 : 1, id, token],
    );
  }

  finish(id: string, status: FinalStatus, outcome: Uint8Array): void {
    this.atomically(() => {
      const wasUnfinished = this.change(
        "UPDATE jobs SET status = ?, token = NULL, expires_at = ? WHERE id = ? AND expires_at IS NULL",
        ...[status, Date.now() + this.options.ttlMs, id],
      );
      if (wasUnfinished) this.change("UPDATE payloads SET json = ? WHERE id = ?", bytesOf(outcome), id);
    });
  }

  backlog(): { jobs: number; bytes: number } {
    const sql = "SELECT count(*) AS jobs, total(bytes) AS bytes FROM jobs WHERE expires_at IS NULL";
    return this.row(sql) ?? { jobs: 0, bytes: 0 };
  }

  expire(): void {
    this.change("DELETE FROM jobs WHERE expires_at <= ?", Date.now());
  }

  close(): void {
    this.database.exec("PRAGMA wal_checkpoint(TRUNCATE)");
    this.database.close();
  }

  private migrate(): void {
    const format = this.row<{ user_version: number }>("PRAGMA user_version")?.user_version ?? 0;
    if (format > MIGRATIONS.length) {
      throw new Error(`its format is ${format}, and this version of loopsmith reads up to ${MIGRATIONS.length}`);
    }
    for (const migration of MIGRATIONS.slice(format)) this.database.exec(migration);
    this.database.exec(`PRAGMA user_version = ${MIGRATIONS.length}`);
  }

  private atomically<T>(steps: () => T): T {
    return this.database.transaction(steps).immediate();
  }

  private prepared(sql: string): Database.Statement {
    const statement = this.statements.get(sql) ?? this.database.prepare(sql);
    this.statements.set(sql, statement);
    return statement;
  }

  private row<Row>(sql: string, ...values: unknown[]): Row | undefined {
    return this.prepared(sql).all(values)[0] as Row | undefined;
  }

  /** Whether any row changed. */
  private change(sql: string, ...values: unknown[]): boolean {
    return this.prepared(sql).run(values).changes > 0;
  }
}
