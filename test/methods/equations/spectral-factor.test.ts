import { spectralFactor } from "../../../src/methods/equations/spectral-factor/index.ts";
import { testExamplesAndCases } from "../../support/methods.ts";

testExamplesAndCases(spectralFactor);
