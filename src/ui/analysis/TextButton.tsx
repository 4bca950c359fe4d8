import type { ReactElement } from "react";

/** A button that fits into a line of small print. */
export function TextButton({ label, onClick }: { readonly label: string; readonly onClick: () => void }): ReactElement {
  return (
    <button
      type="button"
      className="h-7 shrink-0 rounded-md px-2 font-medium text-accent hover:bg-well"
      onClick={onClick}
    >
      {label}
    </button>
  );
}
