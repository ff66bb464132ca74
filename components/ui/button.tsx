import { clsx } from "clsx";
import type { ComponentProps, ReactNode } from "react";

const VARIANTS = {
  primary: "bg-accent text-on-accent hover:bg-accent-strong",
  secondary: "border bg-raised text-ink hover:bg-hover",
  quiet: "text-text hover:bg-hover hover:text-ink",
  danger: "border bg-raised text-danger hover:bg-danger-soft",
};

interface Look {
  variant?: keyof typeof VARIANTS;
  /** Square, for a lone icon; give it an `aria-label`. */
  isIcon?: boolean;
  className?: string;
}

/** For elements that must look like a button but cannot be one. */
export function buttonClasses({
  variant = "secondary",
  isIcon,
  className,
}: Look = {}): string {
  return clsx(
    "inline-flex h-11 shrink-0 items-center justify-center gap-2 rounded-lg text-sm font-medium whitespace-nowrap",
    "transition-colors disabled:opacity-55 aria-disabled:opacity-55 md:h-9 [&>svg]:size-4 [&>svg]:shrink-0",
    isIcon ? "w-11 md:w-9 [&>svg]:size-[18px]" : "px-3.5",
    VARIANTS[variant],
    className,
  );
}

export function Button({
  variant,
  isIcon,
  className,
  ...props
}: Look & ComponentProps<"button">): ReactNode {
  return (
    <button
      type="button"
      className={buttonClasses({ variant, isIcon, className })}
      {...props}
    />
  );
}

export function ButtonLink({
  variant,
  isIcon,
  className,
  ...props
}: Look & ComponentProps<"a">): ReactNode {
  return (
    <a className={buttonClasses({ variant, isIcon, className })} {...props} />
  );
}
