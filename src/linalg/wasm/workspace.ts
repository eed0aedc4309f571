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

  /** Room for `count` doubles, cleared. */
  zeros(count: number): Pointer {
    const pointer = this.reals(count);
    this.view(pointer, count).fill(0);
    return pointer;
  }

  /** Room for `count` integers, not cleared. */
  integers(count: number): Pointer {
    return { address: this.allocate(4 * count) };
  }

  /** A DOUBLE PRECISION argument. */
  scalar(value: number): Pointer {
    const pointer = this.reals(1);
    this.runtime.reals[pointer.address / 8] = value;
    return pointer;
  }

  /** Copies doubles in, unchecked: for routines that do not iterate. */
  copy(values: ArrayLike<number>): Pointer {
    const pointer = this.reals(values.length);
    this.runtime.reals.set(values, pointer.address / 8);
    return pointer;
  }

  /** Copies doubles in. One NaN would keep an iterative routine running for ever, so all must be finite. */
  finite(values: Float64Array): Pointer {
    const pointer = this.copy(values);
    this.expectFinite(pointer, values.length);
    return pointer;
  }

  expectFinite({ address }: Pointer, count: number): void {
    if (!this.runtime.routine("allFinite")(count, address)) {
      throw new NumericalError("a value overflowed the range of floating point");
    }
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

  /** All of the memory, as doubles, valid until the next allocation. */
  get memory(): Float64Array {
    return this.runtime.reals;
  }

  /** A kernel that takes its arguments by value, for a loop too tight to look it up each time. */
  kernel(name: string): (...args: number[]) => number {
    return this.runtime.routine(name);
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

  /** Calls a BLAS routine, and returns its value if it is a function. */
  blas(name: string, ...args: Argument[]): number {
    return this.runtime.routine(name)(...this.addresses(args));
  }

  /** Calls a LAPACK routine, adding its last argument INFO, and returns that. */
  lapack(name: string, ...args: (Argument | typeof WORK)[]): number {
    const routine = this.runtime.routine(name);
    const info = this.integers(1);
    args.push(info);
    const addresses = this.addresses(args);
    const at = args.indexOf(WORK);
    if (at >= 0) {
      routine(...addresses);
      const size = Math.max(1, Math.ceil(this.runtime.reals[addresses[at] / 8]));
      addresses[at] = this.allocate((name[0] === "z" ? 16 : 8) * size);
      this.runtime.integers[addresses[at + 1] / 4] = size;
    }
    routine(...addresses);
    return this.runtime.integers[info.address / 4];
  }

  /** Fortran takes everything by reference. WORK becomes a query: room for the answer, and an LWORK of −1. */
  private addresses(args: (Argument | typeof WORK)[]): number[] {
    let cell = this.allocate(4 * args.length);
    const addresses: number[] = [];
    for (const argument of args) {
      if (typeof argument === "object") {
        addresses.push(argument.address);
        continue;
      }
      if (argument === WORK) addresses.push(this.allocate(16));
      const value = typeof argument === "number" ? argument : argument === WORK ? -1 : argument.charCodeAt(0);
      this.runtime.integers[cell >> 2] = value;
      addresses.push(cell);
      cell += 4;
    }
    return addresses;
  }

  private allocate(bytes: number): number {
    const address = this.top;
    const end = address + Math.ceil(bytes / 16) * 16 + 16;
    if (end > this.runtime.size) this.runtime.reserve(end);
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
