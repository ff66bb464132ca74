import { isFiller } from "../text/filler";
import { joinWords, stemOf } from "../text/words";
import { listRuns, type Reading } from "./read-words";

/** The names that a query may be spelling, by how much of it each covers. */
export function findSpelledNames(
  { parts, names, phrases }: Reading,
  weightOf: (term: string) => number,
): Map<string, number> {
  const all = [...phrases.flat(), ...parts];
  const weighRun = (run: string[]): number =>
    run.reduce(
      (sum, part) => sum + (isFiller(part) ? 0.2 : weightOf(stemOf(part)) || 3),
      0,
    );

  const spelled = new Map(
    listRuns(all).flatMap((run) => {
      const share = weighRun(run) / weighRun(all);

      // The very spelling beats another form of it: `returns`, not `returned`.
      return [
        [stemOf(joinWords(run)), 0.95 * share],
        [joinWords(run), share],
      ];
    }),
  );

  for (const { flag, words } of names) {
    const bare = joinWords(words.map((word) => word.text));

    // `--bail` means the option rather than the setting `bail`.
    if (flag && weightOf(flag) > 0) {
      spelled.set(flag, spelled.get(bare) ?? 1);
      spelled.delete(bare);
      spelled.delete(stemOf(bare));
    }
  }

  return spelled;
}
