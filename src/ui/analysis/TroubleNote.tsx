import type { ReactElement, ReactNode } from "react";
import { reloadForEngine, type Trouble } from "../../store/analysis/state.ts";
import { Button } from "../kit/Button.tsx";

interface Props {
  readonly trouble: Trouble;
  /** If absent, trying again is not offered. */
  readonly retry?: () => void;
  /** More buttons. */
  readonly children?: ReactNode;
}

/** Why there is no analysis, and what can be done about it. */
export function TroubleNote({ trouble: { text, remedy }, retry, children }: Props): ReactElement {
  return (
    <div className="space-y-1.5 px-1 pb-2">
      <p
        role={remedy ? "alert" : "status"}
        className={`wrap-anywhere ${remedy === "retry" ? "text-danger" : "text-muted"}`}
      >
        {text}
      </p>
      <div className="flex gap-1.5 empty:hidden">
        {remedy === "reload" && <Button label="Reload the page" onClick={reloadForEngine} />}
        {remedy === "retry" && retry && <Button label="Try again" onClick={retry} />}
        {children}
      </div>
    </div>
  );
}
