import type { ComponentProps, ReactElement } from "react";

/** A button that fits into a row of small print. */
export function TextButton({ label, ...rest }: { readonly label: string } & ComponentProps<"button">): ReactElement {
  return (
    <button type="button" className="shrink-0 rounded-md px-2 font-medium text-accent hover:bg-well" {...rest}>
      {label}
    </button>
  );
}
