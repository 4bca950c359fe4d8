import { render, screen, within } from "@testing-library/react";
import userEvent from "@testing-library/user-event";
import { beforeAll, expect, it } from "vitest";
import { loadReferee } from "../../store/editor/moment.ts";
import { begin, feen } from "../../testing/play.ts";
import { Recording } from "../panels/moves/Recording.tsx";
import { Score } from "../panels/moves/Score.tsx";
import ImportDialog from "./ImportDialog.tsx";
import SettingsDialog from "./SettingsDialog.tsx";

beforeAll(loadReferee);

const KING_OR_ROOK = "4k^3/8/8/8/8/8/R7/4K^3 / C/c";

it("shows and takes moves with the letters chosen in Settings", async () => {
  const user = userEvent.setup();
  begin(KING_OR_ROOK, "record");
  render([<SettingsDialog key="settings" />, <Recording key="recording" />, <Score key="score" />]);
  const letters = screen.getByRole("combobox", { name: "Chess piece letters" });
  await user.selectOptions(letters, "French");
  await user.type(screen.getByRole("textbox"), "Re2{Enter}");
  expect(feen()).toBe("4k^3/8/8/8/8/8/R3K^3/8 / c/C");
  const score = within(screen.getByRole("region", { name: "Score" }));
  expect(score.getByText("Re2")).toBeInTheDocument();
  await user.selectOptions(letters, "Russian");
  expect(score.getByText("Крe2")).toBeInTheDocument();
});

it("imports moves with the letters that overrule detection", async () => {
  const user = userEvent.setup();
  begin(KING_OR_ROOK, "record");
  render(<ImportDialog />);
  await user.type(screen.getByRole("textbox", { name: "Notation" }), "1. Re2");
  await user.selectOptions(screen.getByRole("combobox", { name: "Piece letters" }), "French");
  await expect.poll(() => screen.getByRole("button", { name: "Import" })).toBeEnabled();
  await user.click(screen.getByRole("button", { name: "Import" }));
  expect(feen()).toBe("4k^3/8/8/8/8/8/R3K^3/8 / c/C");
});
