export interface Step {
  number: number;
  /** Equal for equal texts. */
  hash: string;
  /** The person wrote it, alone or not, and no rollback has undone it. */
  isTheirs: boolean;
  /** More than one person wrote it. */
  isShared: boolean;
}

/** Consecutive revisions, `first` to `last`, which are undone as one. */
export interface Run {
  first: number;
  last: number;
  isShared: boolean;
}

/**
 * The person's revisions that still bear on the current text, newest first.
 * `steps` is an article's whole history, oldest first.
 */
export function findRuns(steps: Step[]): Run[] {
  const earliest = new Map(
    steps.map(({ hash }, index) => [hash, index] as const).reverse(),
  );

  const runs: Run[] = [];
  let index = steps.length - 1;

  for (let step = steps[index]; step; step = steps[index]) {
    const { number, hash, isTheirs, isShared } = step;
    const later = runs.at(-1);

    if (!isTheirs) {
      // Someone else's return to an earlier text has undone all in between.
      index = Math.min(earliest.get(hash) ?? index, index - 1);
      continue;
    }

    if (later?.first === number + 1 && later.isShared === isShared) {
      later.first = number;
    } else {
      runs.push({ first: number, last: number, isShared });
    }

    index -= 1;
  }

  return runs;
}
