import type { ReactNode } from "react";

// UTC, so that a page is the same for everyone and on server and client.
const DAY = new Intl.DateTimeFormat("en-GB", {
  dateStyle: "medium",
  timeZone: "UTC",
});

export function Time({
  value,
  withClock,
}: {
  value: Date | string;
  withClock?: boolean;
}): ReactNode {
  const date = new Date(value);
  const iso = date.toISOString();
  const clock = withClock ? `, ${iso.slice(11, 16)} UTC` : "";

  return (
    <time dateTime={iso} className="inline-block" suppressHydrationWarning>
      {DAY.format(date) + clock}
    </time>
  );
}
