/**
 * How many letters must be added, dropped, replaced or swapped to turn `typed`
 * into `word`, and into the nearest beginning of `word`.
 */
export function countTypos(
  typed: string,
  word: string,
): { whole: number; asPrefix: number } {
  const width = word.length + 1;
  const costs = new Uint8Array((typed.length + 1) * width);
  const at = (row: number, column: number): number =>
    costs[row * width + column] ?? 0;

  for (let row = 0; row <= typed.length; row++) {
    for (let column = 0; column < width; column++) {
      const isSame = typed[row - 1] === word[column - 1];
      const isSwap =
        row > 1 &&
        column > 1 &&
        typed[row - 1] === word[column - 2] &&
        typed[row - 2] === word[column - 1];

      costs[row * width + column] =
        row === 0 || column === 0
          ? row + column
          : Math.min(
              at(row - 1, column) + 1,
              at(row, column - 1) + 1,
              at(row - 1, column - 1) + (isSame ? 0 : 1),
              isSwap ? at(row - 2, column - 2) + 1 : Infinity,
            );
    }
  }

  return {
    whole: at(typed.length, word.length),
    asPrefix: Math.min(...costs.subarray(typed.length * width)),
  };
}
