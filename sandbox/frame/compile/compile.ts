import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import { type Options, parse, type Position, type Program } from "acorn";
import type { ExampleFile } from "../../example";
import type { SourceLocation } from "../../results";
import { lowerFully } from "./full-compiler";
import { IMPORT, IMPORT_META, instrument } from "./instrument";
import { LocatedError } from "./located-error";
import { isTypeScript, lower, type Lowered } from "./lower";

/** How the example's files are named in stack traces. */
export const FILE_URL = "example:///";

export interface Compiled {
  /** Evaluates to a function of the module's variables, which returns its body. */
  code: string;
  hasTopLevelAwait: boolean;
  requests: string[];
  /** From a place in `code`, as a stack trace counts, to the author's text. */
  locate(line: number, column: number): SourceLocation;
}

type Place = Pick<Position, "line" | "column">;

const SCRIPT: Options = {
  ecmaVersion: "latest",
  allowAwaitOutsideFunction: true,
  allowReturnOutsideFunction: true,
  allowHashBang: false,
};
const PARAMETERS = `eval,require,module,exports,__filename,__dirname,${IMPORT},${IMPORT_META}`;

export function compile(file: ExampleFile): Compiled {
  const { program, lowered } = read(file);
  const { output, ...facts } = instrument(lowered?.code ?? file.code, program);
  const keyword = facts.hasTopLevelAwait ? "async function" : "function";
  const url = FILE_URL + encodeURIComponent(file.path);

  // Two functions, so that the file may declare its own `module` or `require`.
  output.prepend(`(function(${PARAMETERS}){return ${keyword}(){`);
  output.append(`\n}})\n//# sourceURL=${url}`);

  return {
    ...facts,
    code: output.toString(),
    locate(line, column) {
      const { mappings } = output.generateMap({ hires: true });

      return toLocation(
        file,
        trace({ line, column: column - 1 }, mappings),
        lowered,
      );
    },
  };
}

/** A plain script is taken as it is, which also keeps it in sloppy mode. */
function read(file: ExampleFile): { program: Program; lowered?: Lowered } {
  const script = isTypeScript(file) ? null : tryScript(file.code);

  if (script) {
    return { program: script };
  }

  let lowered: Lowered | undefined;

  try {
    lowered = lowerFully(file) ?? lower(file);

    const options = { ...SCRIPT, allowImportExportEverywhere: true };

    lowered.code = lowered.code.replace(/^#!/, "//");

    return { program: parse(lowered.code, options), lowered };
  } catch (error) {
    throw toLocatedError(error, file, lowered);
  }
}

function tryScript(code: string): Program | null {
  try {
    return parse(code, SCRIPT);
  } catch {
    return null;
  }
}

function toLocatedError(
  error: unknown,
  file: ExampleFile,
  lowered?: Lowered,
): unknown {
  if (!(error instanceof Error && "loc" in error)) {
    return error;
  }

  // Acorn reads the lowered code and counts columns from 0, Sucrase from 1.
  const { line, column } = error.loc as Place;
  const place = { line, column: lowered ? column : column - 1 };
  const reason = error.message.replace(/ \(\d+:\d+\)$/, "");

  return new LocatedError(reason, toLocation(file, place, lowered));
}

function toLocation(
  file: ExampleFile,
  place: Place,
  lowered?: Lowered,
): SourceLocation {
  const { line, column } = lowered
    ? trace(place, lowered.readMappings())
    : place;

  return { file: file.path, line, column: column + 1 };
}

function trace(place: Place, mappings: string): Place {
  const map = new TraceMap({ version: 3, sources: [""], names: [], mappings });
  const { line, column } = originalPositionFor(map, place);

  return { line: line ?? place.line, column: column ?? 0 };
}
