package rescert.soundness;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;

/** Small files that ask a checker for too much. */
final class HostileTraces {
  /** A file, and a pattern for the flag that its refusal must name. */
  record Hostile(String name, String flag, byte[] bytes) {}

  private static final String OPEN = "{'rule':'open','reason':''}";

  private HostileTraces() {}

  static List<Hostile> all() {
    List<Hostile> all = new ArrayList<>();
    all.add(new Hostile("a gigabyte of spaces", "--max-bytes", gzip("[", " ", 1024, "]")));
    all.add(new Hostile("200 megabytes of zeros", "--max-\\w+", gzip("[", "0,", 100, "0]")));
    all.add(of("a million brackets", "--max-nesting", "[".repeat(1_000_000)));
    String digits = "7".repeat(2_000_000);
    all.add(of("a long number", "--max-digits", trace(1, "[[" + digits + ",1]]", OPEN)));
    all.add(
        of("a long string of digits", "--max-digits", trace(1, "[['" + digits + "',1]]", OPEN)));
    all.add(of("many variables", "--max-variables", trace(20_000, "[[1,1]]", OPEN)));
    all.add(
        of(
            "an exponent of 2^64 + 2",
            "--max-exponent",
            trace(1, "[[1,18446744073709551618]]", OPEN)));
    String cones = list(1_100_000, i -> "[0]");
    all.add(of("many cones", "--max-cones", trace(1, "[[1,1]]", fan(1, "[[1]]", cones, "[]"))));
    all.addAll(expansions());
    all.addAll(blowUps());
    return all;
  }

  private static List<Hostile> expansions() {
    String shift = "{'rule':'substitute','variable':0,'shift':%s}," + OPEN;
    String six = list(5, v -> "[1" + ",0".repeat(v + 1) + ",1]");
    String part = "{'rule':'rewrite','factor':0,'parts':[[[[1,1],[1,0,1],[1,0,0,1],[1]],%d]]},";
    String witness = "'witness':{'step':0,'factor':0,'point':[['3']]},'proof'";
    String moved = "{'rule':'substitute','variable':0,'shift':[[-3]]},";
    String growing = "{'rule':'substitute','variable':%d,'shift':[%s,[1]]},";
    String cycle = growing.formatted(0, "[1,0,2]") + growing.formatted(1, "[1,2]");
    String any = "--max-(work|terms|digits)";
    return List.of(
        of(
            "a binomial to the power 10^9",
            any,
            trace(2, "[[1,1000000000]]", shift.formatted("[[1,0,1]]"))),
        of("six terms to the power 300", any, trace(6, "[[1,300]]", shift.formatted(six))),
        of("six terms to the power 60", any, trace(6, "[[1,60]]", shift.formatted(six))),
        of("a part to the power 10^6", any, trace(3, "[[1,1]]", part.formatted(1_000_000) + OPEN)),
        of("a part to the power 400", any, trace(3, "[[1,1]]", part.formatted(400) + OPEN)),
        of("a far point", any, trace(1, "[[1,90000]]", OPEN).replace("'0'", "'3/7'")),
        of("repeated squaring", any, trace(2, "[[1,2],[1,0,3]]", cycle.repeat(20) + OPEN)),
        of(
            "a witness to the power 10^12",
            any,
            trace(
                    1,
                    "[[1,1]]",
                    moved
                        + "{'rule':'split','polynomial':[[1,1000000000000],[1]]},"
                        + OPEN
                        + ","
                        + OPEN)
                .replace("'proof'", witness.replace("'step':0", "'step':2"))));
  }

  private static List<Hostile> blowUps() {
    int n = 40;
    String dense =
        list(
            n,
            i ->
                list(n, v -> "[" + (1 + i * i * v % 47 + i * v * v % 13) + ",0".repeat(v) + ",1]"));
    String crossing = "{'rule':'crossing','variables':" + list(n, v -> "" + v) + "}";
    String axes = list(n, r -> list(n, v -> v == n - 1 - r ? "1" : "0"));
    String orthant = fan(n, axes, "[" + list(n, v -> "" + v) + "]", list(n, v -> "[0,1]"));
    String big = "1000000000000000";
    String weighted =
        ("{'rule':'weighted','variables':[0,1],'rays':[[0,1],[1,0],[B,1]],'cones':[[0,2],[1,2]],"
                + "'determinants':[-B,1],'cover':{'walls':1,'sides':2},'pairs':[],'orbits':[]}")
            .replace("B", big);
    return List.of(
        of(
            "a dense minor",
            "--max-(work|terms)",
            trace(n, dense.substring(1, dense.length() - 1), crossing)),
        of(
            "2^40 sets of rays",
            "--max-(orbits|work)",
            trace(n + 1, "[[1" + ",0".repeat(n) + ",1]]", orthant)),
        of("an order past 64 bits", "--max-exponent", trace(2, "[[1," + big + "]]", weighted)));
  }

  /** An open trace whose one path has this many splits. */
  static byte[] deepTree(int depth) {
    String level = "{'rule':'split','polynomial':[[1]]}," + OPEN + ",";
    return bytes(trace(1, "[[1,1]]", level.repeat(depth) + OPEN));
  }

  private static String fan(int k, String rays, String cones, String pairs) {
    return ("{'rule':'fan','variables':%s,'rays':%s,'cones':%s,'determinants':[1],"
            + "'cover':{'walls':0,'sides':%d},'pairs':%s,'orbits':[]}")
        .formatted(list(k, v -> "" + v), rays, cones, k, pairs);
  }

  private static String trace(int variables, String polynomials, String steps) {
    return ("{'format':'rescert-trace','version':1,'claim':{'verdict':'open'},'input':"
            + "{'variables':%s,'polynomials':[%s],'point':%s,'ideal':false},'proof':[%s]}")
        .formatted(
            list(variables, v -> "'x" + v + "'"), polynomials, list(variables, v -> "'0'"), steps);
  }

  private static String list(int size, IntFunction<String> element) {
    return IntStream.range(0, size).mapToObj(element).collect(Collectors.joining(",", "[", "]"));
  }

  private static Hostile of(String name, String flag, String text) {
    return new Hostile(name, flag, bytes(text));
  }

  private static byte[] bytes(String text) {
    return text.replace('\'', '"').getBytes(StandardCharsets.UTF_8);
  }

  /** Gzip members may follow each other, so one block of 2^20 repeats is compressed only once. */
  private static byte[] gzip(String head, String repeated, int blocks, String tail) {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    file.writeBytes(gzip(bytes(head)));
    byte[] block = gzip(bytes(repeated.repeat(1 << 20)));
    IntStream.range(0, blocks).forEach(i -> file.writeBytes(block));
    file.writeBytes(gzip(bytes(tail)));
    return file.toByteArray();
  }

  static byte[] gzip(byte[] plain) {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(plain);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return packed.toByteArray();
  }
}
