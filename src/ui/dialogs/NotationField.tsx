import type { ClipboardEvent, ReactElement } from "react";

/** A browser lays out all of a text area at once, which for a large collection freezes the page for minutes. */
export const LONGEST_EDITED = 100_000;

interface Props {
  readonly text: string;
  readonly onChange: (text: string) => void;
}

/** Where notation is typed or pasted. A paste that is too long to edit goes to `onChange` without entering the field. */
export function NotationField({ text, onChange }: Props): ReactElement {
  const onPaste = (event: ClipboardEvent<HTMLTextAreaElement>): void => {
    const pasted = event.clipboardData.getData("text/plain");
    if (pasted.length <= LONGEST_EDITED) return;
    event.preventDefault();
    const { selectionStart, selectionEnd } = event.currentTarget;
    onChange(text.slice(0, selectionStart) + pasted + text.slice(selectionEnd));
  };
  return (
    <textarea
      data-autofocus
      aria-label="Notation"
      placeholder="Paste a position, a game or a list of moves, in any notation"
      className="field min-h-32 flex-1 resize-none py-2 font-mono"
      spellCheck={false}
      value={text}
      onPaste={onPaste}
      onChange={({ target }) => onChange(target.value)}
    />
  );
}
