// White text is legible on each, and each shows on a light and a dark page.
const COLOURS = [
  "#2563eb",
  "#c2410c",
  "#9333ea",
  "#0e7490",
  "#be185d",
  "#4d7c0f",
  "#a16207",
  "#4f46e5",
] as const;

/** The colour of a person's cursor and badge, the same for everyone. */
export function colourOf(userId: string): string {
  const sum = [...userId].reduce((total, c) => total + c.charCodeAt(0), 0);

  return COLOURS[sum % COLOURS.length] ?? COLOURS[0];
}
