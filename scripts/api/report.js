// API Extractor's report: the public declarations as people read them, without their comments.

import { readFileSync, writeFileSync } from "node:fs";
import { join, relative, sep } from "node:path";
import { requireTool } from "../install.js";
import { fromRoot } from "../paths.js";
import { inTemporaryFolder } from "../temporary-folder.js";
import { ENTRY_FILES } from "./modules.js";

export const REPORT_PATH = "api/declarations.api.md";

/** It takes one entry, so each of ours becomes a namespace of that one. */
function printIndex(/** @type {string} */ folder) {
  const lines = [...ENTRY_FILES].map(([specifier, file]) => {
    const name = specifier.split("/").slice(1).join("_") || "main";
    return `export * as ${name}_entry from "${relative(folder, file).replaceAll(sep, "/")}";\n`;
  });
  return lines.join("");
}

export function printReport() {
  const { Extractor, ExtractorConfig } = requireTool("api-extractor")("@microsoft/api-extractor");
  return inTemporaryFolder((folder) => {
    const index = join(folder, "index.d.ts");
    writeFileSync(index, printIndex(folder));
    const compilerOptions = { strict: true, module: "preserve", lib: ["es2023"], types: [] };
    const config = ExtractorConfig.prepare({
      packageJsonFullPath: fromRoot("package.json"),
      configObject: {
        projectFolder: fromRoot(),
        mainEntryPointFilePath: index,
        newlineKind: "lf",
        compiler: { overrideTsconfig: { compilerOptions, files: [index] } },
        apiReport: {
          enabled: true,
          includeForgottenExports: true,
          reportFileName: "report",
          reportFolder: folder,
          reportTempFolder: folder,
        },
        messages: { compilerMessageReporting: { default: { logLevel: "error" } } },
      },
    });
    /** @type {string[]} */
    const errors = [];
    Extractor.invoke(config, {
      localBuild: true,
      messageCallback(/** @type {{ logLevel: string, text: string, handled: boolean }} */ message) {
        if (message.logLevel === "error") errors.push(message.text);
        message.handled = true;
      },
    });
    if (errors.length) throw new Error(`API Extractor failed:\n${errors.join("\n")}`);
    const report = readFileSync(join(folder, "report.api.md"), "utf8");
    // Its own comments say only what is documented.
    return report.replace(/^ *\/\/.*\n/gm, "");
  });
}
