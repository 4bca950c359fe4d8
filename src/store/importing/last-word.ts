// How a long import ended. The user may be stepping through a game by then, and a step clears a passing message. So this
// one stays up, until the next import or until another study is opened.
import { getDraft, useEditor } from "../editor/editor.ts";
import { type Message, post } from "../messages.ts";

let unsubscribe: (() => void) | undefined;

/** Puts the message up, or with undefined takes it down. It also goes once `holds` is false. */
export function postLastWord(message: Message | undefined, holds = (): boolean => true): void {
  const { id } = getDraft();
  unsubscribe?.();
  unsubscribe =
    message &&
    useEditor.subscribe(({ draft }) => {
      if (draft.id !== id || !holds()) postLastWord(undefined);
    });
  post("arrival", message);
}
