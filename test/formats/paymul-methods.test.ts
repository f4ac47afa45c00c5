import { describe, expect, test } from "vitest";
import { before, expectSound, faultsOf, METHODS, order, swap, text } from "./paymul-support.js";

const CHANNELS = {
  IBB: "UUA DK1 DK2",
  IBK: "A04 A15 A71 A73 A75",
  GIR: "ALM STR",
  NLK: "NKU NKM NKR NKI",
  NLU: "NUU",
  SLL: "SLM",
  SLK: "SKM SKU",
  SLU: "SUU",
  SLG: "SGM SGU SGR",
  SLO: "SPF SPA SPO",
  SFG: "ALM",
  FLP: "10 15 17 18 19 20 30 31 34 36 50 51 55 56 59 60 61 62 63 64 68 90",
  FLK: "FKS FKM FKR FKT",
  PLK: "PKM PKK PKZ PKU",
  PLE: "PKM PKK PKZ PKU",
  23: "DFA DFF DFM",
  MTC: "DFA DFF DFM",
  MTA: "SII SIE SIU SIS SIC SUI SUE SUU SUC",
  UBB: "ALO EXP TE EUR KON",
};
const channelsOf = (method) => CHANNELS[method]?.split(" ") ?? [""];

/** Adds what a channel needs. */
function complete(method, channel) {
  const body = order(`${method}:${channel}`);
  if (["NKR", "SGR", "SPO", "FKR", "FKT"].includes(channel)) return before(body, "PAI", "RFF+CR:1234561'");
  if (["SIC", "SUC"].includes(channel)) return body.replace(/FII\+BF.*?'/, "");
  if (channel === "DFF") return before(body, "NAD", "FII+BF++:::3100:80:130'");
  const details = {
    NKI: "PRC+8'DOC+380+1'MOA+9:100,00'GIS+37'",
    FKS: "PRC+8'DOC+380+1'GIS+37'",
    PKM: text("Faktura 1"),
    PKZ: text("1234567890", "P12345678900000", "S20030211"),
    PKU: text("/TI/N5471027863", "/OKR/03D0312", "/SFP/PIT-5"),
  };
  return body + (details[channel] ?? "");
}

describe.each(Object.keys(METHODS))("method %s", (method) => {
  test("takes each of its channels", () => {
    for (const channel of channelsOf(method)) expectSound(complete(method, channel));
  });

  test("takes no other channel", () => {
    const foreign = Object.keys(CHANNELS)
      .flatMap(channelsOf)
      .filter((channel) => !channelsOf(method).includes(channel));
    for (const channel of new Set(foreign))
      expect(faultsOf(order(`${method}:${channel}`)), channel).toContain(
        `${CHANNELS[method] ? "unknown-code" : "forbidden-field"} credit.channel at PAI`,
      );
  });

  if (CHANNELS[method] && method !== "MTA")
    test("needs a channel", () =>
      expect(faultsOf(order(`${method}:`))).toContain("missing-field credit.channel at PAI"));

  const single = "GIR DEO DEE DEI ESD EAI PLK PLE 23 MTC MTA".split(" ").includes(method);
  test(single ? "allows one credit in a debit" : "allows several credits in a debit", () =>
    expect(faultsOf(order(method, method))).toEqual(single ? ["one-credit-per-debit debit.credits at LIN"] : []),
  );

  test("shares a debit only with its kin", () => {
    const kin = ["SLL SLU SLG SLO SFG", "ULF ULI", "FLK FLE", "23 MTC"].find((some) => some.includes(method)) ?? method;
    const mixes = (other) => !faultsOf(order(method, other)).includes("mixed-payment-types debit.credits at LIN");
    expect(Object.keys(METHODS).filter(mixes).sort()).toEqual(kin.split(" ").sort());
  });
});

test("a transfer from an account abroad needs no channel", () => expectSound(order("MTA:")));

test("other inpayment forms go to an account", () => {
  expectSound(swap(order("IBK:A01"), "NAD+BE+80000001:KRE:130", "FII+BF+99990000000002"));
  expect(faultsOf(swap(order("IBK:A99"), "NAD+BE+80000001:KRE:130'", ""))).toEqual([
    "missing-field credit.beneficiary.account at SEQ",
  ]);
});
