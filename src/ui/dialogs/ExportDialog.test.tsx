import { render, screen } from "@testing-library/react";
import userEvent from "@testing-library/user-event";
import { expect, it } from "vitest";
import { openDialog } from "../../store/dialog.ts";
import { draftOf, firstChapter } from "../../store/editor/draft.ts";
import { resume } from "../../store/editor/editor.ts";
import ExportDialog from "./ExportDialog.tsx";

it("calls an untitled chapter that was chosen in the table by its number in the study", async () => {
  resume(draftOf({ title: "", chapters: [firstChapter(), firstChapter(), firstChapter()] }));
  openDialog("export", { chapters: [2] });
  render(<ExportDialog />);
  await userEvent.selectOptions(screen.getByRole("combobox", { name: "Format" }), "feen");
  expect(await screen.findByText("FEEN holds one chapter, so this is Chapter 3.")).toBeInTheDocument();
});
