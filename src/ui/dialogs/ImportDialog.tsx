import { FileUp, X } from "lucide-react";
import { type ReactElement, useMemo, useState } from "react";
import { FORMATS, isDetectable } from "../../formats/list.ts";
import { LANGUAGE_NAMES } from "../../games/piece-letters.ts";
import { ownGamesOf } from "../../games/variants/families.ts";
import { ALL_GAMES } from "../../games/variants/list.ts";
import { closeDialog, useDialog } from "../../store/dialog.ts";
import { getDraft } from "../../store/editor/editor.ts";
import { counted } from "../../store/editor/wording.ts";
import { accept, type Destination } from "../../store/importing/accept.ts";
import { importCodes, isBackup, openFiles, titleOfFile } from "../../store/importing/importing.ts";
import { inputOf } from "../../store/importing/input.ts";
import { type EarlyReading, readForPreview } from "../../store/importing/preview.ts";
import { type Reading, type ReadingOptions, readFor } from "../../store/importing/reading.ts";
import { hasCodes } from "../../store/results/code-text.ts";
import { Button } from "../kit/Button.tsx";
import { Dialog } from "../kit/Dialog.tsx";
import { Row } from "../kit/Section.tsx";
import type { Option } from "../kit/Segmented.tsx";
import { Select } from "../kit/Select.tsx";
import { type Task, useAsync } from "../kit/useAsync.ts";
import { FileButton } from "./FileButton.tsx";
import { Footer } from "./Footer.tsx";
import { ImportPreview } from "./ImportPreview.tsx";
import { LONGEST_EDITED, NotationField } from "./NotationField.tsx";
import { StartField } from "./StartField.tsx";

type Overrule = "from" | "game" | "language" | "encoding" | "movesFrom";

const ENCODINGS = "UTF-8 UTF-16LE UTF-16BE Windows-1252 Windows-1251 Shift_JIS EUC-JP GBK Big5 EUC-KR".split(" ");

const OVERRULES: Readonly<Record<Overrule, readonly [label: string, options: readonly Option<string>[]]>> = {
  from: ["Format", FORMATS.filter(isDetectable).map(({ name, label }) => [name, label])],
  game: ["Game", ALL_GAMES.map(({ name }) => [name, name])],
  language: ["Piece letters", Object.entries(LANGUAGE_NAMES)],
  encoding: ["Encoding", ENCODINGS.map((name) => [name, name])],
  movesFrom: [
    "Moves start from",
    [
      ["cursor", "The current position"],
      ["start", "The chapter's start"],
    ],
  ],
};

export default function ImportDialog(): ReactElement {
  const { input } = useDialog();
  const [text, setText] = useState(typeof input === "string" ? input : "");
  const [file, setFile] = useState(input instanceof File ? input : undefined);
  const [options, setOptions] = useState<ReadingOptions>({});
  const source = file ?? (text.trim() === "" ? undefined : text);
  const task = useMemo((): Task<Reading, EarlyReading> | undefined => {
    if (!source) return undefined;
    const read = async (more: ReadingOptions): Promise<Reading> =>
      readFor(getDraft(), await inputOf(source), { ...options, ...more });
    return (signal, onProgress, onEarly) => readForPreview(read, { signal, onProgress }, onEarly);
  }, [source, options]);
  const result = useAsync(task);
  const reading = result.pending ? undefined : result.value;
  const canImport = (reading ?? result.early) !== undefined;

  const takeFile = (taken: File | undefined): void => {
    if (taken && isBackup(taken)) {
      closeDialog();
      void openFiles([taken]);
      return;
    }
    setFile(taken);
    setOptions({ ...options, encoding: undefined, start: undefined });
  };
  const take = (destination: Destination): void => {
    if (reading) accept(reading, destination);
    else void result.early?.importInto(destination);
    closeDialog();
  };
  const ownGames = useMemo(() => {
    const names = new Set(ownGamesOf(getDraft().study).map(({ name }) => name));
    return [...names]
      .filter((name) => !ALL_GAMES.some((game) => game.name === name))
      .map((name): Option<string> => [name, name]);
  }, []);
  const overrule = (name: Overrule, more: readonly Option<string>[] = []): ReactElement => (
    <Row caption={OVERRULES[name][0]}>
      <Select<string | undefined>
        label={OVERRULES[name][0]}
        options={[[undefined, "Automatic"], ...more, ...OVERRULES[name][1]]}
        value={options[name]}
        onChange={(value) => setOptions({ ...options, [name]: value })}
      />
    </Row>
  );

  return (
    <Dialog title="Import" size="wide">
      {/* biome-ignore lint/a11y/noStaticElementInteractions: dropping is another way to use the file button */}
      <div
        className="grid gap-4 sm:grid-cols-[minmax(0,1fr)_20rem]"
        onDrop={(event) => {
          if (event.dataTransfer.files.length === 0) return;
          // A folder is left to the page, which opens it as a study.
          if (event.dataTransfer.items[0]?.webkitGetAsEntry()?.isDirectory) return closeDialog();
          event.preventDefault();
          takeFile(event.dataTransfer.files[0]);
        }}
      >
        <div className="flex min-w-0 flex-col gap-2 [&_select]:w-44">
          {file || text.length > LONGEST_EDITED ? (
            <div className="flex min-h-24 flex-1 items-center justify-center gap-2 rounded-md bg-well px-3">
              <span className="truncate font-medium">
                {file?.name ?? `Pasted text, ${counted(text.length, "character")}`}
              </span>
              <Button
                label={result.pending ? "Cancel" : `Remove the ${file ? "file" : "text"}`}
                icon={X}
                onClick={() => (file ? takeFile(undefined) : setText(""))}
              />
            </div>
          ) : (
            <NotationField text={text} onChange={(value) => (hasCodes(value) ? importCodes(value) : setText(value))} />
          )}
          <FileButton label="Choose a file" icon={FileUp} onChoose={takeFile} />
          {source && (
            <StartField
              source={source}
              from={options.from}
              start={options.start}
              onChange={(start) => setOptions({ ...options, start })}
            />
          )}
          {overrule("from")}
          {overrule("game", ownGames)}
          {overrule("language")}
          {file && overrule("encoding")}
          {(result.value?.base || options.movesFrom) && overrule("movesFrom")}
        </div>
        <ImportPreview {...result} />
      </div>
      <Footer>
        <Button
          label="Open as a new study"
          disabled={!canImport}
          onClick={() => take({ title: file ? titleOfFile(file) : "" })}
        />
        <Button label="Import" look="primary" disabled={!canImport} onClick={() => take("here")} />
      </Footer>
    </Dialog>
  );
}
