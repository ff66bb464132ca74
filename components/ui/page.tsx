import { clsx } from "clsx";
import type { ReactNode } from "react";

const WIDTHS = {
  narrow: "max-w-[416px]",
  text: "max-w-[800px]",
  wide: "max-w-6xl",
};

/** The frame of a page that is not an article: one centred column with a title. */
export function Page({
  title,
  lead,
  actions,
  width = "text",
  children,
}: {
  title: ReactNode;
  lead?: ReactNode;
  actions?: ReactNode;
  width?: keyof typeof WIDTHS;
  children?: ReactNode;
}): ReactNode {
  return (
    <div className={clsx("mx-auto px-4 pt-8 pb-20 md:pt-12", WIDTHS[width])}>
      <header className="mb-8 flex flex-wrap items-end justify-between gap-4">
        <div className="min-w-0">
          <PageTitle>{title}</PageTitle>
          {lead && <p className="mt-2 leading-7 text-muted">{lead}</p>}
        </div>
        {actions && <div className="flex flex-wrap gap-2">{actions}</div>}
      </header>

      {children}
    </div>
  );
}

export function PageTitle({ children }: { children: ReactNode }): ReactNode {
  return (
    <h1 className="text-[28px] leading-tight font-semibold tracking-tight text-balance text-ink md:text-[32px]">
      {children}
    </h1>
  );
}

export function PageSection({
  title,
  lead,
  children,
}: {
  title: string;
  lead?: ReactNode;
  children: ReactNode;
}): ReactNode {
  return (
    <section className="mt-12 first:mt-0 [header+&]:mt-0">
      <h2 className="text-xl font-semibold tracking-tight text-ink">{title}</h2>
      {lead && <p className="mt-1 text-sm leading-6 text-muted">{lead}</p>}
      <div className="mt-4">{children}</div>
    </section>
  );
}
