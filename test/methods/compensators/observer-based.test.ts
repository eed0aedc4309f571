import { observerBased } from "../../../src/methods/compensators/observer-based.ts";
import { testExamplesAndCases } from "../../support/methods.ts";

testExamplesAndCases(observerBased);
