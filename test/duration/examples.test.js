import { testCasesOf } from "../support/test-cases.js";

testCasesOf("DurationFormatter");
testCasesOf("formatDuration");
