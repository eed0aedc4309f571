import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { NumericalError } from "../errors.ts";

// The memory map: LAPACK's static data, its stack, the kernels' scratch area from 4 MiB, then our arguments.
const HEAP_TOP_CELL = 64 << 10;
const STACK_START = 128 << 10;
const STACK_END = 3 << 20;
export const ARENA_START = 8 << 20;

const PAGE = 65_536;
const INITIAL_PAGES = 256;
const MAXIMUM_PAGES = 16_384;

type Routine = (...addresses: number[]) => number;

function compile(name: string): WebAssembly.Module {
  return new WebAssembly.Module(readFileSync(createRequire(import.meta.url).resolve(`#build/${name}.wasm`)));
}

/** LAPACK and the SIMD kernels on one shared memory. Each thread has its own. */
export class Runtime {
  private readonly memory = new WebAssembly.Memory({ initial: INITIAL_PAGES, maximum: MAXIMUM_PAGES });
  reals = new Float64Array(this.memory.buffer);
  integers = new Int32Array(this.memory.buffer);
  /** The length of the memory, in bytes. */
  size = INITIAL_PAGES * PAGE;
  /** An object and not a Map, whose lookup would compare these computed names letter by letter. */
  private readonly routines: Partial<Record<string, Routine>> = Object.create(null);

  constructor() {
    const lapack = compile("lapack");
    const kernels = new WebAssembly.Instance(compile("kernels"), { env: { memory: this.memory } }).exports;
    this.integers[HEAP_TOP_CELL / 4] = STACK_END;
    const { exports } = new WebAssembly.Instance(lapack, {
      kernels,
      env: this.environment(lapack),
      "global.Math": { pow: Math.pow },
      asm2wasm: { "f64-to-int": (x: number) => x | 0 },
    });
    for (const [symbol, routine] of Object.entries({ ...exports, ...kernels })) {
      this.routines[symbol.replace(/^_(f2c_)?|_$/g, "")] = routine;
    }
  }

  /** A BLAS or LAPACK routine, by its Fortran name. */
  routine(name: string): Routine {
    const routine = this.routines[name];
    if (!routine) throw new RangeError(`LAPACK has no routine ${name}`);
    return routine;
  }

  /** Makes the memory at least this many bytes long. */
  reserve(bytes: number): void {
    const missing = Math.ceil((bytes - this.size) / PAGE);
    if (missing <= 0) return;
    if (bytes > MAXIMUM_PAGES * PAGE) throw new NumericalError("a factorization needs more than 1 GiB of memory");
    this.memory.grow(missing);
    this.size += missing * PAGE;
    this.reals = new Float64Array(this.memory.buffer);
    this.integers = new Int32Array(this.memory.buffer);
  }

  /** LAPACK makes system calls only to print a complaint about an argument, so each of them throws. */
  private environment(lapack: WebAssembly.Module): Record<string, unknown> {
    const refuse = () => {
      throw new Error("LAPACK rejected an argument");
    };
    const functions = WebAssembly.Module.imports(lapack).filter(({ kind }) => kind === "function");
    return {
      ...Object.fromEntries(functions.map(({ name }) => [name, refuse])),
      memory: this.memory,
      table: new WebAssembly.Table({ initial: 19, maximum: 19, element: "anyfunc" }),
      memoryBase: 1024,
      tableBase: 0,
      DYNAMICTOP_PTR: HEAP_TOP_CELL,
      STACKTOP: STACK_START,
      STACK_MAX: STACK_END,
      _emscripten_memcpy_big: (target: number, source: number, length: number) => {
        new Uint8Array(this.memory.buffer).copyWithin(target, source, source + length);
        return target;
      },
    };
  }
}
