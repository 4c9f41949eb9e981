import { createNearpoly } from "nearpoly";
import { expect, test } from "vitest";
import plugin from "./index.js";

const nearpoly = createNearpoly({ plugins: [plugin()] });

test("holds the roots of 2(x − 1)(x + 3), as a function", () => {
  expect(nearpoly["my-solver"]("2x^2 + 4x - 6", { margin: 0.5 }).radius).toBe(6);
});

test("refuses a negative margin, as a batch line", async () => {
  const { error } = await nearpoly.run({ job: "my-solver", coefficients: [1, 2], margin: -1 });
  expect(error.code).toBe("invalid-input");
});
