import { mfd } from "../../../src/methods/models/mfd/index.ts";
import { testExamplesAndCases } from "../../support/methods.ts";

testExamplesAndCases(mfd);
