import iconv from "iconv-lite";
import { describe, expect, test } from "vitest";
import { formatDefinition, parseDefinition, parseOverlay, redactSecrets, retarget } from "../src/index.js";
import { fixture } from "./support.js";

const file = (text) => fixture("task").replace("LANDING", text);
const saved = (text, codePage) => iconv.encode(file(text), codePage);

describe("a named code page", () => {
  test.each([
    ["cp1250", "Sprzedaż Łódź"],
    ["windows-1250", "Sprzedaż Łódź"],
    ["1250", "Sprzedaż Łódź"],
    ["Windows 1251", "Заказы"],
    ["gbk", "订单"],
    ["cp936", "订单"],
    ["shift_jis", "受注表"],
    ["cp850", "Aufträge für"],
    ["cp437", "Aufträge für"],
  ])("%s reads %s, and leaves UTF-8 and UTF-16 as they are", (encoding, text) => {
    for (const bytes of [saved(text, encoding), saved(text, "utf8"), saved(text, "utf16")]) {
      const definition = parseDefinition(bytes, { encoding });
      expect([formatDefinition(definition), definition.warnings]).toEqual([file(text), []]);
    }
  });

  test.each([
    ["cp1250", "SPÓŁKA"],
    ["gbk", "模式"],
  ])("%s wins when %s is valid UTF-8 by chance, with a warning", (encoding, text) => {
    expect(parseDefinition(saved(text, encoding), { encoding }).warnings).toEqual([
      expect.stringContaining(`also valid UTF-8. It holds "${text}"`),
    ]);
  });

  test.each([
    [{ encoding: "utf-8" }, /Line \d+ is not valid utf8/],
    [{ encoding: "klingon" }, /not known/],
    [{ encoding: "base64" }, /not known/],
    [{ encoding: "" }, /not known/],
    [{ Encoding: "cp1250" }, /like this/],
    ["cp1250", /like this/],
  ])("%j is refused", (options, message) => {
    expect(() => parseDefinition(saved("Łódź", "cp1250"), options)).toThrow(message);
  });

  test("is not needed by a caller that maps over files", () => {
    expect([file("a"), file("b")].map(parseDefinition)).toHaveLength(2);
  });
});

describe("without a named code page", () => {
  test("the warning shows a string as it was read, and lasts through edits", () => {
    const definition = parseDefinition(saved("Sprzedaż Łódź", "cp1250"));
    expect(definition.warnings).toEqual([expect.stringMatching(/Windows-1252. It holds "Sprzeda¿ £ódŸ".*--encoding/)]);
    expect(redactSecrets(retarget(definition, { version: 1 }).definition).warnings).toEqual(definition.warnings);
  });

  test("the warning shows no secret", () => {
    const { warnings } = parseDefinition(Buffer.from(fixture("task").replace(/\{ZA\w+\}/, "MARKé"), "latin1"));
    expect(warnings).toEqual([expect.stringContaining('under "password"')]);
    expect(warnings.join()).not.toContain("MARK");
  });

  test("an overlay's warning reaches the definition, and is no key of the overlay", () => {
    const plain = { version: 1, tasks: { orders: { name: "Aufträge" } } };
    const overlay = parseOverlay(Buffer.from(JSON.stringify(plain), "latin1"));
    expect({ ...overlay }).toEqual(plain);
    expect(retarget(parseDefinition(file("a")), overlay).definition.warnings).toEqual([
      expect.stringMatching(/^overlay: .*"Aufträge"/),
    ]);
  });

  test.each([
    ["für", "cp850"],
    ["受注表", "shift_jis"],
    ["表", "shift_jis"],
    ["订单明细", "gbk"],
  ])("%s in %s is refused, with the way out", (text, codePage) => {
    expect(() => parseDefinition(saved(text, codePage))).toThrow("--encoding");
  });
});

describe("text that a redirect garbled", () => {
  test.each([
    ["AUFTRÄGE", "cp437"],
    ["AUFTRÄGE", "cp850"],
    ["AUFTRÄGE", "cp1252"],
    ["5 €", "cp850"],
    ["Łódź", "cp852"],
    ["Sprzedaż", "cp1250"],
    ["Заказы".repeat(20), "cp866"],
    ["Заказы", "cp1251"],
    ["Παραγγελίες", "cp737"],
    ["受注", "cp437"],
    ["订单", "gbk"],
    ["受注表", "shift_jis"],
  ])("%s through %s gets a warning", (text, codePage) => {
    const garbled = iconv.decode(Buffer.from(text), codePage);
    expect(parseDefinition(saved(garbled, "utf16")).warnings).toEqual([
      expect.stringMatching(new RegExp(`garbled. It holds "${garbled.slice(0, 9)}.*--output`)),
    ]);
  });

  test("is found where Windows kept a byte that its code page lacks", () => {
    expect(parseDefinition(file("Ã\x81REA")).warnings).toHaveLength(1);
  });

  test.each([
    "AUFTRÄGE Größe GRÖßE «été» São João AÇÃO ÆØÅ",
    "SPÓŁKA Łódź żółć DĹŽKA TĚŽBA ŘÍŠE İÇİN",
    "шаг тип раз цена Заказы клиентов Рік Ці",
    "订单 模式 目录 客户信息 受注表 コード 주문",
    "Παραγγελίες הזמנות طلبات คำสั่ง ── 😀",
  ])("is not suspected in %s", (text) => {
    expect(parseDefinition(file(text)).warnings).toEqual([]);
  });
});
