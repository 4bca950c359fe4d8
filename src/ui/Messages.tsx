import { X } from "lucide-react";
import { type ReactElement, useEffect } from "react";
import { type Message, post, tell, useMessages } from "../store/messages.ts";
import { Button } from "./kit/Button.tsx";
import { Remarks } from "./kit/Remarks.tsx";

const NOTICE_MILLISECONDS = 4000;

interface Props {
  /** A small screen shows quiet messages in the page's flow, and only urgent ones at its foot. */
  readonly only?: "quiet" | "urgent";
}

export function Messages({ only }: Props): ReactElement {
  const { latest, pinned } = useMessages();
  useEffect(() => {
    if (latest?.kind !== "notice" || latest.details?.length || latest.actions) return;
    // A longer text takes longer to read.
    const timer = setTimeout(() => tell(undefined), NOTICE_MILLISECONDS + 40 * latest.text.length);
    return () => clearTimeout(timer);
  }, [latest]);

  const all = [
    ...Object.entries(pinned).map(([topic, message]) => ({ topic, message, close: () => post(topic, undefined) })),
    { topic: "", message: latest, close: () => tell(undefined) },
  ].filter(({ message }) => !only || (only === "quiet") === !!message?.quiet);
  const shown = (kind: Message["kind"]): (ReactElement | false)[] =>
    all.map(({ topic, message, close }) => message?.kind === kind && <Card key={topic} {...{ message, close }} />);
  return (
    <div
      data-messages
      className={`relative max-h-[60dvh] shrink-0 overflow-y-auto ${only === "urgent" ? "has-[p]:px-2 has-[p]:pb-2" : ""} ${only === "quiet" ? "-mt-2" : ""}`}
    >
      {shown("alert")}
      <div role="status">{shown("notice")}</div>
    </div>
  );
}

function Card({ message, close }: { readonly message: Message; readonly close: () => void }): ReactElement {
  const { kind, text, details = [], progress, actions: own = [] } = message;
  // Beside Cancel, a cross would not say whether the work goes on.
  const actions = progress === undefined ? own : [...own, { label: "Hide this message", run: close }];
  return (
    <div
      className={`mt-2 flow-root rounded-lg border border-l-4 bg-panel py-2 pr-2 pl-2.5 ${kind === "alert" ? "border-l-danger" : "border-l-accent"}`}
    >
      {progress === undefined && (
        <span className="float-right -mt-1.5 -mr-1.5 -mb-2">
          <Button label="Dismiss" icon={X} look="icon" onClick={close} />
        </span>
      )}
      <p role={kind === "alert" ? "alert" : undefined} className="wrap-anywhere">
        {text}
      </p>
      <div className="clear-both space-y-2 not-empty:pt-2">
        {progress !== undefined && <progress aria-label={text} className="w-full" value={progress} />}
        <Remarks label="Details" lines={details} />
        {actions.length > 0 && (
          <div className="flex flex-wrap gap-1.5 *:max-w-full">
            {actions.map(({ label, run }) => (
              <Button key={label} label={label} onClick={run} />
            ))}
          </div>
        )}
      </div>
    </div>
  );
}
