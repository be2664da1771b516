import { relative, resolve, sep } from "node:path";
import { build, type Plugin } from "esbuild";
import { fromRoot } from "../../scripts/paths.js";
import type { Files } from "../emit/code.js";

/** Takes each import of generated/ from the files, and never from the disk. */
const generatedFrom = (files: Files): Plugin => ({
  name: "generated",
  setup(bundler) {
    bundler.onResolve({ filter: /\/generated\// }, ({ path, resolveDir }) => {
      const file = relative(fromRoot("generated"), resolve(resolveDir, path));
      return { namespace: "generated", path: file.replaceAll(sep, "/").replace(/\.js$/, ".ts") };
    });
    bundler.onLoad({ filter: /./, namespace: "generated" }, ({ path }) => {
      const contents = files.get(path);
      if (!contents) throw new Error(`generated/${path} is imported before it is generated`);
      return { contents, loader: "ts", resolveDir: fromRoot(`generated/${path}/..`) };
    });
  },
});

/** Imports a module of src/ that needs generated data, with the data that this run has made so far. */
export async function importSource<Module>(path: string, files: Files): Promise<Module> {
  const { outputFiles } = await build({
    entryPoints: [fromRoot(path)],
    bundle: true,
    format: "esm",
    write: false,
    logLevel: "silent",
    plugins: [generatedFrom(files)],
  });
  const code = Buffer.from(outputFiles.map(({ text }) => text).join("")).toString("base64");
  return import(`data:text/javascript;base64,${code}`);
}
