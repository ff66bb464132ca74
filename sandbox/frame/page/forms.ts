import { addDefaultAction } from "./default-action";

type Submitter = HTMLButtonElement | HTMLInputElement;

const TEXT_TYPES =
  /^(text|search|url|tel|email|password|number|date|month|week|time|datetime-local)$/;

/**
 * Without `allow-forms` a browser drops a submission before validating it or
 * firing `submit`. This does those two steps, and never the request.
 */
export function emulateSubmission(): void {
  HTMLFormElement.prototype.submit = function submit(): void {};
  HTMLFormElement.prototype.requestSubmit = function requestSubmit(
    submitter,
  ): void {
    if (submitter && !isSubmitter(submitter)) {
      throw new TypeError("The specified element is not a submit button.");
    }

    submitForm(this, submitter ?? null);
  };

  addDefaultAction("click", (event, path) => {
    const button = path.find(isSubmitter);

    if (button?.form && !button.disabled && event instanceof MouseEvent) {
      event.preventDefault();
      submitForm(button.form, button);
    }
  });

  // Where the form has a submit button, the browser clicks that instead.
  addDefaultAction("keypress", (event, [field]) => {
    const form =
      event.isTrusted &&
      event.key === "Enter" &&
      isTextField(field) &&
      field.form;
    const controls = form ? [...form.elements] : [];

    if (
      form &&
      !controls.some(isSubmitter) &&
      controls.filter(isTextField).length === 1
    ) {
      event.preventDefault();
      submitForm(form, null);
    }
  });
}

function submitForm(form: HTMLFormElement, submitter: Submitter | null): void {
  const skipsValidation = form.noValidate || submitter?.formNoValidate;

  if (!form.isConnected || !(skipsValidation || form.reportValidity())) {
    return;
  }

  const event = new SubmitEvent("submit", {
    bubbles: true,
    cancelable: true,
    submitter,
  });

  if (
    form.dispatchEvent(event) &&
    (submitter?.formMethod || form.method) === "dialog"
  ) {
    form.closest("dialog")?.close(submitter?.value);
  }
}

function isSubmitter(target: unknown): target is Submitter {
  const isControl =
    target instanceof HTMLButtonElement || target instanceof HTMLInputElement;

  return isControl && (target.type === "submit" || target.type === "image");
}

function isTextField(target: unknown): target is HTMLInputElement {
  return target instanceof HTMLInputElement && TEXT_TYPES.test(target.type);
}
