// Plain JavaScript, because scripts/dev.mjs uses it without being built.
const parent = process.ppid;

export function isOwnNpmScript() {
  const { npm_package_name: name, npm_lifecycle_event: script } = process.env;

  return name === "greenbar-wiki" && (script === "start" || script === "dev");
}

export function whenNpmIsGone(stop) {
  if (isOwnNpmScript()) {
    setInterval(() => process.ppid !== parent && stop(), 250).unref();
  }
}
