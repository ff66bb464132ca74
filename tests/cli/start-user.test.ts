import { spawnSync } from "node:child_process";
import fs from "node:fs";
import {
  LAUNCHER,
  makeTempFolder,
  runGreenbar,
  startWiki,
} from "@/tests/support/wiki-process";

const NOBODY = { uid: 65534, gid: 65534 };

// For anyone but root, every other test is a test as an ordinary user.
const canStepDown =
  process.getuid?.() === 0 &&
  spawnSync(process.execPath, ["--check", LAUNCHER], NOBODY).status === 0;

(canStepDown ? test : test.skip)(
  "an ordinary user who cannot write to the package runs the wiki, and root can use it",
  async () => {
    const dataDir = makeTempFolder();
    const user = ["a@example.test", "--name", "A", "--password-stdin"];

    fs.chownSync(dataDir, NOBODY.uid, NOBODY.gid);
    await runGreenbar([], { command: ["node", "scripts/build.mjs"] });

    const wiki = await startWiki({
      ...NOBODY,
      dataDir,
      args: ["--no-starter"],
      env: { HOME: "/nonexistent" },
    });

    try {
      const added = await runGreenbar(
        ["user", "add", ...user, "--data", dataDir],
        { input: "correct horse battery" },
      );

      expect(added).toMatchObject({ code: 0 });
      expect((await fetch(wiki.url)).status).toBe(200);
      expect(wiki.output()).not.toContain("Searching with Postgres");
    } finally {
      await wiki.stop();
      fs.rmSync(dataDir, { recursive: true });
    }
  },
);
