import { createRouter } from "../../router";
import { ownDraftRoutes } from "./drafts";
import { presenceRoutes } from "./presence";
import { sharingRoutes } from "./sharing";
import { syncRoutes } from "./sync";

export const draftRoutes = createRouter();

draftRoutes.route("/", ownDraftRoutes);
draftRoutes.route("/", syncRoutes);
draftRoutes.route("/", sharingRoutes);
draftRoutes.route("/", presenceRoutes);
