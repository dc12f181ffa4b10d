package rescert.kernel;

import java.util.List;

/** A failed condition, under its name in the format specification. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String condition;

  public Refusal(String condition, String detail) {
    super(condition + ": " + detail);
    this.condition = condition;
  }

  public String condition() {
    return condition;
  }

  static void require(boolean holds, String condition, String detail) {
    if (!holds) {
      throw new Refusal(condition, detail);
    }
  }

  static int index(int index, int size) {
    require(index >= 0 && index < size, "format.index", "an index is out of range");
    return index;
  }

  static <T> T pick(List<T> list, int index) {
    return list.get(index(index, list.size()));
  }

  static void ascending(List<Integer> indices, int size) {
    int last = -1;
    for (int index : indices) {
      require(index(index, size) > last, "format.order", "the indices do not ascend");
      last = index;
    }
  }
}
