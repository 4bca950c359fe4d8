import { Download, Printer } from "lucide-react";
import { type ReactElement, useEffect, useMemo, useState } from "react";
import type { Chapter } from "../../core/study.ts";
import { endOfLine } from "../../core/tree.ts";
import type { Format } from "../../formats/format.ts";
import { FORMATS } from "../../formats/list.ts";
import { fitsChapter, type WriteOptions } from "../../formats/write.ts";
import { gameOf } from "../../games/lookup.ts";
import { useDialog } from "../../store/dialog.ts";
import { download, fileNameOf } from "../../store/download.ts";
import { titleOf } from "../../store/editor/chapter-summary.ts";
import { type Draft, START } from "../../store/editor/draft.ts";
import { useEditor } from "../../store/editor/editor.ts";
import { counted } from "../../store/editor/wording.ts";
import { refuse, sentenceOf } from "../../store/messages.ts";
import { likelyFormats, rememberFormat } from "../../store/sharing/likely-format.ts";
import { Button } from "../kit/Button.tsx";
import { Check } from "../kit/Check.tsx";
import { CopyButton } from "../kit/CopyButton.tsx";
import { Dialog } from "../kit/Dialog.tsx";
import { Remarks } from "../kit/Remarks.tsx";
import { Scope } from "../Scope.tsx";
import { optionsFor, useChoices } from "./export/choices.ts";
import { FormatList } from "./export/FormatList.tsx";
import { Options } from "./export/Options.tsx";
import { PicturePreview } from "./export/PicturePreview.tsx";
import { endPrinting, print } from "./export/print.ts";
import { StartPosition } from "./export/StartPosition.tsx";
import { useExport } from "./export/useExport.ts";
import { Flaws } from "./Flaws.tsx";
import { Footer } from "./Footer.tsx";

/** More than this is slow to lay out, and nobody reads it. Copy and Download take all of it. */
const LONGEST_PREVIEW = 100_000;
const SHIFT_JIS = "shift_jis";

/** The study and the cursor in it. If chapters were chosen in the table, the study has only those. */
function useExported(indices: readonly number[] | undefined): Pick<Draft, "study" | "cursor"> {
  const draft = useEditor((editor) => editor.draft);
  return useMemo(() => {
    if (!indices) return draft;
    const chapters = indices.map((index) => draft.study.chapters[index] as Chapter);
    return { study: { ...draft.study, chapters }, cursor: START };
  }, [draft, indices]);
}

export default function ExportDialog(): ReactElement {
  const chosen = useDialog(({ chapters }) => chapters);
  const { study, cursor } = useExported(chosen);
  const chapter = study.chapters[cursor.chapter] as Chapter;
  const subject = chosen ? study.chapters : [chapter];
  const formats = FORMATS.filter((format) => format.carries && fitsChapter(format, chapter));
  const [name, setName] = useState(() =>
    likelyFormats(subject).find((likely) => formats.some(({ name }) => name === likely)),
  );
  const [wantsAll, setWantsAll] = useState(true);
  const [wantsPrint, setWantsPrint] = useState(false);
  const [wantsLegacy, setWantsLegacy] = useState(false);
  const format = formats.find((candidate) => candidate.name === name) ?? (FORMATS[0] as Format);
  const holdsMany = format.carries?.includes("chapters") === true;
  const whole = holdsMany && wantsAll;
  const offersLegacy = format.encodings?.includes(SHIFT_JIS) === true;
  const encoding = offersLegacy && wantsLegacy ? SHIFT_JIS : undefined;
  const [choices, changeChoices] = useChoices(format);
  const groups = useMemo(() => optionsFor(format, whole ? study.chapters : [chapter]), [format, whole, study, chapter]);
  const only = useMemo(() => chosen ?? (whole ? undefined : [cursor.chapter]), [chosen, whole, cursor]);
  const choose = (wanted: string): void => {
    rememberFormat(subject, wanted);
    setWantsPrint(false);
    setName(wanted);
  };

  const options = useMemo((): WriteOptions => {
    const animated = format.shows === "picture" && format.carries?.includes("moves");
    const at = animated ? endOfLine(chapter.root, cursor.path) : cursor.path;
    return { ...choices, encoding, ...(!whole && { chapter: cursor.chapter + 1, at }) };
  }, [choices, encoding, whole, format, chapter, cursor]);
  const { result, error, preview, state, progress, cancel, restart } = useExport(study, format.name, options);
  const output = result?.output;
  const text = typeof output === "string" ? output : encoding && output ? new TextDecoder(encoding).decode(output) : "";
  // KIF's and KI2's last extensions are those that Japanese programs read as Shift_JIS.
  const extension = format.extensions.at(encoding ? -1 : 0) ?? ".txt";
  const fileName = fileNameOf(whole ? study.title || chapter.title : chapter.title || study.title, extension);
  const movesless = format.movesOnly && chapter.root.children.length === 0;
  const drawn = format.shows === "picture" || extension === ".pdf";
  const isWebPage = extension === ".html";

  // A notation has no pages of its own, so Print first turns to the document that fits.
  const startPrinting = (): void => {
    if (!drawn || format.name === "gif") setName(subject.every(({ puzzle }) => puzzle) ? "worksheet" : "pdf");
    setWantsPrint(true);
  };
  useEffect(() => {
    if (!wantsPrint || state !== "done") return;
    setWantsPrint(false);
    if (preview) print(preview, format.shows === "document").catch(refuse);
  }, [wantsPrint, state, preview, format]);
  useEffect(() => endPrinting, []);

  return (
    <Dialog title="Export" size="large">
      <div className="grid flex-1 gap-x-4 gap-y-2 max-md:content-start md:min-h-0 md:grid-cols-[12rem_minmax(0,1fr)]">
        <FormatList formats={formats} game={gameOf(chapter.start, chapter.game)} chosen={format} onChange={choose} />
        <div className="flex min-w-0 gap-4 max-lg:flex-col md:min-h-0 md:max-lg:overflow-y-auto">
          <div className="flex min-w-0 flex-1 flex-col gap-2 md:min-h-96 lg:min-h-0">
            <p className="text-muted">{format.summary}.</p>
            {chosen ? (
              <p>
                {holdsMany
                  ? `${counted(subject.length, "chosen chapter")}.`
                  : `${format.label} holds one chapter, so this is ${titleOf(chapter, chosen[0] ?? 0)}.`}
              </p>
            ) : (
              holdsMany && <Scope label="What to export" value={wantsAll} onChange={setWantsAll} />
            )}
            {drawn ? (
              <PicturePreview key={format.name} preview={preview} />
            ) : format.knownByExtension || isWebPage ? (
              <p className="flex min-h-44 flex-1 items-center justify-center rounded-md bg-well p-4 text-center text-muted">
                {output &&
                  (isWebPage
                    ? "One file, which opens in any browser. Download it, and send it to your pupils."
                    : `A binary file of ${counted(output.length, "byte")}`)}
              </p>
            ) : (
              <textarea
                readOnly
                aria-label="Output"
                className="field min-h-44 flex-1 resize-none break-all py-2 font-mono text-xs lg:min-h-44 lg:text-xs"
                wrap={text.trim().includes("\n") ? "off" : "soft"}
                value={text.length > LONGEST_PREVIEW ? `${text.slice(0, LONGEST_PREVIEW)}…` : text}
              />
            )}
            {format.movesOnly && <StartPosition chapter={chapter} />}
            {offersLegacy && (
              <Check label="Shift_JIS, for older programs" checked={wantsLegacy} onChange={setWantsLegacy} />
            )}
            {error !== undefined && (
              <p role="alert" className="wrap-anywhere text-danger">
                {sentenceOf(error)}
              </p>
            )}
            {format.carries?.includes("moves") && <Flaws only={only} />}
            <Remarks label="Notes" lines={result?.notes ?? []} />
          </div>
          {groups.length > 0 && (
            <Options key={format.name} format={format.name} {...{ groups, choices }} onChange={changeChoices} />
          )}
        </div>
      </div>
      <Footer>
        {state === "writing" && progress !== undefined && (
          <>
            <progress aria-label="Writing" className="w-16 flex-1" value={progress} />
            <Button label="Cancel" onClick={cancel} />
          </>
        )}
        {state === "cancelled" && <Button label="Start again" onClick={restart} />}
        {movesless && <Button label="Use FEEN instead" onClick={() => choose("feen")} />}
        {format.movesOnly && !movesless && <Button label="With the start, as PCN" onClick={() => choose("pcn")} />}
        {!isWebPage && <Button label="Print" icon={Printer} disabled={wantsPrint} onClick={startPrinting} />}
        {extension === ".png" && <CopyButton content={output ?? ""} disabled={!output} />}
        {(!drawn || extension === ".svg") && !format.knownByExtension && (
          <CopyButton content={text} disabled={text === ""} />
        )}
        <Button
          label="Download"
          icon={Download}
          look="primary"
          disabled={!output}
          onClick={() => output && download(fileName, output)}
        />
      </Footer>
    </Dialog>
  );
}
