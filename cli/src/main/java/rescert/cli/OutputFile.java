package rescert.cli;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicLong;
import java.util.zip.GZIPOutputStream;
import org.checkerframework.checker.nullness.qual.Nullable;

/** Writes a file whole or not at all. A name that ends in {@code .gz} is gzipped. */
final class OutputFile {
  private static final AtomicLong DRAFTS = new AtomicLong(System.nanoTime());

  private OutputFile() {}

  /**
   * Refuses, before any long work, a file that cannot be written or that is also the input.
   *
   * @param input a file that must not be overwritten, if there is one
   */
  static void check(Path file, @Nullable Path input) {
    try {
      Path folder = file.toAbsolutePath().getParent();
      if (folder == null || Files.isDirectory(file)) {
        throw new IOException("it is a folder");
      } else if (!Files.exists(file)) {
        if (!Files.isDirectory(folder)) {
          throw new IOException("the folder " + folder + " does not exist");
        } else if (!Files.isWritable(folder)) {
          throw new AccessDeniedException(folder.toString());
        }
      } else if (!Files.isWritable(file)) {
        throw new AccessDeniedException(file.toString());
      } else if (input != null && Files.isRegularFile(input) && Files.isSameFile(file, input)) {
        throw new IOException("it is the input");
      }
    } catch (IOException e) {
      throw CommandFailure.cannot("write", file, e);
    }
  }

  /** Writes a file that the user named: a link is followed, and a pipe or a device is fed. */
  static void write(Path file, byte[] content) {
    try {
      if (!Files.exists(file)) {
        replace(file, content);
      } else if (Files.isRegularFile(file)) {
        moveIntoPlace(file.toRealPath(), encoded(file, content));
      } else {
        Files.write(file, encoded(file, content));
      }
    } catch (IOException e) {
      throw CommandFailure.cannot("write", file, e);
    }
  }

  /** Puts a file at exactly this path: a link that is there is replaced, not followed. */
  static void replace(Path file, byte[] content) {
    try {
      moveIntoPlace(file, encoded(file, content));
    } catch (IOException e) {
      throw CommandFailure.cannot("write", file, e);
    }
  }

  private static void moveIntoPlace(Path file, byte[] bytes) throws IOException {
    // Files.createTempFile would start a SecureRandom, and hide the file from the user's group.
    Path draft = file.resolveSibling(".rescert-" + DRAFTS.incrementAndGet() + ".part");
    OutputStream out = Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW);
    try {
      try (out) {
        out.write(bytes);
      }
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      Files.deleteIfExists(draft);
      throw e;
    }
  }

  private static byte[] encoded(Path file, byte[] content) throws IOException {
    if (!file.toString().toLowerCase(Locale.ROOT).endsWith(".gz")) {
      return content;
    }
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed, 1 << 16)) {
      out.write(content);
    }
    return packed.toByteArray();
  }
}
