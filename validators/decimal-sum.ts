/**
 * A sum in which tenths are exact. What is finer than a tenth is added up apart, so that its rounding errors
 * stay small however large the sum is.
 */
export class DecimalSum {
  private wholeTenths = 0;
  /** In tenths too. */
  private remainder = 0;

  constructor(start = 0) {
    this.add(start);
  }

  get value(): number {
    return (this.wholeTenths + this.remainder) / 10;
  }

  get isExact(): boolean {
    return this.remainder === 0;
  }

  add(amount: number): void {
    // Ten times the double nearest to n / 10 is n again.
    const tenths = 10 * amount;
    const whole = Math.round(tenths);
    this.wholeTenths += whole;
    this.remainder += tenths - whole;
  }
}
