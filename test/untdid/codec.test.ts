import { symlinkSync } from "node:fs";
import { join, resolve } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { compile } from "../../generator/compile.js";
import { generate } from "../../generator/generate.js";
import type { Codec } from "../../generator/laws/codec.js";
import { laws } from "../../generator/laws/laws.js";
import { sampleInputs } from "../../generator/laws/reach.js";
import { asJson } from "../../generator/laws/values.js";
import { importUntdid } from "../../generator/untdid/import.js";
import { invented, writeAll } from "./invented.js";
import { scratch } from "./scratch.js";

const folder = scratch();
const [specs, project] = [folder(), folder()];
const load = (module: string) => import(/* @vite-ignore */ join(project, "generated", `${module}.ts`));
let codec: Codec;

beforeAll(async () => {
  importUntdid({ source: writeAll(folder(), invented("middle")), messages: ["HARVST", "FROSTY"], out: specs });
  symlinkSync(resolve("node_modules"), join(project, "node_modules"), "junction");
  generate({ specs: [specs], out: join(project, "generated") });
  codec = await load("d42c/harvst/index");
});

function interchange(type: string, body: string[]) {
  const message = [`UNH+A?+1+${type}:D:42C:UN:PIP`, ...body, `UNT+${body.length + 2}+A?+1`];
  return `UNA:+,? '${["UNB+UNOC:3+FARM+CAFE+420901:0830+7", ...message, "UNZ+1+7"].join("'")}'`;
}

const FILE = interchange("HARVST", [
  "ORC+Long Acre",
  "DTM+137:204209010830:203",
  "DTM+5:20420801-20420831:718",
  "UNS+D",
  "CRA+007+ZZ:9+Keep:cool:12+3",
  "XTR+Bruised+Wasps",
  "WAG+A:-12345678901234,56",
  "DTM+140:20420930:102",
  "CRA+8",
  "UGH+3",
  "WAG+B:1",
  "UGT+3",
  "WAG+C:0,5",
]);

test("reads a message in business words, and writes it back", () => {
  const result = codec.parse(FILE);
  expect(result.issues).toEqual([]);
  const value = result.ok ? result.value : undefined;
  expect((asJson(value) as { messages: unknown }[])[0]?.messages).toEqual([
    {
      reference: "A+1",
      associationCode: "PIP",
      orchard: { name: "Long Acre" },
      dates: [
        { qualifier: "137", format: "203", date: "2042-09-01T08:30" },
        { qualifier: "5", format: "718", text: "20420801-20420831" },
      ],
      detailSection: "D",
      crates: [
        {
          id: "007",
          fruit: { variety: "ZZ", colour: "9" },
          label: { line: ["Keep", "cool"], crate: "12" },
          numberOfLayers: 3,
          extraRemarks: { remark: "Bruised", remark2: "Wasps" },
          wages: [
            {
              qualifier: "A",
              sum: "-12345678901234.56",
              dates: [{ qualifier: "140", format: "102", date: "2042-09-30" }],
            },
          ],
        },
        { id: "8" },
      ],
      block: { wages: [{ qualifier: "B", sum: "1" }] },
      wage: { qualifier: "C", sum: "0.5" },
    },
  ]);
  expect(Buffer.from(codec.build(value, { lineBreaks: false })).toString("latin1")).toBe(FILE);
});

test("streams the main level", async () => {
  const kinds = [];
  for await (const { kind } of codec.parseStream([Buffer.from(FILE)])) kinds.push(kind);
  expect(kinds).toEqual(["crate", "crate", "message", "interchange"]);
});

test.each([
  ["ZZ:9", ":9", "missing-field"],
  ["20420930", "20420931", "invalid-date"],
  ["C:0,5", "C:half", "invalid-amount"],
  ["Long Acre", "L".repeat(36), "too-long"],
])("%s changed to %s is reported", (from, to, code) => {
  expect(codec.parse(FILE.replace(from, to)).issues.map((issue) => issue.code)).toEqual([code]);
});

test("a number of fixed length keeps its sign and zeros", async () => {
  const { parse } = await load("d42c/frosty/index");
  const { value, issues } = parse(interchange("FROSTY", ["FRO+-004"]));
  expect(issues).toEqual([]);
  expect(value[0].messages[0].frosts).toEqual([{ groundTemperature: "-004" }]);
});

test("is detected by its type and release", async () => {
  const { detect } = await load("index");
  expect(detect(FILE)).toEqual(["d42c/harvst"]);
  expect(detect(FILE.replace("42C", "43A"))).toEqual([]);
});

test("keeps the laws", async () => {
  const [format] = compile([join(specs, "harvst.yaml")]);
  if (format === undefined) throw new Error("The spec has no format.");
  const sample = sampleInputs(format, codec, await load("d42c/harvst/testing"), { seed: 1, count: 10 });
  expect(sample.unreached).toEqual([]);
  for (const law of laws) await law.check({ format, seed: 1, codec, ...sample });
});
