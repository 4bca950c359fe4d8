import { Check, Copy, X } from "lucide-react";
import { type ComponentProps, type ReactElement, useState } from "react";
import { Button } from "./Button.tsx";

interface Props extends Pick<ComponentProps<typeof Button>, "look" | "disabled"> {
  readonly label?: string;
  readonly text: string | (() => string);
  /** Copies something other than the text. */
  readonly write?: () => Promise<void>;
}

export function CopyButton({ label = "Copy", text, write, ...rest }: Props): ReactElement {
  const [copied, setCopied] = useState<boolean>();
  const copy = async (): Promise<void> => {
    try {
      await (write?.() ?? navigator.clipboard.writeText(typeof text === "string" ? text : text()));
      setCopied(true);
    } catch {
      setCopied(false);
    }
    setTimeout(() => setCopied(undefined), 1500);
  };
  const [icon, shown] = copied === undefined ? [Copy, label] : copied ? [Check, "Copied"] : [X, "Not allowed to copy"];
  return <Button label={shown} icon={icon} aria-live="polite" onClick={copy} {...rest} />;
}
