import { reducedOrderObserver } from "../../../src/methods/observers/reduced-order.ts";
import { testExamplesAndCases } from "../../support/methods.ts";

testExamplesAndCases(reducedOrderObserver);
