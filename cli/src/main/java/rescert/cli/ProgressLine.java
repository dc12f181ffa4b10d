package rescert.cli;

import java.util.function.Supplier;

/**
 * One line on a terminal that is rewritten while a long run goes on. In a pipe it shows nothing.
 */
final class ProgressLine implements AutoCloseable {
  private static final long FIRST_MILLIS = 700;
  private static final long EVERY_MILLIS = 250;
  private static final int WIDTH = 79;
  private static final String ERASE = "\r\033[K";

  private final Terminal terminal;
  private boolean shown;
  private boolean closed;

  ProgressLine(Terminal terminal) {
    this.terminal = terminal;
  }

  /** Starts to show the text, which another thread will ask for a few times a second. */
  void follow(Supplier<String> text) {
    Thread thread = new Thread(() -> repeat(text), "rescert-progress");
    thread.setDaemon(true);
    thread.start();
  }

  private void repeat(Supplier<String> text) {
    long start = System.nanoTime();
    try {
      Thread.sleep(FIRST_MILLIS);
      while (show((System.nanoTime() - start) / 1_000_000_000 + " s: " + text.get())) {
        Thread.sleep(EVERY_MILLIS);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private synchronized boolean show(String text) {
    if (!closed) {
      // A line that wraps could not be erased.
      terminal.err().print(ERASE + text.substring(0, Math.min(WIDTH, text.length())));
      terminal.err().flush();
      shown = true;
    }
    return !closed;
  }

  /** Prints a line of standard output, which may go to the same terminal. */
  synchronized void println(String line) {
    erase();
    terminal.out().println(line);
    terminal.out().flush();
  }

  private void erase() {
    if (shown) {
      terminal.err().print(ERASE);
      terminal.err().flush();
      shown = false;
    }
  }

  @Override
  public synchronized void close() {
    erase();
    closed = true;
  }
}
