// What an article needs only once an example is about to be used, or a demo is in view.
export { LiveDemo } from "./live-demo";
export { RunReport } from "./report/run-report";
export { createShareLink } from "./share-link";
