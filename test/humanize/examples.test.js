import { testCasesOf } from "../support/test-cases.js";

testCasesOf("Humanizer");
testCasesOf("humanize");
testCasesOf("splitDuration");
