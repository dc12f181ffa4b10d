package rescert.certifier;

/** A resource that the certifier bounds. A trace past a limit is neither accepted nor refuted. */
public enum Limit {
  BYTES("--max-bytes", 128L << 20, "bytes of JSON after gunzip"),
  NESTING("--max-nesting", 64, "levels of nesting in the JSON"),
  DIGITS("--max-digits", 20_000, "digits in one number"),
  VARIABLES("--max-variables", 256, "variables in one goal"),
  EXPONENT("--max-exponent", 1_000_000_000_000_000L, "for an exponent or a power"),
  TERMS("--max-terms", 1_000_000, "terms in one polynomial"),
  CONES("--max-cones", 1_000_000, "cones in one fan"),
  ORBITS("--max-orbits", 20_000_000, "orbits in one fan"),
  WORK(
      "--max-work", 300_000_000, "operations, and as many again for each 20000 values in the JSON");

  private final String flag;
  private final long standard;
  private final String unit;

  Limit(String flag, long standard, String unit) {
    this.flag = flag;
    this.standard = standard;
    this.unit = unit;
  }

  /** Returns the command-line flag that sets this limit. */
  public String flag() {
    return flag;
  }

  /** Returns the default value. */
  public long standard() {
    return standard;
  }

  /** Returns what is counted, worded to follow a number. */
  public String unit() {
    return unit;
  }
}
