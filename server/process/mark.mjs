// Plain JavaScript, because the launcher uses it before anything is built.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readFileSync, statSync } from "node:fs";

const BOOT_ID = "/proc/sys/kernel/random/boot_id";

export function markProcess(pid, folder) {
  const birth = readBirth(pid);

  if (birth === null) {
    return null;
  }

  const { dev, ino } = statSync(folder, { bigint: true });
  const digest = createHash("sha256").update(`${birth} ${dev} ${ino}`);

  return `${pid}-${digest.digest("hex").slice(0, 16)}`;
}

export function findMarkedProcess(mark, folder) {
  const pid = Number.parseInt(mark, 10);

  return pid > 0 && markProcess(pid, folder) === mark ? pid : null;
}

/** When a process began, or null if it has ended. A zombie has ended. */
function readBirth(pid) {
  try {
    switch (process.platform) {
      case "linux":
        return readBirthFromProc(pid);
      case "win32":
        return process.kill(pid, 0) ? "running" : null;
      default:
        return readBirthFromPs(pid);
    }
  } catch (error) {
    if (["ENOENT", "ESRCH", "ERR_INVALID_ARG_TYPE"].includes(error.code)) {
      return null;
    }

    throw error;
  }
}

function readBirthFromProc(pid) {
  const stat = readFileSync(`/proc/${pid}/stat`, "utf8");
  const fields = stat.slice(stat.lastIndexOf(")") + 2).split(" ");
  const [state, ticksSinceBoot] = [fields[0], fields[19]];
  const boot = existsSync(BOOT_ID) ? readFileSync(BOOT_ID, "utf8") : "";

  return state === "Z" ? null : `${boot} ${ticksSinceBoot}`;
}

function readBirthFromPs(pid) {
  const { stdout } = spawnSync(
    "/bin/ps",
    ["-o", "state=", "-o", "lstart=", "-p", String(pid)],
    { encoding: "utf8", env: { LC_ALL: "C", TZ: "UTC" } },
  );
  const [state, ...started] = stdout.trim().split(/\s+/);

  return state === "" || state.startsWith("Z") ? null : started.join(" ");
}
