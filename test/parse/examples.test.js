import { testCasesOf } from "../support/test-cases.js";

testCasesOf("parseLocalizedDuration");
