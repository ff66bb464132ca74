import { createRouter } from "../../router";
import { changeRoutes } from "./changes";
import { curationRoutes } from "./curation";
import { moveRoutes } from "./moves";
import { structureRoutes } from "./structure";

export const historyRoutes = createRouter();

for (const router of [
  changeRoutes,
  curationRoutes,
  moveRoutes,
  structureRoutes,
]) {
  historyRoutes.route("/", router);
}
