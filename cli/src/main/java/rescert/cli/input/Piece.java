package rescert.cli.input;

/**
 * A variable as part of a word.
 *
 * @param variable its name
 * @param digits the exponent that Singular's short form writes after it, or empty
 */
record Piece(String variable, String digits) {}
