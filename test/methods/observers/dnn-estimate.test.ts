import { dnnEstimate } from "../../../src/methods/observers/dnn/estimate/index.ts";
import { testExamplesAndCases } from "../../support/methods.ts";

testExamplesAndCases(dnnEstimate);
