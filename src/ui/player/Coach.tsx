import { ArrowRight, CircleCheck, CircleX, Eye, Lightbulb, RotateCcw } from "lucide-react";
import { type ReactElement, type ReactNode, useLayoutEffect, useRef } from "react";
import { namedSides } from "../../store/editor/wording.ts";
import { type Attempt, guessing, hinted, isOpen, nodeOf, retried, revealed } from "../../store/player/attempt.ts";
import {
  type Feedback,
  feedbackOf,
  hintsGiven,
  hintsOf,
  mustRetry,
  refutationComments,
} from "../../store/player/pupil-view.ts";
import { advance, chapterBeside, openChapter, type Session } from "../../store/player/session.ts";
import { Button } from "../kit/Button.tsx";
import { Row } from "../kit/Section.tsx";
import { Segmented } from "../kit/Segmented.tsx";
import { Score } from "../panels/moves/Score.tsx";
import { OtherMoves } from "./OtherMoves.tsx";

const TONES = { plain: "", good: "text-accent", bad: "text-danger" } as const;

export function ToneIcon({ feedback }: { readonly feedback: Feedback | undefined }): ReactElement | null {
  if (!feedback || feedback.tone === "plain") return null;
  const Icon = feedback.tone === "good" ? CircleCheck : CircleX;
  return <Icon aria-hidden className={`mt-0.5 size-5 shrink-0 ${TONES[feedback.tone]}`} />;
}

/** What the pupil is told, and can do next. The children come right after that, above the moves. */
export function Coach({
  session,
  children,
}: {
  readonly session: Session;
  readonly children: ReactNode;
}): ReactElement {
  const { attempt } = session;
  const open = isOpen(attempt);
  const feedback = feedbackOf(attempt);
  const words = open
    ? [nodeOf(attempt).comment ?? ""]
    : [...refutationComments(attempt), ...hintsGiven(attempt).map(({ text }) => text)];
  const comment = words.join("\n");
  return (
    <>
      <section aria-label="Coach" className="shrink-0 rounded-xl border bg-panel p-3 has-[>div:empty+div:empty]:hidden">
        <div role="status" className="space-y-1 not-last:has-[+div:not(:empty)]:not-empty:mb-3">
          {feedback && (
            <p className={`flex items-start gap-1.5 font-semibold text-base ${TONES[feedback.tone]}`}>
              <ToneIcon feedback={feedback} />
              {feedback.text}
            </p>
          )}
          {comment && <p className="wrap-anywhere whitespace-pre-wrap lg:text-base">{comment}</p>}
        </div>
        <Actions session={session} />
      </section>
      {children}
      {attempt.guessing && <Guesses attempt={attempt} />}
      {!open && !mustRetry(attempt) && <OtherMoves attempt={attempt} />}
      {open && attempt.chapter.root.children.length > 0 && (
        <Score className="max-h-64 min-h-28 overflow-hidden rounded-xl border bg-panel lg:max-h-none" />
      )}
    </>
  );
}

const step = (change: (attempt: Attempt) => Attempt) => (): void => advance(change);

function Actions({ session }: { readonly session: Session }): ReactElement {
  const { attempt, study, index, purpose } = session;
  const { phase, question } = attempt;
  const failed = mustRetry(attempt);
  const busy = !failed && phase !== "asking";
  const open = isOpen(attempt);
  const following = purpose === "read" ? undefined : chapterBeside(session, 1);
  const next = following === undefined ? undefined : study.chapters[following];
  const goesOn = nodeOf(attempt).children.length > 0;
  const canGuess = phase === "reading" && purpose !== "read" && goesOn;
  const retry = useRef<HTMLButtonElement>(null);
  // A wrong move takes away the field in which it may have been typed, and with it the focus.
  useLayoutEffect(() => {
    if (failed && document.activeElement === document.body) retry.current?.focus({ preventScroll: true });
  }, [failed]);

  return (
    <div className="flex flex-wrap gap-1.5">
      {/* "Try again" and "Hint" share one place, so that the focus does not move on to "Show the solution". */}
      {failed ? (
        <Button ref={retry} label="Try again" icon={RotateCcw} look="primary" onClick={step(retried)} />
      ) : (
        !open && (
          <Button
            label="Hint"
            icon={Lightbulb}
            disabled={busy || question.hints >= hintsOf(attempt).length}
            onClick={step(hinted)}
          />
        )
      )}
      {!open && (
        <Button
          label={attempt.guessing ? "Show the move" : "Show the solution"}
          icon={Eye}
          disabled={busy}
          onClick={step(revealed)}
        />
      )}
      {open && next && (
        <Button
          label={purpose === "guess" ? "Next game" : next.puzzle ? "Next puzzle" : "Next lesson"}
          icon={ArrowRight}
          look={goesOn ? "plain" : "primary"}
          onClick={() => openChapter(following)}
        />
      )}
      {open && phase !== "reading" && (
        <Button label="Start again" icon={RotateCcw} onClick={() => openChapter(index)} />
      )}
      {canGuess && (
        <Button label="Guess the next move" onClick={step(({ chapter, path }) => guessing(chapter, path))} />
      )}
    </div>
  );
}

function Guesses({ attempt }: { readonly attempt: Attempt }): ReactElement {
  const { chapter, side, answered, unaided } = attempt;
  const sides = namedSides(chapter.start.styles);
  const choose = (chosen: Attempt["side"]): void =>
    advance((now) => {
      const { chapter, path } = now.phase === "replying" ? now : now.question;
      return isOpen(now) ? guessing(chapter, [], chosen) : { ...guessing(chapter, path, chosen), answered, unaided };
    });
  return (
    <div className="space-y-2 rounded-xl border bg-panel p-3">
      <Row caption="Guess for">
        <Segmented<Attempt["side"]>
          label="Guess for"
          options={[...sides, ["both", "Both"]]}
          value={side}
          onChange={choose}
        />
      </Row>
      <Row caption="Right first time">
        <span className="font-semibold tabular-nums">
          {unaided} of {answered}
        </span>
      </Row>
    </div>
  );
}
