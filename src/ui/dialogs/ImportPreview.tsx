import { type ReactElement, useMemo } from "react";
import { attempt, TabiyaError } from "../../core/error.ts";
import { positionAfter } from "../../core/study.ts";
import { nodesAlong } from "../../core/tree.ts";
import { describeReading, openingPath } from "../../store/importing/accept.ts";
import { accountOf, statementOf } from "../../store/importing/faults.ts";
import type { Reading } from "../../store/importing/reading.ts";
import type { Part } from "../../store/importing/reading-protocol.ts";
import { sentenceOf } from "../../store/messages.ts";
import { Diagram } from "../board/Diagram.tsx";
import { Remarks } from "../kit/Remarks.tsx";
import type { Result } from "../kit/useAsync.ts";
import { useSize } from "../kit/useSize.ts";

/** The board that an import would open, and what the reader made of the input. */
export function ImportPreview(result: Result<Reading, Part>): ReactElement {
  const { early, pending, progress } = result;
  const { value: reading, error } = early ? {} : result;
  const study = (early ?? reading)?.study;
  const [gauge, room] = useSize();
  const shown = useMemo(() => {
    const chapter = study?.chapters[0];
    if (!study || !chapter) return undefined;
    const steps = nodesAlong(chapter.root, openingPath(study));
    const end = attempt(() => positionAfter(chapter.start, steps));
    return end instanceof TabiyaError
      ? { chapter, position: chapter.start }
      : { chapter, position: end, lastMove: steps.at(-1)?.move };
  }, [study]);
  const fault = useMemo(
    () => (error ? sentenceOf(error) : reading && accountOf(reading.problems, reading.study.chapters).text),
    [error, reading],
  );
  const remarks = reading ? [...reading.problems.slice(1).map(statementOf), ...reading.notes] : [];
  return (
    <div className="flex flex-col gap-2">
      {/* On a phone the board comes last, so that a fault is in view. */}
      <div
        ref={gauge}
        className={`grid h-56 place-items-center max-sm:order-last md:h-80 ${shown ? "" : "rounded-md bg-well text-muted"}`}
      >
        {shown ? <Diagram {...shown} room={room} /> : "The board appears here"}
      </div>
      {pending && progress !== undefined && <progress aria-label="Reading" className="w-full" value={progress} />}
      <p role="status" className="font-medium sm:min-h-5">
        {early && `${describeReading(early)} so far`}
        {reading && describeReading(reading)}
        {reading && reading.encoding !== "utf-8" && ` (${reading.encoding})`}
      </p>
      {fault && (
        <p role="alert" className="wrap-anywhere text-danger">
          {fault}
        </p>
      )}
      <Remarks label="Notes" lines={remarks} />
    </div>
  );
}
