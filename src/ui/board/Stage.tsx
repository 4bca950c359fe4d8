import type { ReactElement } from "react";
import { opponent } from "../../core/side.ts";
import { useEquipment } from "../../store/editor/editor.ts";
import { onDemand } from "../kit/onDemand.tsx";
import { useSize } from "../kit/useSize.ts";
import { Board } from "./Board.tsx";
import { Status } from "./Status.tsx";
import { Table, useStandLayout, widthWithStands } from "./Table.tsx";
import { useCamera } from "./useCamera.ts";
import { ViewButtons } from "./ViewButtons.tsx";
import { useBottom, useCurrentBackdrop } from "./view.ts";

const Announcer = onDemand(() => import("./Announcer.tsx"));
const LayerControls = onDemand(() => import("./LayerControls.tsx"));
const PlayerName = onDemand(() => import("./PlayerName.tsx"));

interface Props {
  /** On an upright phone, leaves room for a comment under the board, even if the board then cannot fill the width. */
  readonly roomBelow?: boolean;
  /** Leaves out whose turn it is, where that is said elsewhere or nobody may move. */
  readonly hidesTurn?: boolean;
}

/** The board between the two players and their hands, as large as the window allows. */
export function Stage({ roomBelow = false, hidesTurn = false }: Props): ReactElement {
  const [gauge, space] = useSize();
  const standLayout = useStandLayout(space);
  const backdrop = useCurrentBackdrop(standLayout.room);
  const camera = useCamera(backdrop.layout, standLayout.room);
  const bottom = useBottom();
  const isCube = useEquipment().shape.length === 3;
  // The bars are as wide as the board. Their height is fixed, or it and the board's size would depend on each other.
  const bar = { width: `clamp(min(100%, 30rem), ${widthWithStands(standLayout, camera.size)}px, 100%)` };
  const uprightHeight = roomBelow
    ? isCube
      ? "upright:h-[max(16rem,100svh-17.5rem)]"
      : "upright:h-[max(16rem,100svh-15rem)]"
    : "upright:h-[max(18rem,100svh-16rem)] max-sm:portrait:min-h-[calc(112vw+7rem)]";
  return (
    <>
      <div className="mx-auto flex h-8 shrink-0 items-center gap-2 upright:px-2" style={bar}>
        <PlayerName side={opponent(bottom)} />
        <Status hidesTurn={hidesTurn} />
      </div>
      <div className="relative flex min-h-0 flex-1 items-center justify-center upright:flex-none upright:overflow-x-clip">
        <div className="invisible absolute inset-0 overflow-hidden">
          <div ref={gauge} className={`h-full ${uprightHeight}`} />
        </div>
        <Table standLayout={standLayout} size={camera.size}>
          <Board {...{ backdrop, camera }} />
        </Table>
      </div>
      <Announcer />
      <div className="mx-auto flex h-10 shrink-0 items-center upright:pl-2 lg:h-9" style={bar}>
        <PlayerName side={bottom} />
        <ViewButtons camera={camera} />
      </div>
      {isCube && (
        <div className="flex h-10 shrink-0 items-start justify-center lg:h-9">
          <LayerControls />
        </div>
      )}
    </>
  );
}
