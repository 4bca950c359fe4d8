// What jsdom lacks, and a fresh page for every test.
import "@testing-library/jest-dom/vitest";
import { cleanup, configure } from "@testing-library/react";
import { afterEach, beforeAll, beforeEach, vi } from "vitest";
import { closeDialog } from "../store/dialog.ts";
import { blankDraft } from "../store/editor/draft.ts";
import { resume } from "../store/editor/editor.ts";
import { useTool } from "../store/editor/tool.ts";
import { useSettings } from "../store/settings.ts";
import { preloadEverything } from "../ui/kit/onDemand.tsx";

vi.stubGlobal(
  "ResizeObserver",
  class {
    observe() {}
    disconnect() {}
  },
);
vi.stubGlobal("matchMedia", () => ({ matches: true, addEventListener() {} }));

HTMLCanvasElement.prototype.getContext = () => null;
Element.prototype.scrollIntoView = () => undefined;
HTMLDialogElement.prototype.showModal = function showModal() {
  this.open = true;
};
HTMLDialogElement.prototype.close = function close() {
  this.open = false;
};

// The usual second is too little on a busy machine.
configure({ asyncUtilTimeout: 20_000 });

beforeAll(preloadEverything);
beforeEach(() => {
  useTool.setState(useTool.getInitialState());
  useSettings.setState(useSettings.getInitialState());
  closeDialog();
  resume(blankDraft());
});
afterEach(cleanup);
