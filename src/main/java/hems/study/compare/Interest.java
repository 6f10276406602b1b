package hems.study.compare;

/** A yearly rate, with payments at the end of each year. */
public record Interest(double rate) {
  /** What 1 a year is worth today: (1 − (1 + i)⁻ⁿ) ÷ i. A cost over this is its annuity. */
  public double presentValueFactor(double years) {
    return rate == 0 ? years : -Math.expm1(-years * Math.log1p(rate)) / rate;
  }
}
