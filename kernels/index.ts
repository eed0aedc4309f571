// Each export replaces the BLAS routine `f2c_<name>` inside LAPACK and keeps its Fortran calling convention:
// every argument is a pointer, and matrices are column-major.
export { dgemm } from "./gemm";
export { dgemv, dger } from "./level2";
