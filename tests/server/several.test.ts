// One file, so that all these tests share one start of the processes.
import { setUpDeployment } from "./several/deployment";
import { testOperating } from "./several/operating";
import { testProxying } from "./several/proxying";
import { testSharing } from "./several/sharing";

const site = setUpDeployment();

describe("two processes", () => testSharing(site));
describe("behind a TLS proxy", () => testProxying(site));
describe("for the operator", () => testOperating(site));
