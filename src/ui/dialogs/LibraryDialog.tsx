import { Archive, ArchiveRestore, Plus } from "lucide-react";
import { type ReactElement, useState } from "react";
import { TabiyaError } from "../../core/error.ts";
import { folded } from "../../store/collection/search.ts";
import { closeDialog, useDialog } from "../../store/dialog.ts";
import { download } from "../../store/download.ts";
import { backUp, backupName, restoreBackup } from "../../store/library/backup.ts";
import { EVICTION, isProtected } from "../../store/library/persistence.ts";
import { causeOf } from "../../store/library/rescue.ts";
import { listStudies, newStudy } from "../../store/library/studies.ts";
import { type Message, sentenceOf } from "../../store/messages.ts";
import { Button } from "../kit/Button.tsx";
import { Dialog } from "../kit/Dialog.tsx";
import { Remarks } from "../kit/Remarks.tsx";
import { Segmented } from "../kit/Segmented.tsx";
import { useAsync } from "../kit/useAsync.ts";
import { FileButton } from "./FileButton.tsx";
import { LibraryExamples } from "./LibraryExamples.tsx";
import { LibraryRow, nameOf } from "./LibraryRow.tsx";

const ROWS_AT_A_TIME = 40;
/** Backing up or restoring a large study takes seconds. */
const WORKING: Message = { kind: "notice", text: "Working…" };
const UNNOTICED_MILLISECONDS = 400;

const alertOf = (error: unknown): Message => ({ kind: "alert", text: sentenceOf(new TabiyaError(causeOf(error))) });

export default function LibraryDialog(): ReactElement {
  // A new task lists the library again.
  const [list, setList] = useState(() => listStudies);
  const { entries, failure } = useAsync(list).value ?? {};
  const [outcome, setOutcome] = useState<Message>();
  const [shelf, setShelf] = useState<"studies" | "deleted" | "examples">(
    useDialog().name === "examples" ? "examples" : "studies",
  );
  const [query, setQuery] = useState("");
  const [most, setMost] = useState(ROWS_AT_A_TIME);
  const { value: kept = true } = useAsync(isProtected);

  const act = async (action: () => Promise<Message | undefined>): Promise<void> => {
    setOutcome(undefined);
    const slow = setTimeout(setOutcome, UNNOTICED_MILLISECONDS, WORKING);
    setOutcome(await action().catch(alertOf));
    clearTimeout(slow);
    setList(() => () => listStudies());
  };
  const create = (): void => {
    newStudy();
    closeDialog();
  };

  const binned = entries?.filter(({ deleted }) => deleted).length ?? 0;
  const words = folded(query).split(/\s+/);
  const matches = (text: string): boolean => words.every((word) => folded(text).includes(word));
  const inBin = shelf === "deleted";
  const found = (entries ?? []).filter(
    (entry) => Boolean(entry.deleted) === inBin && matches(`${nameOf(entry)} ${entry.game ?? ""}`),
  );
  const shelves = [
    ["studies", "Studies"],
    ["examples", "Examples"],
    ["deleted", binned > 0 ? `Deleted (${binned})` : "Deleted"],
  ] as const;
  const empty = inBin ? "Deleted studies wait here, and can be restored." : "Whatever you edit is saved here.";
  const message = outcome ?? (failure === undefined ? undefined : alertOf(failure));

  return (
    <Dialog title="Library" size="medium">
      <div className="flex flex-wrap gap-2 max-sm:*:first:basis-full">
        <Segmented<typeof shelf> label="Shelf" options={shelves} value={shelf} onChange={setShelf} />
        <input
          type="search"
          aria-label="Search the library"
          placeholder="Search"
          className="field w-32 flex-1"
          value={query}
          onChange={(event) => setQuery(event.target.value)}
        />
        <Button label="New study" icon={Plus} look="primary" onClick={create} />
      </div>
      <div className="h-80 min-h-24 overflow-y-auto border-y py-1">
        {shelf === "examples" ? (
          <LibraryExamples matches={matches} />
        ) : (
          <>
            <ul aria-label={inBin ? "Deleted studies" : "Studies"}>
              {found.slice(0, most).map((entry) => (
                <LibraryRow key={entry.id} {...{ entry, act }} />
              ))}
            </ul>
            {found.length > most && <Button label="Show more" onClick={() => setMost(most + ROWS_AT_A_TIME)} />}
            {entries && found.length === 0 && (
              <p className="p-8 text-center text-muted">{query.trim() ? "No study has those words." : empty}</p>
            )}
          </>
        )}
      </div>
      {message && (
        <p
          role={message.kind === "alert" ? "alert" : "status"}
          className={message.kind === "alert" ? "text-danger" : ""}
        >
          {message.text}
          {message === WORKING && <progress aria-label="Working" className="ml-2 align-middle" />}
        </p>
      )}
      <Remarks label="Details" lines={message?.details ?? []} />
      <div className="flex flex-wrap items-center justify-end gap-2">
        <p className="flex-1 basis-56 text-muted text-xs">
          {kept ? "Studies are kept only in this browser, and go if its data is cleared." : EVICTION} A backup is one
          file with all of them.
        </p>
        <div className="flex gap-2">
          <Button
            label="Back up"
            icon={Archive}
            onClick={() => act(async () => void download(backupName(), await backUp()))}
          />
          <FileButton
            label="Restore a backup"
            icon={ArchiveRestore}
            onChoose={(file) => act(() => restoreBackup(file))}
          />
        </div>
      </div>
    </Dialog>
  );
}
