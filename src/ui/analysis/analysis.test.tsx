import { act, render, screen, waitFor, within } from "@testing-library/react";
import userEvent from "@testing-library/user-event";
import { beforeAll, beforeEach, describe, expect, it, vi } from "vitest";
import { mainLine } from "../../core/tree.ts";
import { EngineFault } from "../../engines/engine.ts";
import { read } from "../../formats/read.ts";
import { NeedsReload } from "../../store/analysis/engines.ts";
import { useLive } from "../../store/analysis/live.ts";
import { makePuzzles, reviewChapter } from "../../store/analysis/reviewing.ts";
import { useAnalysis } from "../../store/analysis/state.ts";
import { chapterAt, currentNode, draftOf } from "../../store/editor/draft.ts";
import { edit, getDraft, go, goTo, resume, undo } from "../../store/editor/editor.ts";
import { withChapters } from "../../store/editor/edits/chapters.ts";
import { deleteFromHere } from "../../store/editor/edits/moves.ts";
import { setComment } from "../../store/editor/edits/notes.ts";
import { loadReferee } from "../../store/editor/moment.ts";
import { back, forward } from "../../store/editor/navigation.ts";
import { useMessages } from "../../store/messages.ts";
import { JOBS } from "../../store/puzzles/jobs.ts";
import { prove, useProving } from "../../store/puzzles/proving.ts";
import { OF_SCHOLAR, opinionated, SCHOLAR } from "../../testing/opinions.ts";
import { chessPuzzle, MORPHY } from "../../testing/puzzles.ts";
import AnalysisPanel from "./AnalysisPanel.tsx";

const offer = vi.hoisted(() => ({ engines: [] }));
vi.mock("../../store/analysis/engines.ts", async (original) => ({
  ...(await original()),
  enginesOnOffer: async () => offer.engines,
}));
vi.mock("../../store/puzzles/solver.ts", async (original) => ({
  ...(await original()),
  askSolver: async (job, chapter, options) => JOBS[job](chapter, { ...options, maxPlies: 3, megabytes: 4 }),
}));

beforeAll(loadReferee);
beforeEach(() => useAnalysis.setState(useAnalysis.getInitialState(), true));

async function open(text, ...engines) {
  offer.engines = engines;
  resume(draftOf((await read(text)).study));
  render(<AnalysisPanel />);
  return userEvent.setup();
}

const button = (name) => screen.findByRole("button", { name });
const switchIt = (user) => user.click(screen.getByRole("switch", { name: "Analysis" }));
const glyphsOf = ({ root }) => mainLine(root).flatMap(({ glyphs }) => glyphs ?? []);

/** An engine that never finishes. `signals` has that of each search. */
function endless() {
  const engine = { ...opinionated({}), signals: [] };
  engine.search = (_question, _limits, { signal }) => {
    engine.signals.push(signal);
    return new Promise((_, reject) => signal.addEventListener("abort", () => reject(signal.reason)));
  };
  return engine;
}

describe("the analysis of the board", () => {
  it("shows lines for White, adds one as an undoable variation, and goes deeper", async () => {
    const engine = opinionated(OF_SCHOLAR);
    const user = await open(SCHOLAR, engine);
    act(() => goTo({ chapter: 0, path: [0, 0, 0, 0, 0] }));
    const { study } = getDraft();
    await switchIt(user);
    await user.click(await button("Add the line of 3… g6"));
    const lines = within(screen.getByRole("list")).getAllByRole("listitem");
    expect(lines[0]).toHaveTextContent("-0.30 3… g6 4. Qf3");
    expect(currentNode(getDraft()).children.map((child) => mainLine(child).length)).toEqual([1, 1]);
    act(undo);
    expect(getDraft().study).toBe(study);
    await user.click(await button("Go deeper"));
    await waitFor(() => expect(engine.limits.map(({ seconds }) => seconds)).toEqual([4, 20]));
  });

  it("searches only where the cursor comes to rest, and no position twice", async () => {
    const engine = opinionated(OF_SCHOLAR);
    await switchIt(await open(SCHOLAR, engine));
    await button("Go deeper");
    for (const way of [forward, forward, forward]) act(() => go(way));
    await button("Add the line of 2… Nc6");
    await button("Go deeper");
    for (const way of [back, back, back]) act(() => go(way));
    expect(screen.getByRole("button", { name: "Go deeper" })).toBeInTheDocument();
    expect(engine.asked).toEqual(["", "e4 e5 Qh5"]);
  });

  it("stops while the tab is hidden, and when it is switched off", async () => {
    const engine = endless();
    const user = await open(SCHOLAR, engine);
    const hide = (hidden) => {
      vi.spyOn(document, "hidden", "get").mockReturnValue(hidden);
      act(() => void document.dispatchEvent(new Event("visibilitychange")));
    };
    await switchIt(user);
    await waitFor(() => expect(engine.signals).toHaveLength(1));
    hide(true);
    expect(engine.signals[0].aborted).toBe(true);
    hide(false);
    await waitFor(() => expect(engine.signals).toHaveLength(2));
    await switchIt(user);
    expect(engine.signals[1].aborted).toBe(true);
  });

  it("says why an impossible position is not sent", async () => {
    const engine = opinionated({});
    await switchIt(await open("8/8/8/8/8/8/4P3/4K^3 / C/c", engine));
    expect(await screen.findByRole("status")).toHaveTextContent("This position is impossible. Black has no king.");
    expect(engine.asked).toEqual([]);
  });

  it("passes over an engine that refuses, and gives the last refusal if all do", async () => {
    const refusing = (sentence) => ({ ...opinionated({}), refusal: () => sentence });
    const user = await open(SCHOLAR, refusing("Not I."), refusing("Bring your own."));
    await switchIt(user);
    expect(await screen.findByRole("status")).toHaveTextContent("Bring your own.");
    await switchIt(user);
    offer.engines = [refusing("Not I."), opinionated({}, { name: "Willing" })];
    await switchIt(user);
    expect(await screen.findByText("Willing")).toBeInTheDocument();
  });

  it("offers a reload where that would let the engine run", async () => {
    await switchIt(await open(SCHOLAR, opinionated({ "": new NeedsReload("load it once more") })));
    expect(await button("Reload the page")).toBeInTheDocument();
    expect(screen.getByRole("alert")).toHaveTextContent("Load it once more.");
  });
});

describe("a review", () => {
  it("is one undoable step, with a graph that the keys move along, and gives puzzles", async () => {
    const user = await open(SCHOLAR, opinionated(OF_SCHOLAR));
    const { study } = getDraft();
    await act(() => reviewChapter(1));
    const graph = screen.getByRole("slider", { name: "Evaluation graph" });
    graph.focus();
    await user.keyboard("{PageDown}");
    expect(graph).toHaveAttribute("aria-valuetext", "3… Nf6, Blunder, #1");
    await user.keyboard("{ArrowLeft}");
    expect(getDraft().cursor.path).toHaveLength(5);

    await act(() => makePuzzles());
    expect(chapterAt(getDraft())).toMatchObject({
      title: "Move 3",
      orientation: "second",
      puzzle: { solver: "second", task: "Find the best move" },
    });
    act(undo);
    act(undo);
    expect(getDraft().study).toBe(study);
  });

  it("leaves the cursor on its move when an earlier review's line goes", async () => {
    const text = "1. e4?? (1. d4 {Engine's line, instead of the blunder}) (1. c4 e5) *";
    await open(text, opinionated({}));
    act(() => goTo({ chapter: 0, path: [2, 0] }));
    const node = currentNode(getDraft());
    await act(() => reviewChapter(1));
    expect(getDraft().cursor.path).toEqual([1, 0]);
    expect(currentNode(getDraft())).toBe(node);
  });

  it("counts each side's faults as the score shows them, steps between them, and makes puzzles for one side", async () => {
    const user = await open(SCHOLAR.replace("Qh5", "Qh5?"), opinionated(OF_SCHOLAR));
    await act(() => reviewChapter(1));
    expect(JSON.stringify(useMessages.getState())).toContain("White made 1 mistake. Black made 1 blunder.");
    const depths = [];
    for (const name of ["Next mistake", "Next mistake", "Previous mistake"]) {
      await user.click(await button(name));
      depths.push(getDraft().cursor.path.length);
    }
    expect(depths).toEqual([3, 6, 3]);
    expect(screen.getByRole("region")).toHaveTextContent("White: 1 mistakeBlack: 1 blunderReview -0.30");
    await act(() => makePuzzles("second"));
    expect(getDraft().study.chapters.map(({ puzzle }) => puzzle?.solver)).toEqual([undefined, "second"]);
  });

  it("makes a mate into a puzzle that has every defence", async () => {
    const opinions = {
      "": [
        [{ mate: 2 }, "Ra6 bxa6 b7#"],
        [{ cp: 0 }, "Ra2"],
      ],
    };
    await open(`[FEN "${MORPHY}"]\n\n1. Ra3 Bc7 *`, opinionated(opinions));
    await act(() => reviewChapter(1));
    await act(() => makePuzzles("first"));
    await act(() => prove("check"));
    expect(useProving.getState().outcome.reports).toMatchObject([{ text: "Sound: mate in 2.", findings: [] }]);
  });

  it("makes no puzzle twice", async () => {
    const lines = [
      [{ mate: 2 }, "Ra6 bxa6 b7#"],
      [{ cp: 0 }, "Ra2"],
    ];
    await open(`[FEN "${MORPHY}"]\n\n1. Ra3 Bc7 *`, opinionated({ "": lines }));
    await act(() => reviewChapter(1));
    await act(() => makePuzzles("first"));
    act(() => goTo({ chapter: 0, path: [] }));
    await act(() => makePuzzles("first"));
    expect(getDraft().study.chapters).toHaveLength(2);
    expect(useMessages.getState().latest.text).toBe(
      "No puzzle was made. The study already has 1 puzzle from these mistakes.",
    );
  });

  it("says once what stops both it and the board's analysis", async () => {
    const gone = new EngineFault("died", "Is Oracle running?");
    await switchIt(await open("1. e4 *", opinionated({ "": gone, e4: gone })));
    await button("Try again");
    await act(() => reviewChapter(1));
    await waitFor(() =>
      expect(useLive.getState().view).toMatchObject({ isSearching: false, trouble: expect.anything() }),
    );
    expect(screen.getAllByRole("alert").map(({ textContent }) => textContent)).toEqual(["Is Oracle running?"]);
  });

  it("finds its game though that was edited and moved meanwhile, and leaves a twin alone", async () => {
    await open(`${SCHOLAR} 1-0\n\n${SCHOLAR} 1-0`, opinionated(OF_SCHOLAR));
    await act(async () => {
      const reviewing = reviewChapter(1);
      edit(setComment("Typed meanwhile"));
      edit((draft) => withChapters(draft, draft.study.chapters.toReversed(), 0));
      await reviewing;
    });
    const { chapters } = getDraft().study;
    expect(chapters.map(glyphsOf)).toEqual([[], [6, 4]]);
    expect(chapters[1].root.comment).toBe("Typed meanwhile");
  });

  it("writes nothing if the moves changed meanwhile", async () => {
    await open(SCHOLAR, opinionated(OF_SCHOLAR));
    await act(async () => {
      const reviewing = reviewChapter(1);
      goTo({ chapter: 0, path: [0, 0, 0, 0] });
      edit(deleteFromHere);
      await reviewing;
    });
    expect(screen.getByRole("alert")).toHaveTextContent("The game changed during the review");
    expect(glyphsOf(chapterAt(getDraft()))).toEqual([]);
  });

  it("names an engine's failure, changes nothing, and can be taken up again", async () => {
    const opinions = { ...OF_SCHOLAR, e4: new EngineFault("died", "Oracle crashed") };
    const engine = opinionated(opinions);
    const user = await open(SCHOLAR, engine);
    const { study } = getDraft();
    await act(() => reviewChapter(1));
    expect(screen.getByRole("alert")).toHaveTextContent("Oracle crashed.");
    expect(getDraft().study).toBe(study);
    [opinions.e4, engine.asked] = [undefined, []];
    await user.click(await button("Try again"));
    await screen.findByRole("slider");
    expect(engine.asked).toEqual(["e4", ""]);
  });

  it("can be cancelled", async () => {
    const user = await open(SCHOLAR, endless());
    const { study } = getDraft();
    act(() => void reviewChapter(1));
    await user.click(await button("Cancel"));
    await waitFor(() => expect(screen.queryByRole("progressbar")).toBeNull());
    expect([getDraft().study === study, screen.queryByRole("alert")]).toEqual([true, null]);
  });
});

describe("Check", () => {
  const FORK = "q3k3/7p/8/3N4/8/8/7P/4K3 w - - 0 1";
  const lines = [
    [{ cp: 500 }, "Nc7+"],
    [{ cp: -900 }, "h4"],
  ];
  async function checked(chapter, engine) {
    offer.engines = [engine];
    resume(draftOf({ title: "", chapters: [chapter] }));
    await prove("check");
    return useProving.getState().outcome.reports[0];
  }

  it("gives the engine's opinion of a puzzle that is no mate", async () => {
    expect(await checked(await chessPuzzle(FORK, "1. Nc7+"), opinionated({ "": lines }))).toMatchObject({
      isFine: true,
      text: "Each right move is clearly best. That is the opinion of Oracle, not a proof.",
    });
  });

  it("leaves a mate to the solver, whether it is only claimed or not written out", async () => {
    const engine = opinionated({});
    const claimed = await checked(await chessPuzzle(FORK, "1. Nc7+", "Mate in two"), engine);
    const unfinished = await checked(await chessPuzzle(MORPHY, "1. Ra6"), engine);
    expect([claimed.text, unfinished.text, engine.asked]).toEqual(["Not sound: 1 fault.", "Sound: mate in 2.", []]);
  });

  it("numbers the moves in its findings", async () => {
    const { findings } = await checked(await chessPuzzle(FORK, "1. h4"), opinionated({ "": lines }));
    expect(findings[0].text).toBe("1. Nc7+ (+5.00) is better than 1. h4 (-9.00).");
  });

  it.each(["", "1. Nc7"])("names what makes a position impossible, with the answer '%s'", async (moves) => {
    const report = await checked(await chessPuzzle("q7/7p/8/3N4/8/8/7P/4K3 w - - 0 1", moves), opinionated({}));
    expect(report).toMatchObject({ text: "This position is impossible. Black has no king.", findings: [] });
  });

  it("does not call a tsume impossible for its one king", async () => {
    const [chapter] = (await read("4k4/9/9/9/9/9/9/9/9 b P 1")).study.chapters;
    expect((await checked(chapter, opinionated({}))).text).toBe("Not sound: 1 fault.");
  });

  it("says why there is no opinion", async () => {
    const engine = opinionated({ "": new EngineFault("hung", "Oracle stopped answering") });
    const { isFine, text } = await checked(await chessPuzzle(FORK, "1. Nc7+"), engine);
    expect([isFine, text]).toEqual([
      false,
      expect.stringContaining("no engine gave an opinion. Oracle stopped answering."),
    ]);
  });
});
