import fs from "node:fs";
import path from "node:path";
import { runGreenbar } from "./wiki-process";

// The smallest target: it copies its one source, and notes that it has run.
const BUILD_SANDBOX = `
  import fs from "node:fs";

  export async function buildSandbox() {
    fs.appendFileSync("builds", "x");
    await new Promise((resolve) => setTimeout(resolve, 100));
    JSON.parse(fs.readFileSync("sandbox/source.json", "utf8"));
    fs.cpSync("sandbox", "dist/sandbox", { recursive: true });
  }`;

/** The real launcher and toolchain, around a tiny project. */
export function createTinyProject(home: string, name: string) {
  const root = path.join(home, name);
  const at = (file: string) => path.join(root, file);

  function write(file: string, text: string) {
    fs.mkdirSync(path.dirname(at(file)), { recursive: true });
    fs.writeFileSync(at(file), text);
  }

  for (const folder of ["bin", "scripts", "server/process"]) {
    fs.cpSync(folder, at(folder), { recursive: true });
  }

  write("package.json", '{"type": "module"}');
  write("package-lock.json", '{"packages": {}}');
  write("scripts/build-sandbox.mjs", BUILD_SANDBOX);
  write("sandbox/source.json", "1");

  const run = (args: string[], env = {}) =>
    runGreenbar(args, { command: [process.execPath], cwd: root, env });

  return {
    at,
    write,
    run,
    build: (env = {}) => run(["scripts/build.mjs", "sandbox"], env),
    countBuilds: () => fs.readFileSync(at("builds")).length,
  };
}
