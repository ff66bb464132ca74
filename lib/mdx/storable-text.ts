/** Replaces what Postgres cannot store: NUL and halves of surrogate pairs. */
export function toStorableText(text: string): string {
  return text.replace(/[\0\p{Surrogate}]/gu, "\uFFFD");
}
