import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { findLockHolders, tryLock } from "@/server/process/lock.mjs";
import { makeTempFolder } from "@/tests/support/wiki-process";

const root = makeTempFolder();

afterAll(() => fs.rmSync(root, { recursive: true }));

function withLockModule(code: string) {
  const module = pathToFileURL("server/process/lock.mjs");

  return [
    "--input-type=module",
    "--eval",
    `import { tryLock } from "${module}"; import fs from "node:fs"; ${code}`,
  ];
}

test("processes that contend for a lock never hold it together", async () => {
  const counter = path.join(root, "counter");
  const increment = withLockModule(`
    for (let done = 0; done < 20; ) {
      const lock = await tryLock("contended");

      if (lock) {
        const count = Number(fs.readFileSync("counter", "utf8"));

        await new Promise((resolve) => setTimeout(resolve, 2));
        fs.writeFileSync("counter", String(count + 1));
        lock.release();
        done++;
      }
    }`);

  fs.writeFileSync(counter, "0");
  await Promise.all(
    [1, 2, 3, 4].map(() =>
      promisify(execFile)(process.execPath, increment, { cwd: root }),
    ),
  );

  expect(fs.readFileSync(counter, "utf8")).toBe("80");
});

test("a lock is free as soon as its holder is killed", async () => {
  const folder = path.join(root, "killed");
  const hold = `await tryLock("killed"); console.log("held"); process.stdin.resume();`;
  const holder = spawn(process.execPath, withLockModule(hold), { cwd: root });

  await once(holder.stdout, "data");

  const [whileAlive, holders] = [
    await tryLock(folder),
    findLockHolders(folder),
  ];

  holder.kill("SIGKILL");
  await once(holder, "exit");

  expect([whileAlive, holders]).toEqual([null, [holder.pid]]);
  expect(await tryLock(folder)).not.toBeNull();
});

test("a copy of a locked folder is not locked", async () => {
  const [original, copy] = ["original", "copy"].map((n) => path.join(root, n));

  await tryLock(original);
  fs.cpSync(original, copy, { recursive: true });

  expect(await tryLock(original)).toBeNull();
  expect(await tryLock(copy)).not.toBeNull();
});
