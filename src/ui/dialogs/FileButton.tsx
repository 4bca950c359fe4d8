import type { LucideIcon } from "lucide-react";
import { type ReactElement, useRef } from "react";
import { Button } from "../kit/Button.tsx";

interface Props {
  readonly label: string;
  readonly icon: LucideIcon;
  readonly onChoose: (file: File) => void;
}

export function FileButton({ onChoose, ...button }: Props): ReactElement {
  const picker = useRef<HTMLInputElement>(null);
  return (
    <>
      <Button {...button} onClick={() => picker.current?.click()} />
      <input
        ref={picker}
        type="file"
        hidden
        onChange={({ target }) => {
          const file = target.files?.[0];
          if (file) onChoose(file);
          // Otherwise choosing the same file again would be no change.
          target.value = "";
        }}
      />
    </>
  );
}
