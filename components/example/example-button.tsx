import type { ComponentProps, ReactElement } from "react";

interface ExampleButtonProps extends ComponentProps<"button"> {
  /** One of the names in app/styles/example/icons.css. */
  icon: string;
  label: string;
}

/** The twin of the buttons in an example's stored markup. */
export function ExampleButton({
  icon,
  label,
  ...props
}: ExampleButtonProps): ReactElement {
  return (
    <button
      type="button"
      className="example-button"
      data-icon={icon}
      {...props}
    >
      <span>{label}</span>
    </button>
  );
}

export function IconButton({
  icon,
  label,
  ...props
}: ExampleButtonProps): ReactElement {
  return (
    <button
      type="button"
      className="example-button"
      data-icon={icon}
      aria-label={label}
      title={label}
      {...props}
    />
  );
}
