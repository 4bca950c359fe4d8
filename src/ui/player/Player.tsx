import { ArrowLeft, ChevronLeft, ChevronRight } from "lucide-react";
import { type ReactElement, type ReactNode, useEffect, useRef, useState } from "react";
import type { Chapter } from "../../core/study.ts";
import { ownTitleOf } from "../../store/editor/chapter-summary.ts";
import { feedbackOf, mustRetry, taskOf } from "../../store/player/pupil-view.ts";
import { chapterBeside, leavePlayer, openChapter, type Session, usePlayer } from "../../store/player/session.ts";
import { numbersOf } from "../../store/player/tries.ts";
import { DraggedPiece } from "../board/DraggedPiece.tsx";
import { Stage } from "../board/Stage.tsx";
import { RulesButton } from "../games/RulesButton.tsx";
import { Button } from "../kit/Button.tsx";
import { Messages } from "../Messages.tsx";
import { boardShortcutOf, useShortcuts } from "../useShortcuts.ts";
import { Coach, ToneIcon } from "./Coach.tsx";
import { Contents } from "./Contents.tsx";
import { GameLine } from "./GameLine.tsx";
import { HandIn } from "./HandIn.tsx";
import { Summary } from "./Summary.tsx";

const BACK = <Button label="Back to the editor" icon={ArrowLeft} look="toolbar" onClick={leavePlayer} />;

/** The pupil's and the reader's page. `exit` leads out of it: by default, back to the editor. */
export default function Player({ exit = BACK }: { readonly exit?: ReactNode }): ReactElement | null {
  const { session } = usePlayer();
  const [isHandingIn, setHandingIn] = useState(false);
  const onHandIn = (): void => setHandingIn(true);
  useShortcuts(boardShortcutOf);
  // biome-ignore lint/correctness/useExhaustiveDependencies: a new chapter starts with its task in view
  useEffect(() => void window.scrollTo(0, 0), [session?.index]);
  if (!session) return null;
  return (
    <div className="flex min-h-dvh flex-col lg:h-dvh">
      <Heading {...{ session, exit }} />
      <main className="mx-auto grid min-h-0 w-full max-w-[calc(100dvh+40rem)] flex-1 grid-cols-[minmax(0,1fr)] content-start gap-x-4 sideways:grid-cols-[minmax(0,1fr)_18rem] sideways:grid-rows-[auto_1fr] sideways:gap-x-0 lg:grid-cols-[minmax(0,1fr)_22rem] lg:grid-rows-[auto_minmax(0,1fr)] lg:p-3">
        <Task session={session} />
        <div className="flex min-h-0 flex-col sideways:sticky sideways:top-0 sideways:col-start-1 sideways:row-span-2 sideways:row-start-1 sideways:h-[calc(100svh-3.25rem)] sideways:pt-1.5 sideways:pl-2 lg:col-start-1 lg:row-span-2 lg:row-start-1">
          <Stage hidesTurn={mustRetry(session.attempt)} />
        </div>
        <div className="relative flex min-h-0 flex-col gap-2 p-2 lg:col-start-2 lg:overflow-y-auto lg:p-0">
          <Messages />
          <GameLine />
          <Coach session={session}>{session.purpose === "solve" && <Summary {...{ session, onHandIn }} />}</Coach>
          {session.purpose === "solve" && session.study.chapters.length > 1 && <Contents {...{ session, onHandIn }} />}
        </div>
      </main>
      <DraggedPiece />
      {isHandingIn && <HandIn study={session.study} onClose={() => setHandingIn(false)} />}
    </div>
  );
}

function Heading({ session, exit }: { readonly session: Session; readonly exit: ReactNode }): ReactElement {
  const { study } = session;
  const count = study.chapters.length;
  const [previous, next] = [chapterBeside(session, -1), chapterBeside(session, 1)];
  const heading = useRef<HTMLHeadingElement>(null);
  // The button that led here is gone. A board in another site's frame must not take the focus from that site.
  useEffect(() => void (window.parent === window && heading.current?.focus()), []);
  return (
    <header className="flex min-h-12 items-center gap-1 border-b bg-panel px-2 lg:px-3">
      {exit}
      <h1 ref={heading} tabIndex={-1} className="min-w-0 flex-1 truncate px-1 font-semibold text-base outline-none">
        {study.title || (count === 1 && nameOf(session)) || "Tabiya"}
      </h1>
      <RulesButton />
      {count > 1 && (
        <>
          <Button
            label="Previous chapter"
            icon={ChevronLeft}
            look="icon"
            disabled={previous === undefined}
            onClick={() => openChapter(previous)}
          />
          <span className="shrink-0 text-muted tabular-nums">{placeOf(session)}</span>
          <Button
            label="Next chapter"
            icon={ChevronRight}
            look="icon"
            disabled={next === undefined}
            onClick={() => openChapter(next)}
          />
        </>
      )}
    </header>
  );
}

/** "2 of 5". Where a set has both puzzles and lessons, they are counted apart, as its contents number them. */
function placeOf({ study: { chapters }, index, round, purpose }: Session): string {
  if (round) return `Missed: ${round.indexOf(index) + 1} of ${round.length}`;
  const isPuzzle = !!chapters[index]?.puzzle;
  const alike = chapters.filter(({ puzzle }) => !!puzzle === isPuzzle).length;
  if (purpose !== "solve" || alike === chapters.length) return `${index + 1} of ${chapters.length}`;
  return `${isPuzzle ? "Puzzle" : "Lesson"} ${numbersOf(chapters)[index]} of ${alike}`;
}

/** The chapter's title or players, if it has any. */
const nameOf = ({ study, index }: Session): string => ownTitleOf(study.chapters[index] as Chapter);

function Task({ session }: { readonly session: Session }): ReactElement {
  const task = taskOf(session.attempt);
  const name = session.study.title || session.study.chapters.length > 1 ? nameOf(session) : "";
  return (
    <div
      aria-live="polite"
      className="wrap-anywhere px-3 not-empty:pt-2 lg:col-start-2 lg:px-1 lg:not-empty:pt-0 lg:not-empty:pb-3"
    >
      {name && task && <p className="text-muted">{name}</p>}
      {(task || name) && (
        <div className="flex justify-between gap-2">
          <h2 className="font-semibold text-base lg:text-xl">{task || name}</h2>
          {/* On a phone, a tall board can push the coach's words out of view. */}
          <span className="w-5 shrink-0 lg:hidden">
            <ToneIcon feedback={feedbackOf(session.attempt)} />
          </span>
        </div>
      )}
    </div>
  );
}
