// Writes dist: the package for Node and for browsers, the command, the types, the notices and the site.
import { execFileSync } from "node:child_process";
import { chmodSync, cpSync, rmSync, writeFileSync } from "node:fs";
import { type BuildOptions, build } from "esbuild";
import { noticesFor } from "./notices.js";

rmSync("dist", { recursive: true, force: true });

const REQUIRE =
  'import { createRequire as createBundleRequire } from "node:module";\nconst require = createBundleRequire(import.meta.url);';
const bundles: BuildOptions[] = [
  { entryPoints: ["web/index.ts"], outfile: "dist/browser.js", platform: "browser" },
  {
    entryPoints: ["web/index.ts"],
    outfile: "dist/node.js",
    platform: "node",
    banner: { js: REQUIRE },
  },
  {
    entryPoints: ["web/cli/main.ts"],
    outfile: "dist/cli.js",
    platform: "node",
    banner: { js: `#!/usr/bin/env node\n${REQUIRE}` },
  },
];
const results = await Promise.all(
  bundles.map((options) =>
    build({
      ...options,
      bundle: true,
      format: "esm",
      target: "es2022",
      metafile: true,
      logLevel: "warning",
    }),
  ),
);
cpSync("public", "dist/site", { recursive: true, filter: (path) => !path.endsWith(".gitignore") });
chmodSync("dist/cli.js", 0o755);
writeFileSync("dist/NOTICES.txt", noticesFor(results.map((result) => result.metafile)));
execFileSync("node_modules/.bin/tsc", ["--project", "web/tsconfig.types.json"], {
  stdio: "inherit",
});
