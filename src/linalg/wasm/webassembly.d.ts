// TypeScript keeps WebAssembly's types in its DOM library, which server code must not see. This is the part in use.
declare namespace WebAssembly {
  class Module {
    constructor(binary: Uint8Array);
    static imports(module: Module): { module: string; name: string; kind: string }[];
  }
  class Instance {
    constructor(module: Module, imports: Record<string, Record<string, unknown>>);
    readonly exports: Record<string, (...pointers: number[]) => number>;
  }
  class Memory {
    constructor(limits: { initial: number; maximum: number });
    readonly buffer: ArrayBuffer;
    grow(pages: number): number;
  }
  class Table {
    constructor(limits: { initial: number; maximum: number; element: "anyfunc" });
  }
}
