import { createRouter } from "../../router";
import { exportRoutes } from "./export";
import { importRoutes } from "./import";
import { uploadRoutes } from "./uploads";

export const transferRoutes = createRouter();

for (const router of [importRoutes, exportRoutes, uploadRoutes]) {
  transferRoutes.route("/", router);
}
