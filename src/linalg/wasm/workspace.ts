import { NumericalError } from "../errors.ts";
import { ARENA_START, Runtime } from "./runtime.ts";

/** An array in WASM memory. */
export interface Pointer {
  readonly address: number;
}

/** A number is passed as a Fortran INTEGER, a string as a CHARACTER flag. */
export type Argument = Pointer | number | string;

/** Stands for a routine's WORK and LWORK pair, whose size is found by a workspace query. */
export const WORK = Symbol("work");

/** The arguments of a few LAPACK calls, on a bump allocator that is emptied when they are done. */
export class Workspace {
  private readonly runtime = new Runtime();
  top = ARENA_START;

  /** Room for `count` doubles, not cleared. */
  reals(count: number): Pointer {
    return { address: this.allocate(8 * count) };
  }

  /** Room for `count` integers, not cleared. */
  integers(count: number): Pointer {
    return { address: this.allocate(4 * count) };
  }

  /** Copies doubles in, unchecked: for routines that do not iterate. */
  copy(values: ArrayLike<number>): Pointer {
    const pointer = this.reals(values.length);
    this.runtime.reals.set(values, pointer.address / 8);
    return pointer;
  }

  /** Copies doubles in. One NaN would keep an iterative routine running for ever, so all must be finite. */
  finite(values: Float64Array): Pointer {
    let poison = 0;
    for (let i = 0; i < values.length; i++) poison += values[i] * 0;
    if (poison !== 0) throw new NumericalError("a value overflowed the range of floating point");
    return this.copy(values);
  }

  copyIntegers(values: ArrayLike<number>): Pointer {
    const pointer = this.integers(values.length);
    this.runtime.integers.set(values, pointer.address / 4);
    return pointer;
  }

  /** A view of doubles, valid until the next allocation. */
  view(pointer: Pointer, count: number): Float64Array {
    return this.runtime.reals.subarray(pointer.address / 8, pointer.address / 8 + count);
  }

  readReals(pointer: Pointer, count: number): number[] {
    const values: number[] = [];
    for (let i = 0; i < count; i++) values.push(this.runtime.reals[pointer.address / 8 + i]);
    return values;
  }

  readIntegers(pointer: Pointer, count: number): number[] {
    const values: number[] = [];
    for (let i = 0; i < count; i++) values.push(this.runtime.integers[pointer.address / 4 + i]);
    return values;
  }

  blas(name: string, ...args: Argument[]): void {
    this.invoke(`_f2c_${name}`, args);
  }

  /** Calls a LAPACK routine, adding its last argument INFO, and returns that. */
  lapack(name: string, ...args: (Argument | typeof WORK)[]): number {
    const info = this.integers(1);
    const at = args.indexOf(WORK);
    const rest = [...args.filter((argument) => argument !== WORK), info];
    if (at >= 0) {
      const query = this.reals(2);
      rest.splice(at, 0, query, -1);
      this.invoke(`_${name}_`, rest);
      const size = Math.max(1, Math.ceil(this.runtime.reals[query.address / 8]));
      rest.splice(at, 2, this.reals(name.startsWith("z") ? 2 * size : size), size);
    }
    this.invoke(`_${name}_`, rest);
    return this.runtime.integers[info.address / 4];
  }

  private invoke(symbol: string, args: Argument[]): void {
    const cells = this.allocate(4 * args.length);
    const { integers, routines } = this.runtime;
    const pointers = args.map((argument, i) => {
      if (typeof argument === "object") return argument.address;
      integers[cells / 4 + i] = typeof argument === "number" ? argument : argument.charCodeAt(0);
      return cells + 4 * i;
    });
    routines[symbol](...pointers);
  }

  private allocate(bytes: number): number {
    const address = this.top;
    const end = address + Math.ceil(bytes / 16) * 16 + 16;
    this.runtime.reserve(end);
    this.top = end;
    return address;
  }
}

let current: Workspace | undefined;

/** Lends the thread's workspace, and frees what `use` allocated. */
export function withWorkspace<T>(use: (space: Workspace) => T): T {
  current ??= new Workspace();
  const space = current;
  const mark = space.top;
  try {
    return use(space);
  } catch (error) {
    // An exception from inside WASM leaves LAPACK's stack pointer astray, so the instance is not used again.
    if (!(error instanceof NumericalError)) current = undefined;
    throw error;
  } finally {
    space.top = mark;
  }
}

export function expectConverged(info: number, what: string): void {
  if (info !== 0) throw new NumericalError(`${what} did not converge`);
}
