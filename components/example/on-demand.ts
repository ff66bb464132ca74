// What an article needs only once one of its examples is on the screen.
export { LiveDemo } from "./live-demo";
export { RunReport } from "./report/run-report";
export { createShareLink } from "./share-link";
