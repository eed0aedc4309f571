import { polynomialFeedback } from "../../../src/methods/feedback/polynomial.ts";
import { testExamplesAndCases } from "../../support/methods.ts";

testExamplesAndCases(polynomialFeedback);
