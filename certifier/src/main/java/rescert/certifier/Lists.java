package rescert.certifier;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;
import java.util.function.ToIntFunction;

/** Conversions between lists, arrays and sets of indices. Streams would slow a cold start. */
final class Lists {
  static <A, B> List<B> map(Collection<A> items, Function<A, B> f) {
    List<B> images = new ArrayList<>(items.size());
    for (A item : items) {
      images.add(f.apply(item));
    }
    return images;
  }

  static <B> List<B> of(int size, IntFunction<B> f) {
    List<B> list = new ArrayList<>(size);
    for (int i = 0; i < size; i++) {
      list.add(f.apply(i));
    }
    return list;
  }

  static <A> int[] ints(List<A> items, ToIntFunction<A> f) {
    int[] ints = new int[items.size()];
    for (int i = 0; i < ints.length; i++) {
      ints[i] = f.applyAsInt(items.get(i));
    }
    return ints;
  }

  static long[] longs(int size, IntToLongFunction f) {
    long[] longs = new long[size];
    Arrays.setAll(longs, f);
    return longs;
  }

  static int[] members(BitSet set) {
    int[] members = new int[set.cardinality()];
    for (int i = 0, v = set.nextSetBit(0); v >= 0; v = set.nextSetBit(v + 1)) {
      members[i++] = v;
    }
    return members;
  }

  /** Unlike {@code clone}, this never writes to the set, which other threads may be reading. */
  static BitSet copy(BitSet set) {
    BitSet copy = new BitSet(set.length());
    copy.or(set);
    return copy;
  }
}
