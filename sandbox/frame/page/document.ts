import type { ExampleFile } from "../../example";

/** The `css` files become the document's style and the `html` files its body. */
export function renderDocument(files: ExampleFile[]): void {
  const read = (extension: RegExp): string[] =>
    files.filter((file) => extension.test(file.path)).map((file) => file.code);

  for (const css of read(/\.css$/i)) {
    const style = document.createElement("style");

    style.textContent = css;
    document.head.append(style);
  }

  const html = read(/\.html?$/i).join("\n");

  // Only the newer of the two reads declarative shadow roots.
  if ("setHTMLUnsafe" in Element.prototype) {
    document.body.setHTMLUnsafe(html);
  } else {
    document.body.innerHTML = html;
  }
}
