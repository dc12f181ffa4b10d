package rescert.certifier;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A JSON document as a sequence of ints, a few times the size of its text. The low bits of a cell
 * are its kind. A list or an object holds its length, and the next cell holds its end.
 */
final class Tape {
  static final int SMALL = 0;
  static final int LONG = 1;
  static final int BIG = 2;
  static final int STRING = 3;
  static final int BOOLEAN = 4;
  static final int LIST = 5;
  static final int OBJECT = 6;
  static final int OTHER = 7;

  // Pages, because doubling one array would need three times its size for a moment.
  private static final int PAGE_BITS = 11;
  private static final int PAGE = 1 << PAGE_BITS;

  private final List<String> texts = new ArrayList<>();
  private final Map<String, Integer> shortTexts = new HashMap<>();
  private int[][] pages = new int[4][];
  private int size;

  /** The number of values and keys. */
  long values;

  int size() {
    return size;
  }

  int kind(int at) {
    return cell(at) & 7;
  }

  int payload(int at) {
    return cell(at) >> 3;
  }

  String text(int at) {
    return texts.get(payload(at));
  }

  long number(int at) {
    return kind(at) == SMALL ? payload(at) : (long) cell(at + 1) << 32 | cell(at + 2) & 0xffffffffL;
  }

  /** Returns the position after the value at this one. */
  int next(int at) {
    return switch (kind(at)) {
      case LIST, OBJECT -> cell(at + 1);
      case LONG -> at + 3;
      default -> at + 1;
    };
  }

  void add(int kind, int payload) {
    append(Math.multiplyExact(payload, 8) | kind);
  }

  void addNumber(long value) {
    if (-(1 << 28) <= value && value < 1 << 28) {
      add(SMALL, (int) value);
    } else {
      add(LONG, 0);
      append((int) (value >> 32));
      append((int) value);
    }
  }

  void addText(int kind, String text) {
    Integer known = text.length() < 18 ? shortTexts.putIfAbsent(text, texts.size()) : null;
    add(kind, known == null ? texts.size() : known);
    if (known == null) {
      texts.add(text);
    }
  }

  /** Starts a list or an object, which {@link #close} ends. */
  void open(int kind) {
    add(kind, 0);
    append(0);
  }

  void close(int at) {
    int length = 0;
    for (int item = at + 2; item < size; item = next(item)) {
      length++;
    }
    set(at, Math.multiplyExact(length, 8) | kind(at));
    set(at + 1, size);
  }

  private int cell(int at) {
    return pages[at >> PAGE_BITS][at & (PAGE - 1)];
  }

  private void set(int at, int cell) {
    pages[at >> PAGE_BITS][at & (PAGE - 1)] = cell;
  }

  private void append(int cell) {
    if (size % PAGE == 0) {
      Budget.checkInterrupt();
      if (size / PAGE == pages.length) {
        int[][] more = new int[2 * pages.length][];
        System.arraycopy(pages, 0, more, 0, pages.length);
        pages = more;
      }
      pages[size / PAGE] = new int[PAGE];
    }
    set(size, cell);
    size = Math.incrementExact(size);
  }
}
