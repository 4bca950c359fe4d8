import type { ReactElement, ReactNode } from "react";

/** A dialog's main buttons, which stay in view while the rest scrolls. */
export function Footer({ children }: { readonly children: ReactNode }): ReactElement {
  return (
    <div className="sticky -bottom-4 -mx-4 -mb-4 flex flex-wrap items-center justify-end gap-2 bg-panel px-4 pt-2 pb-4">
      {children}
    </div>
  );
}
