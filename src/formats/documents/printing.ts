// What a booklet and a worksheet share: their progress, and the last step, from laid-out pages to a PDF.
import { headerOf } from "../../core/study.ts";
import { pageOf } from "../../diagram/pages/flow.ts";
import { type Matter, type Page, pictureOfPage } from "../../diagram/pages/page.ts";
import type { Paper } from "../../diagram/pages/paper.ts";
import type { Typeface } from "../../diagram/type/typeface.ts";
import type { Progress, WriteContext } from "../format.ts";
import { joined } from "../pictures/bytes.ts";

/** Progress through one of the three stages of the work: telling, laying out and writing. */
export const stage =
  (progress: Progress, index: 0 | 1 | 2): Progress =>
  (fraction) =>
    progress((index + fraction) / 3);

export async function printed(
  matters: readonly Matter[],
  paper: Paper,
  typeface: Typeface,
  context: WriteContext,
): Promise<Uint8Array> {
  const { study, chapter, platform } = context;
  const pages = matters.map((matter, index) => pageOf(matter, index + 1, paper, typeface));
  platform.preview?.({ count: pages.length, pictureAt: (index) => pictureOfPage(pages[index] as Page) });
  const { pdfOf } = await import("../../diagram/paint/pdf.ts");
  const title = study.chapters.length > 1 ? study.title : chapter.title || study.title;
  const progress = stage(context.progress, 2);
  return joined(
    await pdfOf(pages, { title, author: headerOf(chapter, "Annotator") }, (index) => progress(index / pages.length)),
  );
}
