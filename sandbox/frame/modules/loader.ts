import type { ExampleFile } from "../../example";
import { isScript } from "../../files";
import { PROXYQUIRE } from "../../libraries";
import { FILE_URL } from "../compile/compile";
import { realEval } from "../real";
import { createProxyquire, type Interceptor } from "./proxyquire";
import { readData } from "./read-data";
import { requireLibrary } from "./require-library";
import {
  compileOnce,
  findFile,
  findFileOrFail,
  isRelative,
  joinPath,
} from "./sources";

interface Module {
  exports: unknown;
  /** Set when the file has a top-level await. */
  pending?: Promise<void>;
}

/** Open to examples as `require.cache`, from which they delete to reload. */
const cache: Record<string, Module> = Object.create(null);

/** Runs a file once, after waiting for any top-level await that it depends on. */
export async function importFile(path: string): Promise<void> {
  await loadInOrder(findFileOrFail("", path), new Set());
}

async function loadInOrder(
  file: ExampleFile,
  seen: Set<ExampleFile>,
): Promise<void> {
  if (seen.has(file)) {
    return;
  }

  seen.add(file);

  if (dependsOnAwait(file, new Set())) {
    for (const dependency of listDependencies(file)) {
      await loadInOrder(dependency, seen);
    }
  }

  await load(file).pending;
}

function listDependencies(file: ExampleFile): ExampleFile[] {
  const requests = isScript(file) ? compileOnce(file).requests : [];

  return requests
    .filter(isRelative)
    .flatMap((name) => findFile(file.path, name) ?? []);
}

function dependsOnAwait(file: ExampleFile, seen: Set<ExampleFile>): boolean {
  seen.add(file);

  return listDependencies(file).some(
    (next) =>
      isScript(next) &&
      !seen.has(next) &&
      (compileOnce(next).hasTopLevelAwait || dependsOnAwait(next, seen)),
  );
}

function load(file: ExampleFile): Module {
  const known = cache[file.path];

  if (known) {
    return known;
  }

  // Cached before it runs, so that a cycle gets the exports so far.
  const record: Module = (cache[file.path] = { exports: {} });

  try {
    return evaluate(file, record);
  } catch (error) {
    delete cache[file.path];
    throw error;
  }
}

function evaluate(
  file: ExampleFile,
  record: Module,
  intercept?: Interceptor,
): Module {
  if (!isScript(file)) {
    return Object.assign(record, { exports: readData(file) });
  }

  const { code, hasTopLevelAwait } = compileOnce(file);
  const path = joinPath("", file.path);
  const requireHere = createRequire(file, intercept);

  async function importHere(specifier: string): Promise<unknown> {
    const target = isRelative(specifier) && findFile(file.path, specifier);

    // As in a browser, the importer's current statement finishes first.
    await undefined;

    if (target) {
      await importFile(target.path);
    }

    return toNamespace(requireHere(specifier));
  }

  const body = realEval(code)(
    realEval,
    requireHere,
    record,
    record.exports,
    `/${path}`,
    `/${joinPath(path, ".")}`,
    importHere,
    { url: FILE_URL + path },
  );
  const result = body.call(record.exports);

  return hasTopLevelAwait ? Object.assign(record, { pending: result }) : record;
}

function createRequire(
  file: ExampleFile,
  intercept?: Interceptor,
): (specifier: string) => unknown {
  function requireReal(specifier: string): unknown {
    if (specifier === PROXYQUIRE) {
      return createProxyquire(
        file,
        (target, next) => evaluate(target, { exports: {} }, next).exports,
      );
    }

    return isRelative(specifier)
      ? load(findFileOrFail(file.path, specifier)).exports
      : requireLibrary(specifier);
  }

  function resolve(specifier: string): string {
    return isRelative(specifier)
      ? findFileOrFail(file.path, specifier).path
      : specifier;
  }

  return Object.assign(
    (specifier: string) =>
      intercept
        ? intercept(file, specifier, () => requireReal(specifier))
        : requireReal(specifier),
    { cache, resolve },
  );
}

function toNamespace(exports: unknown): unknown {
  const members = Object(exports);

  return members.__esModule ? exports : { ...members, default: exports };
}
