import { describe, expect, it } from "vitest";
import { parseFeen } from "../core/feen-read.ts";
import { emptyPosition, handSize, piecesOf, withBoardDiff } from "../core/position.ts";
import { read } from "../formats/read.ts";
import { randomLine } from "../testing/referee.ts";
import { GAMES } from "./list.ts";
import { startOf } from "./lookup.ts";
import { featurePlanes } from "./planes.ts";
import { refereeFor } from "./referee.ts";
import { VARIANTS } from "./variants/list.ts";

const ALL = [...GAMES, ...VARIANTS];

/** The planes that are not all zero, each as a string of digits. */
function filled(position, options) {
  const { data, names } = featurePlanes(position, options);
  const size = data.length / names.length;
  const planes = names.map((name, index) => [name, data.subarray(index * size, (index + 1) * size).join("")]);
  return Object.fromEntries(planes.filter(([, digits]) => /[^0]/.test(digits)));
}

const piecesIn = (position) => featurePlanes(position).names.filter((name) => !/ hand |^turn$/.test(name));

describe("featurePlanes", () => {
  // Users train networks on these. A new game adds a line here, and no line may ever change.
  it("gives each built-in game the same planes in every version", () => {
    expect(ALL.map((game) => `${game.name}: ${piecesIn(startOf(game)).join(" ")}`).join("\n")).toMatchInlineSnapshot(`
      "Chess: B K^ N P Q R b k^ n p q r
      Chess960: B K^ N P Q R b k^ n p q r
      Crazyhouse: B K^ N P Q R b k^ n p q r
      Shogi: +B +L +N +P +R +S B G K^ L N P R S +b +l +n +p +r +s b g k^ l n p r s
      Minishogi: +B +P +R +S B G K^ P R S +b +p +r +s b g k^ p r s
      Xiangqi: A C E G^ H P R a c e g^ h p r
      Makruk: +P K^ M N P R S +p k^ m n p r s
      Raumschach: B K^ N P Q R U b k^ n p q r u
      LineChess: K^ N R k^ n r
      Go: S s
      Gomoku: S s
      Renju: S s
      Othello: S s
      Antichess: B K N P Q R b k n p q r
      Atomic: B K^ N P Q R b k^ n p q r
      Three-check: B K^ N P Q R b k^ n p q r
      King of the Hill: B K^ N P Q R b k^ n p q r
      Horde: B K^ N P Q R b k^ n p q r
      Racing Kings: B K^ N Q R b k^ n q r
      Capablanca: A B C K^ N P Q R a b c k^ n p q r
      Grand: A B C K^ N P Q R a b c k^ n p q r
      Shako: B C E K^ N P Q R b c e k^ n p q r
      Orda: B H K^ N P Q R a h k^ l p q y
      Shatranj: B K^ N P Q R b k^ n p q r
      Los Alamos: K^ N P Q R k^ n p q r
      Gardner: B K^ N P Q R b k^ n p q r
      Breakthrough: P p
      Janggi: A C E G^ H P R a c e g^ h p r
      Minixiangqi: C G^ H P R c g^ h p r
      Kyoto shogi: +L +N +P +S K^ L N P S +l +n +p +s k^ l n p s
      Dobutsu: +C C E G L +c c e g l
      Tori shogi: +F +S C F K^ L P R S +f +s c f k^ l p r s"
    `);
  });

  it("has the pieces, then the hands, then the turn", () => {
    const { names, shape, data } = featurePlanes(parseFeen("S2/2s / g/G"));
    expect(names).toEqual(["S", "s", "first hand S", "second hand s", "turn"]);
    expect(shape).toEqual([5, 2, 3]);
    expect(data).toEqual(Float32Array.from("100000" + "000001" + "000000" + "000000" + "111111", Number));
  });

  it.each(ALL)("accounts for every piece in a random game of $name, in the same planes", (game) => {
    const { names } = featurePlanes(startOf(game));
    for (const { standing } of randomLine(refereeFor(startOf(game), { game: game.name }), 2, game.stones ? 10 : 80)) {
      const { position } = standing;
      const planes = featurePlanes(position);
      const everywhere =
        handSize(position.hands.first) + handSize(position.hands.second) + Number(position.turn === "second");
      expect(planes.names.join()).toBe(names.join());
      expect(planes.data.reduce((sum, value) => sum + value)).toBe(
        piecesOf(position).length + (everywhere * planes.data.length) / names.length,
      );
    }
  });

  it.each([
    [
      "a line, with hands",
      "+PP3k^ 2P/g S/s",
      { "+P": "100000", P: "010000", "k^": "000001", "first hand P": "222222", "second hand g": "111111" },
    ],
    ["a cube", "2/1S//s1/2 / G/g", { S: "00010000", s: "00001000" }],
    [
      "rights and other marks",
      "+R-K^-pQ'k / C/c",
      { R: "10000", "K^": "01000", p: "00100", Q: "00010", "k^": "00001" },
    ],
    ["captives that keep their colour", "3 Pp/ C/c", { "first hand P": "222" }],
    ["a mixed game", "PP'+p / C/s", { P: "100", "P'": "010", "+p": "001" }],
    ["an unknown style", "Z1a^ / Y/y", { Z: "100", a: "001" }],
  ])("takes %s", (_, feen, planes) => {
    expect(filled(parseFeen(feen))).toEqual(planes);
  });

  it("takes a user's own game", async () => {
    const rules =
      "[tiny:chess]\nmaxRank = 3\nmaxFile = 3\ncustomPiece1 = w:W\nstartFen = k1w/3/W1K w - - 0 1\ncastling = false";
    const [{ start }] = (await read(rules)).study.chapters;
    expect(filled(start)).toEqual({ "K^": "000000001", W: "000000100", "k^": "100000000", w: "001000000" });
  });

  it("refuses a piece that the game does not have, unless the caller lists the pieces", () => {
    expect(() => featurePlanes(parseFeen("1Z / C/c"))).toThrow('there is no plane for "Z" on b');
    expect(() => featurePlanes(parseFeen("2 /z C/c"))).toThrow(`there is no plane for "z" in the second player's hand`);
    const free = withBoardDiff(emptyPosition([3], { first: "Mine", second: "Yours" }), [
      [0, "tower"],
      [2, "+A"],
    ]);
    expect(filled(free, { pieces: ["tower", "A", "+A"] })).toEqual({ tower: "100", "+A": "001" });
    expect(featurePlanes(free, { pieces: ["tower", "+A"] }).names.slice(0, 2)).toEqual(["tower", "+A"]);
    expect(() => featurePlanes(free, { pieces: ["A", "A"] })).toThrow('lists "A" twice');
  });
});
