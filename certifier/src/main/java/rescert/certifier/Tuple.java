package rescert.certifier;

import java.util.Arrays;
import org.checkerframework.checker.nullness.qual.Nullable;

/** A vector as a key, in lexicographic order. */
record Tuple(long... entries) implements Comparable<Tuple> {
  @Override
  public int compareTo(Tuple other) {
    return Arrays.compare(entries, other.entries);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Tuple tuple && Arrays.equals(entries, tuple.entries);
  }

  @Override
  public int hashCode() {
    return Sum.scatter(Sum.hash(entries));
  }
}
