// Node spends more time on finding a hundred small modules than on reading a small bank file. So the command is
// bundled after tsc, with a copy of each codec of its own. The library, and the generator, stay as tsc wrote them.
import { dirname, relative, resolve, sep } from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "esbuild";

export async function bundleCommand(dist) {
  const cli = resolve(dist, "generator/cli");
  const generated = resolve(dist, "generated");
  const { formats } = await import(pathToFileURL(resolve(generated, "index.js")).href);
  const common = { bundle: true, format: "esm", platform: "node", target: "node20", logLevel: "warning" };
  const isOwn = (path) => [cli, resolve(dist, "generator/runtime")].some((folder) => path.startsWith(folder + sep));
  const leaveOutGenerator = {
    name: "leave out the generator",
    setup({ onResolve }) {
      onResolve({ filter: /./ }, ({ path, importer }) => {
        if (!isOwn(importer) || path === "commander") return undefined;
        if (!path.startsWith(".")) return { external: true };
        const target = resolve(dirname(importer), path);
        if (isOwn(target)) return undefined;
        return { path: relative(cli, target).replaceAll(sep, "/"), external: true };
      });
    },
  };
  await build({
    ...common,
    entryPoints: [resolve(cli, "main.js")],
    outdir: cli,
    allowOverwrite: true,
    splitting: true,
    chunkNames: "bundled-[name]-[hash]",
    // Commander is CommonJS, and requires Node's own modules.
    banner: {
      js: 'import { createRequire as requireFrom } from "node:module"; const require = requireFrom(import.meta.url);',
    },
    define: { BUNDLED: "true" },
    plugins: [leaveOutGenerator],
  });
  await build({
    ...common,
    entryPoints: formats.map(({ id }) => resolve(generated, id, "index.js")),
    outbase: generated,
    outdir: resolve(cli, "codecs"),
    minify: true,
  });
  const contents = `export const formats = ${JSON.stringify(formats)}; export { ranks } from "./detect.js";`;
  await build({ ...common, stdin: { contents, resolveDir: generated }, outfile: resolve(cli, "codecs/catalog.js") });
}
