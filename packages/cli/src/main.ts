#!/usr/bin/env node
import "./require.js";
import { NearpolyError } from "@nearpoly/core";
import { CommanderError } from "commander";
import { reserveStdout } from "./context.js";
import { runProgram } from "./program.js";
import { clearProgress } from "./progress.js";

const FAILURE = 1;
const BAD_USAGE = 2;

reserveStdout();
try {
  await runProgram(process.argv.slice(2));
} catch (thrown) {
  clearProgress();
  if (thrown instanceof CommanderError) {
    process.exitCode = thrown.exitCode === 0 ? 0 : BAD_USAGE;
  } else {
    const { message, isUsage } = NearpolyError.from(thrown);
    console.error(process.env.NEARPOLY_DEBUG ? thrown : `nearpoly: ${message}`);
    process.exitCode = isUsage ? BAD_USAGE : FAILURE;
  }
}
