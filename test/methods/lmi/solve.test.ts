import { lmiSolve } from "../../../src/methods/lmi/solve/index.ts";
import { testExamplesAndCases } from "../../support/methods.ts";
testExamplesAndCases(lmiSolve);
