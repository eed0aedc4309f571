// Each export replaces the BLAS or LAPACK routine of its name (see scripts/build-wasm.mjs) and keeps its Fortran
// calling convention: every argument is a pointer, and matrices are column-major. An export named `…Prelude` runs
// ahead of its routine instead.
export { dlamch, ilaenv, lsame } from "./environment";
export { dgemm } from "./gemm";
export { daxpy, ddot, dnrm2, drot, dscal, idamax } from "./level1";
export { dgemv, dger, dsymv, dsyr2 } from "./level2";
export { dgetrf } from "./lu";
export { dhgeqzPrelude } from "./qz";
export { dlartg, dlasr } from "./rotations";
export { dlahqr, dlaqr5 } from "./schur";
export { dpotrf, dsyr2k, dsyrk } from "./symmetric";
export { dtrmm, dtrsm } from "./triangular";
