/** Whether this process is Greenbar's `npm start` or `npm run dev`. */
export function isOwnNpmScript(): boolean {
  const { npm_package_name: name, npm_lifecycle_event: script } = process.env;

  return name === "greenbar-wiki" && (script === "start" || script === "dev");
}
