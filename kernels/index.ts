// Each export replaces the BLAS or LAPACK routine of its name (see scripts/build-wasm.mjs) and keeps its Fortran
// calling convention: every argument is a pointer, and matrices are column-major. An export named `…Prelude` runs
// ahead of its routine instead. One with another capital in its name has no counterpart, and src/linalg calls it.
export { dgebal } from "./balance";
export { zgemm, zgeru } from "./complex";
export { doublingSteps } from "./doubling";
export { eigenvectorSweep } from "./eigenvectors";
export { dlamch, ilaenv, lsame } from "./environment";
export { denseProduct, dgemm } from "./gemm";
export { gramianColumns } from "./hammarling";
export { foldProduct, gatherColumns } from "./kronecker";
export { dasum, daxpy, ddot, dnrm2, drot, dscal, idamax } from "./level1";
export { dgemv, dger, dsymv, dsyr2 } from "./level2";
export { dgetrf } from "./lu";
export {
  networkActivate,
  networkFeatures,
  networkHold,
  networkJacobian,
  networkLearn,
  networkRate,
} from "./network";
export { networkAdvance } from "./network-flow";
export { dhgeqzPrelude } from "./qz";
export { dlartg, dlasr } from "./rotations";
export { dlahqr, dlaqr5 } from "./schur";
export { shiftedHessenberg } from "./shifted";
export { quasiTriangularSylvester } from "./sylvester";
export { dpotrf, dsyr2k, dsyrk } from "./symmetric";
export { trapezoidComplement } from "./trapezoid";
export { dtrmm, dtrsm } from "./triangular";
export { allFinite } from "./vector";
