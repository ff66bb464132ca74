import { createLog } from "@/lib/platform/create-log";

test("an error is logged with its code and causes, and nothing else that hangs on it", () => {
  const lines = [];
  const error = Object.assign(
    new TypeError("Lost", { cause: new Error("Reset") }),
    { code: "57P01", request: { headers: { authorization: "Bearer key" } } },
  );

  createLog("info", { write: (line) => lines.push(line) }).warn({ err: error });

  expect(JSON.parse(lines[0]).err).toEqual({
    type: "TypeError",
    message: "Lost: Reset",
    stack: expect.stringContaining("caused by: Error: Reset"),
    code: "57P01",
  });
});
