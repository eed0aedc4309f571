import { minimal } from "../../../src/methods/models/minimal.ts";
import { testExamplesAndCases } from "../../support/methods.ts";

testExamplesAndCases(minimal);
