// Dense linear algebra. The other layers import this module alone, and never see WASM.
export * from "./blocks.ts";
export * from "./cholesky.ts";
export * from "./complex.ts";
export * from "./complex-factor.ts";
export * from "./complex-matrix.ts";
export { balance, eigen, eigenvalues, hessenberg, isolateEigenvalues } from "./eigen.ts";
export * from "./errors.ts";
export * from "./expm.ts";
export * from "./lu.ts";
export * from "./matrix.ts";
export * from "./qr.ts";
export * from "./qz.ts";
export * from "./rank.ts";
export * from "./schur.ts";
export * from "./staircase.ts";
export * from "./svd.ts";
export * from "./symmetric.ts";
export * from "./vector.ts";
