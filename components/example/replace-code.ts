import type { Example } from "@/sandbox/example";

/** `fails` is its author's claim about the code, so an edit withdraws it. */
export function replaceCode(
  example: Example,
  path: string,
  code: string,
): Example {
  return {
    ...example,
    fails: false,
    files: example.files.map((file) =>
      file.path === path ? { path, code } : file,
    ),
  };
}
