import { describe, expect, it } from "vitest";
import { compiled, HOSTILE, installed, lessonWith, written } from "../../../testing/print.ts";

const hasTex = installed("LaTeX with TikZ", "kpsewhich", "tikz.sty") && installed("poppler", "pdftoppm", "-v");
const hasLua = hasTex && installed("LuaLaTeX", "kpsewhich", "luaotfload.sty");

/** TeX makes its fonts and their index on first use. */

const tex = async (text, options) => (await written(text, "tex", options)).output;

describe.skipIf(!hasTex)("pdflatex", () => {
  it("prints hostile text as it is, beside its diagrams", async () => {
    const source = await tex(lessonWith(`${HOSTILE} ^^5cinput ]`), {
      diagrams: "alternate",
      paper: "a3",
      textSize: 10,
    });
    const document = await compiled("pdflatex", { "main.tex": source, "secret.tex": "LEAKED" });
    const [page] = await document.pages();
    expect(page).toContain(String.raw`Black 1: </svg><script>x</script> \input{secret} 50% & $a_b^c$ #1 ~{ }} "q" --`);
    expect(page).not.toContain("LEAKED");
    expect(document.log).not.toContain("Overfull");
  });

  it("paints every piece, with their credit, and passes TeX through when asked", async () => {
    const game = String.raw`1. e4 $17 {\LaTeX: Réti} *`;
    const options = {
      rawTex: true,
      paper: "a5",
      margin: 0,
      diagramSize: 148,
      coordinates: "none",
      turn: false,
      diagrams: "centre",
    };
    const document = await compiled("pdflatex", { "main.tex": await tex(game, options) });
    expect((await document.pages())[0]).not.toContain("\\LaTeX");
    expect(await document.info()).toContain("Cburnett");
    // Black's last pawn, on h7, and the empty square below it.
    const [, top] = await document.boxOf("After");
    const square = (rank) => [368, top - 9 - 52 * rank, 414, top - 15 - 52 * (rank - 1)];
    expect(await document.inkIn(square(7))).toBeGreaterThan(0.2);
    expect(await document.inkIn(square(5))).toBeLessThan(0.05);
  });

  it("includes the bare diagrams of several files", async () => {
    const [a, b] = [await tex(lessonWith("a"), { bare: true }), await tex("3 / C/c", { bare: true, colours: "wood" })];
    const main = String.raw`\documentclass{article}\usepackage{tikz}\begin{document}Mine\par\input{a}\par\input{b}\end{document}`;
    const document = await compiled("pdflatex", { "main.tex": main, "a.tex": a, "b.tex": b });
    expect((await document.pages()).join("").trim()).toBe("Mine 1");
    expect(await document.inkIn([130, 140, 350, 350])).toBeGreaterThan(0.005);
  });
});

it.skipIf(!hasLua)("lualatex prints Japanese and Cyrillic", async () => {
  const { output, notes } = await written("(;GM[1]SZ[9]C[囲碁の定石\nЧигорин ♘])", "tex");
  expect(notes).toEqual(["The text is not all Latin, so compile it with xelatex or lualatex."]);
  const document = await compiled("lualatex", { "main.tex": output });
  for (const word of ["囲碁", "Чигорин"])
    expect(await document.inkIn(await document.boxOf(word))).toBeGreaterThan(0.03);
  expect(document.log).not.toContain("Missing character");
});

it("keeps its lines short enough for TeX", async () => {
  const source = await tex(`(;GM[1]SZ[9]C[${"word ".repeat(5000)}${"碁".repeat(5000)}${"x".repeat(5000)}])`);
  expect(Math.max(...source.split("\n").map(({ length }) => length))).toBeLessThan(1000);
});
