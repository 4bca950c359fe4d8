// Other people's boards, each set up to show one position after another. Every one returns its `show`.
import "@sabaki/shudan/css/goban.css";
import "chessground/assets/chessground.base.css";
import "chessground/assets/chessground.brown.css";
import "chessground/assets/chessground.cburnett.css";
import { Goban } from "@sabaki/shudan";
import { Chessground } from "chessground";
import { parsePgn } from "chessops/pgn";
import { h, render } from "preact";

const PIXELS = 640;

function holder(tag) {
  const element = document.body.appendChild(document.createElement(tag));
  element.style.width = element.style.height = `${PIXELS}px`;
  return element;
}

window.peers = {
  chessground(frames) {
    const board = Chessground(holder("div"), { animation: { enabled: false } });
    return (index) => board.set({ fen: frames[index].fen, lastMove: frames[index].lastMove });
  },
  /** The least that a page like Tabiya's could cost: a board, and ready-made text put in place by bare DOM calls. */
  withText(frames) {
    const showBoard = window.peers.chessground(frames);
    const add = (tag, text = "") =>
      Object.assign(document.body.appendChild(document.createElement(tag)), { textContent: text });
    const [feen, fen, turn] = [add("input"), add("input"), add("span", "…")];
    const score = frames.map((_, ply) => add("span", ` ${ply}.`));
    let current = score[0];
    return (index) => {
      showBoard(index);
      [feen.value, fen.value] = [frames[index].feen, frames[index].fen];
      turn.firstChild.nodeValue = index % 2 ? "Black to move" : "White to move";
      current.style.background = "";
      current = score[index];
      current.style.background = "gold";
    };
  },
  Shudan(frames) {
    const element = holder("div");
    return (index) => render(h(Goban, { vertexSize: 32, showCoordinates: true, signMap: frames[index] }), element);
  },
  /** No board: it only parses a text, and plays no move. */
  parsePgn: () => parsePgn,
  canvas() {
    const canvas = Object.assign(holder("canvas"), { width: PIXELS, height: PIXELS });
    const context = canvas.getContext("2d");
    const size = PIXELS / 255;
    const paint = (square, colour) => {
      context.fillStyle = colour;
      context.fillRect((square % 255) * size, Math.floor(square / 255) * size, size, size);
    };
    for (let piece = 0; piece < 20_000; piece++) paint(piece * 3, "#000");
    return (index) => paint(1, index % 2 ? "#000" : "#fff");
  },
};
