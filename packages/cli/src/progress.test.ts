import { afterEach, expect, it, vi } from "vitest";
import { clearProgress, showProgress } from "./progress.js";

afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllEnvs();
});

function shownOn(terminal, ...reports) {
  let text = "";
  vi.stubEnv("TERM", "xterm");
  vi.spyOn(process, "stderr", "get").mockReturnValue({
    ...terminal,
    write: (more) => (text += more),
  });
  for (const report of reports) showProgress({ job: "roots", ...report });
  clearProgress();
  return text.split("\r\x1b[K");
}

it("shows a job from its third second on, in one line that it then clears", () => {
  const reports = [
    { seconds: 1.9 },
    { seconds: 2.1 },
    { seconds: 3, task: "finding roots", done: 0.257 },
  ];
  expect(shownOn({ isTTY: true }, ...reports)).toEqual([
    "",
    "roots: 2 s",
    "roots: 3 s, finding roots, 25%",
    "",
  ]);
});

it("fits a narrow terminal, and writes nothing into a file", () => {
  expect(shownOn({ isTTY: true, columns: 6 }, { seconds: 5 })).toEqual(["", "roots", ""]);
  expect(shownOn({}, { seconds: 5 })).toEqual([""]);
});
