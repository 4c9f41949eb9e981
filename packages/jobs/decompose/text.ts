import type { Entry, Presentation, Unreported, View } from "@nearpoly/core";
import { atLeast, roughly, runnersUpOf, toleranceFor } from "@nearpoly/formats";
import type { DecomposeResult, WrittenPair } from "./fields.js";

function pairEntries(prefix: string, pair?: WrittenPair): Entry[] {
  if (!pair) return [];
  return [
    { name: prefix ? `${prefix}Outer` : "outer", polynomial: pair.outer },
    { name: prefix ? `${prefix}Inner` : "inner", polynomial: pair.inner },
  ];
}

function headlineOf(
  { verdict, outer, inner, components }: Unreported<DecomposeResult>,
  variable: string,
): string {
  const degrees = (components ?? [outer, inner]).map((p) => p.length - 1);
  const listed = `${degrees.slice(0, -1).join(", ")} and ${degrees.at(-1)}`;
  if (verdict === "found") {
    return components
      ? `Found ${components.length} components, of degrees ${listed}, outermost first.`
      : `Found a decomposition outer(inner(${variable})), of degrees ${listed}.`;
  }
  if (inner.length <= 2) return `Found no decomposition: degree ${outer.length - 1} has no split.`;
  return `Found no decomposition.${components ? "" : " This is the nearest one tried."}`;
}

export function present(
  result: Unreported<DecomposeResult>,
  { variable = "x" }: View,
): Presentation {
  const { components, conditioned, minimumPhase, lowerBound } = result;
  const remarks: string[][] = [];
  if (conditioned) {
    const { conditionNumber, gain } = conditioned;
    remarks.push([
      "condition",
      `${roughly(conditionNumber)}, lower by a factor of ${roughly(gain)}`,
    ]);
  }
  if (lowerBound !== undefined) {
    remarks.push(["lower bound", `nothing decomposes within ${atLeast(lowerBound)}`]);
  }
  return {
    headline: headlineOf(result, variable),
    entries: [
      ...(components?.map((polynomial, i) => ({ name: `component${i + 1}`, polynomial })) ??
        pairEntries("", result)),
      ...pairEntries("conditioned", conditioned),
      ...pairEntries("minimumPhase", minimumPhase),
    ],
    remarks,
    runnersUp: runnersUpOf(result, ({ outerDegree, innerDegree, distance }) =>
      innerDegree > 1
        ? [
            `degrees ${outerDegree} and ${innerDegree}`,
            { outerDegree, tolerance: toleranceFor(distance) },
          ]
        : ["no decomposition", { tolerance: 0 }],
    ),
  };
}
