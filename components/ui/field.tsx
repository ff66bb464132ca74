import { clsx } from "clsx";
import { useId, type ComponentProps, type ReactNode } from "react";

// 16 px on a phone, where smaller text makes Safari zoom in on focus.
export const controlClasses =
  "min-h-11 w-full min-w-0 rounded-lg border border-line-strong bg-raised px-3 text-base text-ink aria-invalid:border-danger md:min-h-9 md:text-sm";

interface Labelling {
  label: string;
  hint?: ReactNode;
  error?: string;
  className?: string;
}

interface ControlProps {
  id: string;
  className: string;
  "aria-invalid"?: true;
  "aria-describedby"?: string;
}

function Labelled({
  label,
  hint,
  error,
  className,
  control,
}: Labelling & { control(props: ControlProps): ReactNode }): ReactNode {
  const id = `gb-${useId()}`;
  const note = error ?? hint;

  return (
    <div className={clsx("grid min-w-0 content-start gap-1.5", className)}>
      <label htmlFor={id} className="text-sm font-medium text-ink">
        {label}
      </label>

      {control({
        id,
        className: controlClasses,
        "aria-invalid": error ? true : undefined,
        "aria-describedby": note ? `${id}-note` : undefined,
      })}

      {note && (
        <p
          id={`${id}-note`}
          className={clsx("text-[13px]", error ? "text-danger" : "text-muted")}
        >
          {note}
        </p>
      )}
    </div>
  );
}

export function Field({
  label,
  hint,
  error,
  className,
  ...input
}: Labelling & ComponentProps<"input">): ReactNode {
  return (
    <Labelled
      {...{ label, hint, error, className }}
      control={(props) => <input {...props} {...input} />}
    />
  );
}

export function SelectField({
  label,
  hint,
  error,
  className,
  ...select
}: Labelling & ComponentProps<"select">): ReactNode {
  return (
    <Labelled
      {...{ label, hint, error, className }}
      control={(props) => <select {...props} {...select} />}
    />
  );
}

export function TextAreaField({
  label,
  hint,
  error,
  className,
  ...textarea
}: Labelling & ComponentProps<"textarea">): ReactNode {
  return (
    <Labelled
      {...{ label, hint, error, className }}
      control={(props) => (
        <textarea
          rows={3}
          {...props}
          className={clsx(props.className, "py-2")}
          {...textarea}
        />
      )}
    />
  );
}
