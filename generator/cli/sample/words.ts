// Invented data. It keeps to ASCII letters, digits and blanks, which every format takes.
import fc from "fast-check";

const FIRMS = ["Alder", "Birkeland", "Corvin", "Dalgaard", "Elmwood", "Falkner", "Granholm", "Halden", "Isberg"];
const TRADES = ["Timber", "Freight", "Foods", "Optics", "Textiles", "Marine", "Print", "Dairy", "Tools", "Paper"];
const STREETS = ["Harbour Road", "Mill Lane", "Station Street", "Linden Avenue", "Market Square", "Orchard Way"];
const TOWNS = ["Northbridge", "Eastholm", "Westervik", "Southmere", "Lindau Park", "Marlow Bay"];
const DRAWN = 4096;

export class Words {
  private readonly numbers: readonly number[];
  private used = 0;

  constructor(seed: number) {
    this.numbers = fc.sample(fc.noBias(fc.nat()), { seed, numRuns: DRAWN });
  }

  between(least: number, most: number): number {
    return least + ((this.numbers[this.used++ % DRAWN] ?? 0) % (most - least + 1));
  }

  pick<T>(items: readonly T[]): T | undefined {
    return items[this.between(0, items.length - 1)];
  }

  digits(count: number): string {
    return Array.from({ length: count }, (_, n) => this.between(n === 0 ? 1 : 0, 9)).join("");
  }

  firm(): string {
    return `${this.pick(FIRMS)} ${this.pick(TRADES)}`;
  }

  /** An everyday amount, or else a whole one for a format that has no decimals. */
  amounts(name: string): string[] {
    const units = /opening|balance/i.test(name) ? this.between(20_000, 90_000) : this.between(40, 4800);
    return [`${units}.${this.pick(["00", "00", "25", "50", "75", "90"])}`, `${units}`];
  }

  /** What a text of this name might hold, best first, as lines. The later ones fit narrower fields. */
  texts(name: string): string[][] {
    const key = name.split(".").at(-1) ?? "";
    const street = `${this.between(1, 90)} ${this.pick(STREETS)}`;
    const town = `${this.pick(TOWNS)}`;
    const numbers = [10, 8, 6, 4, 2, 1].map((count) => [this.digits(count)]);
    if (/nameAndAddress/i.test(key)) return [[this.firm(), street, town], [this.firm()]];
    if (/name$/i.test(key)) return [[name.includes("bank") ? `${town} Bank` : this.firm()], [`${this.pick(FIRMS)}`]];
    if (/street|address/i.test(key)) return [[street]];
    if (/city|town/i.test(key)) return [[town]];
    if (/postcode/i.test(key)) return [[this.digits(4)], [this.digits(5)]];
    if (/remittance|narrative|text|note|message|description/i.test(key))
      return [[`Invoice ${this.digits(5)}`], [`INVOICE ${this.digits(4)}`], ...numbers];
    if (/reference|endToEndId/i.test(key)) return [[`REF${this.digits(6)}`], ...numbers];
    return /^(?:number|sequence)$/.test(key) && !name.includes("account") ? numbers.slice(4) : numbers;
  }
}
