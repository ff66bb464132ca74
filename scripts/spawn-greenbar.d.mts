import type { ChildProcess, SpawnOptions } from "node:child_process";

type Variables = Record<string, string | undefined>;

export interface CommandOptions extends Omit<SpawnOptions, "env" | "stdio"> {
  input?: string;
  env?: Variables;
}

interface Printed {
  stdout: string;
  stderr: string;
}

type Ending = Promise<Printed & { code: number | null }>;

/** This process's variables without Greenbar's own, and with `env`. */
export function withoutSettings(env?: Variables): NodeJS.ProcessEnv;

export function spawnCommand(
  command: string[],
  options?: CommandOptions,
): { child: ChildProcess; printed: Printed; ended: Ending };

/** Runs a `greenbar start`, and resolves once it has printed its URL. */
export function spawnWiki(
  command: string[],
  options?: CommandOptions,
): Promise<{
  url: string;
  setupUrl: string | null;
  pid: number;
  output(): string;
  ended: Ending;
  stop(): Ending;
}>;
