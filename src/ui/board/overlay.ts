import type { ComponentType } from "react";
import { create } from "zustand";
import type { Backdrop } from "../../diagram/backdrop.ts";

/**
 * What a panel of the editor draws over the pieces for as long as it is open. The board does not import it, so the
 * exported player, which has the board and all its imports in one file, does not carry it.
 */
export const useOverlay = create<{ readonly Overlay?: ComponentType<{ readonly backdrop: Backdrop }> }>(() => ({}));
