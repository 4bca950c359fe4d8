import { act, render, screen, waitFor, within } from "@testing-library/react";
import userEvent from "@testing-library/user-event";
import { beforeAll, describe, expect, it } from "vitest";
import { toggleTurn } from "../core/position.ts";
import { pass } from "../store/editor/actions.ts";
import { edit, goTo } from "../store/editor/editor.ts";
import { duplicateChapter } from "../store/editor/edits/order.ts";
import { setUp } from "../store/editor/edits/setup.ts";
import { loadReferee } from "../store/editor/moment.ts";
import { begin, type } from "../testing/play.ts";
import { App } from "./App.tsx";

beforeAll(loadReferee);

function open(feen?: string, mode?: string) {
  begin(feen, mode);
  render(<App />);
  return userEvent.setup();
}

const button = (name) => screen.getByRole("button", { name });
const cell = (name) => screen.getByRole("gridcell", { name });
const field = (name) => screen.getByRole("textbox", { name });
const choice = (group, name) => within(screen.getByRole("group", { name: group })).getByRole("button", { name });

describe("the board", () => {
  it("names its squares in the game's own words", () => {
    open("rbsgk^/4p/5/P4/K^GSB+R / S/s");
    expect(within(screen.getByRole("grid", { name: "Board" })).getAllByRole("gridcell")).toHaveLength(25);
    expect(cell("1e, sente dragon")).toHaveAttribute("data-cell", "e1");
    expect(cell("3c, empty")).toBeInTheDocument();
  });

  it("places the palette's piece, and undoes it", async () => {
    const user = open("3 / C/c");
    expect(button("Undo")).toBeDisabled();
    await user.click(button("black queen"));
    await user.click(cell("b, empty"));
    expect(field("FEEN")).toHaveValue("1q1 / C/c");
    await user.click(button("Undo"));
    expect(field("FEEN")).toHaveValue("3 / C/c");
  });
});

describe("the position panel", () => {
  it("sets every attribute of the selected piece", async () => {
    const user = open("P2 / C/c");
    await user.click(cell("a, white pawn"));
    await user.type(field("Letter"), "z");
    await user.click(choice("Side", "Black"));
    await user.click(choice("State", "Diminished"));
    await user.click(screen.getByRole("checkbox", { name: "Terminal" }));
    await user.click(screen.getByRole("checkbox", { name: "Derived" }));
    expect(field("FEEN")).toHaveValue("-z^'2 / C/c");
  });

  it("makes a brush of any piece", async () => {
    const user = open("3 / C/c");
    await user.type(field("Letter"), "w");
    await user.click(choice("State", "Enhanced"));
    await user.click(cell("c, empty"));
    expect(field("FEEN")).toHaveValue("2+W / C/c");
  });

  it.each([
    ["white king", "z", "Z2"],
    ["white queen", "k", "K^2"],
  ])("gives the %s with the letter %s that kind's own marks", async (picked, letter, placement) => {
    const user = open("3 / C/c");
    await user.click(button(picked));
    await user.type(field("Letter"), letter);
    await user.click(cell("a, empty"));
    expect(field("FEEN")).toHaveValue(`${placement} / C/c`);
  });

  it("edits hands, styles, the turn and the shape", async () => {
    const user = open("K2 / S/s");
    await user.click(await screen.findByRole("button", { name: "Gote's hand, gote gold: one more" }));
    await user.type(field("Files"), "{Control>}a{/Control}12{Enter}");
    await user.type(field("Sente's hand, sente pawn"), "{Control>}a{/Control}4{Enter}");
    await user.click(button("Sente's hand, sente pawn: one less"));
    await user.click(choice("To move", "Gote"));
    await user.selectOptions(screen.getByRole("combobox", { name: "First style" }), "Xiangqi");
    await user.type(field("Second style's letter"), "Q");
    expect(field("FEEN")).toHaveValue("K11 3P/g q/X");
  });

  it("refuses a size that is no number, and keeps the board", async () => {
    const user = open("K2 / C/c");
    await user.type(field("Files"), "x{Enter}");
    expect(screen.getByRole("alert")).toHaveTextContent("Files must be a whole number from 1 to 255");
    expect(field("FEEN")).toHaveValue("K2 / C/c");
  });
});

describe("the FEEN field", () => {
  it("keeps a mistyped position for mending, and names the fault", async () => {
    const user = open("2/2 / C/c");
    await user.clear(field("FEEN"));
    await user.type(field("FEEN"), "2/3 / C/c{Enter}");
    expect(await screen.findByRole("alert")).toHaveTextContent(/rank 2/i);
    expect(field("FEEN")).toHaveValue("2/3 / C/c");
    await user.clear(field("FEEN"));
    await user.type(field("FEEN"), "K1/2 / C/c{Enter}");
    await waitFor(() => expect(cell("a2, white king")).toBeInTheDocument());
  });
});

describe("the score", () => {
  it("lists moves as their players write them, and goes to one that is clicked", async () => {
    const user = open("K^NR2rnk^ / L/l", "record");
    await user.click(button("Moves"));
    act(() => type("Nd Re"));
    const score = within(screen.getByRole("region", { name: "Score" }));
    await user.click(score.getByRole("button", { name: /^1\. ?N/ }));
    expect(field("FEEN")).toHaveValue("K^1RN1rnk^ / l/L");
    expect(screen.getByText("1. white knight from b to d")).toBeInTheDocument();
  });

  it("marks the current move after a change to a chapter that shares its moves", async () => {
    const user = open("K1k / A/a");
    const path = Array(21).fill(0);
    act(() => {
      for (const _ of path) pass();
      edit(duplicateChapter);
      goTo({ chapter: 1, path: [] });
      edit(setUp(toggleTurn));
    });
    await user.click(button("Moves"));
    const score = within(await screen.findByRole("region", { name: "Score" }));
    act(() => goTo({ chapter: 0, path }));
    expect(score.getByRole("button", { current: true })).toBe(score.getByRole("button", { name: /^21\./ }));
  });
});

describe("the keyboard and screen readers", () => {
  it("keep their place on a button that becomes disabled", async () => {
    const user = open("K2 / C/c");
    await user.click(button("Mirror"));
    await user.click(button("Undo"));
    expect(button("Undo")).toHaveFocus();
    expect(button("Undo")).toHaveAttribute("aria-disabled", "true");
    expect(button("Undo")).not.toHaveAttribute("disabled");
    await user.tab();
    expect(button("Undo")).toBeDisabled();
  });

  it("pick up another piece with Enter, and choose a promotion with the arrows", async () => {
    const user = open("7k^/P7/K^7/8/8/8/8/8 / C/c", "record");
    act(() => cell("a6, white king").focus());
    await user.keyboard("{Enter}{ArrowUp}{Enter}");
    expect(screen.getByText("Picked up white pawn")).toBeInTheDocument();
    await user.keyboard("{ArrowUp}{Enter}{ArrowRight}{Enter}");
    expect(cell("a8, white rook")).toHaveFocus();
  });

  it("are told of a change that has the same words as the last", async () => {
    const user = open("KQR3 / C/c");
    await user.click(button("Mirror"));
    const told = await screen.findByText("The position has changed");
    const first = told.textContent;
    await user.click(button("Clear the board"));
    await waitFor(() => expect(told.textContent).not.toBe(first));
    expect(told).toHaveTextContent(/^The position has changed$/);
  });

  it("are told of marks", async () => {
    const user = open("K2 / C/c", "mark");
    await user.click(cell("b, empty"));
    expect(await screen.findByText("green circle on b")).toBeInTheDocument();
    await user.click(cell("b, empty"));
    expect(await screen.findByText("1 mark removed, 0 left")).toBeInTheDocument();
  });
});

it("counts Othello's discs, and offers a forced pass", async () => {
  const user = open("8/8/8/8/8/Ss6/8/Ss6 / O/o", "record");
  act(() => type("c8"));
  expect(screen.getByText("White must pass")).toBeInTheDocument();
  expect(screen.getByRole("img", { name: "Black: 4 discs" })).toBeInTheDocument();
  expect(screen.getByRole("img", { name: "White: 1 disc" })).toBeInTheDocument();
  await user.click(button("Pass the turn"));
  expect(screen.getByText("Black to move")).toBeInTheDocument();
});

it("imports a record of several lines that is pasted into the FEEN field", async () => {
  const user = open("3 / C/c");
  await user.click(field("FEEN"));
  await user.paste("(;SZ[2]\n;B[aa])");
  await waitFor(() => expect(field("FEEN")).toHaveValue("S1/2 / g/G"));
});
