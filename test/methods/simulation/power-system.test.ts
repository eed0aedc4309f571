import { powerSystem } from "../../../src/methods/simulation/power-system/index.ts";
import { testExamplesAndCases } from "../../support/methods.ts";
testExamplesAndCases(powerSystem);
