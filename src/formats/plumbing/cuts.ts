import type { TabiyaError } from "../../core/error.ts";
import type { Step } from "../../core/tree.ts";
import type { ReadContext } from "../format.ts";

/** The `problem` for a fault that ends a line. `last` gives the node that it then ends with, which may be changed. */
export const cuttingAt =
  ({ problem, markCut }: Pick<ReadContext, "problem" | "markCut">, last: () => Step) =>
  (fault: TabiyaError): void => {
    problem(fault);
    markCut?.(last(), fault);
  };
