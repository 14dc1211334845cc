// Bundles each file in src/entries/ into ../static/console/dist/.
import { mkdirSync, readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import * as esbuild from "esbuild";

const here = import.meta.dirname;
const outdir = join(here, "../static/console/dist");
const filesIn = (folder) => readdirSync(join(here, folder)).sort();

/** `import "all-panels"` loads every module in src/console/panels/, so there is no index to edit. */
const allPanels = {
  name: "all-panels",
  setup(build) {
    const folder = "src/console/panels";
    build.onResolve({ filter: /^all-panels$/ }, ({ path }) => ({ path, namespace: "panels" }));
    build.onLoad({ filter: /./, namespace: "panels" }, () => ({
      contents: filesIn(folder)
        .filter((name) => /\.tsx?$/.test(name))
        .map((name) => `import "./${name}";`)
        .join("\n"),
      resolveDir: join(here, folder),
    }));
  },
};

const options = {
  absWorkingDir: here,
  entryPoints: filesIn("src/entries").map((name) => `src/entries/${name}`),
  outdir,
  bundle: true,
  minify: true,
  format: "iife",
  target: ["chrome111", "firefox121", "safari17"],
  loader: { ".woff2": "file", ".svg": "dataurl" },
  legalComments: "linked",
  logLevel: "warning",
  plugins: [allPanels],
};

rmSync(outdir, { recursive: true, force: true });
mkdirSync(outdir, { recursive: true });
await esbuild.build(options).catch(() => process.exit(1));
