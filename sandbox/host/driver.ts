// Bundled as the global `greenbarSandbox`, for pages that are not the wiki's
// own: the headless checker's and the benchmark's.
export { runExample, warmUp } from "./run-example";
export { startDemo } from "./start-demo";
