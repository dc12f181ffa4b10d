package rescert.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicReference;
import org.checkerframework.checker.nullness.qual.Nullable;
import rescert.cli.BatchJob.Outcome;

/** Shares the lines of a germs file among threads, and prints their results in the file's order. */
final class Batch {
  /** How many results may wait behind a slow germ. It bounds the memory. */
  private static final int WINDOW = 8192;

  private final GermsFile germs;
  private final @Nullable TraceFolder folder;
  private final BatchJob job;
  private final Terminal terminal;
  private final ProgressLine progress;
  private final Tally tally = new Tally();
  private final Semaphore room = new Semaphore(WINDOW);
  private final Map<Long, Outcome> waiting = new HashMap<>();
  private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
  private final Object input = new Object();
  private volatile boolean stopped;
  private long taken;
  private long printed;

  Batch(GermsFile germs, @Nullable TraceFolder folder, BatchJob job, Terminal terminal) {
    this.germs = germs;
    this.folder = folder;
    this.job = job;
    this.terminal = terminal;
    progress = new ProgressLine(terminal);
  }

  /** Takes no more germs, and ends those under way as open. */
  void stop() {
    stopped = true;
    job.cancel();
    room.release(WINDOW);
  }

  /** Runs so many germs at a time, to the end of the file. */
  ExitStatus run(int jobs) throws IOException {
    List<Thread> threads = new ArrayList<>();
    try (progress) {
      if (terminal.interactive()) {
        progress.follow(() -> tally + "; " + job.progress());
      }
      for (int i = 0; i < jobs; i++) {
        Thread thread = new Thread(this::work, "rescert-job");
        thread.start();
        threads.add(thread);
      }
      for (Thread thread : threads) {
        thread.join();
      }
    } catch (InterruptedException e) {
      stop();
      Thread.currentThread().interrupt();
    }
    Throwable thrown = failure.get();
    if (thrown instanceof IOException e) {
      throw e;
    } else if (thrown != null) {
      throw CommandFailure.of(thrown);
    } else if (tally.total() == 0 && !stopped) {
      throw new IOException("it holds no germ");
    }
    if (terminal.interactive()) {
      terminal.err().println(tally);
    }
    return stopped ? tally.status().and(ExitStatus.OPEN) : tally.status();
  }

  private void work() {
    try {
      while (true) {
        room.acquireUninterruptibly();
        GermLine line;
        long turn;
        synchronized (input) {
          line = stopped ? null : germs.next();
          if (line == null) {
            return;
          }
          line = folder == null ? line : folder.claim(line);
          turn = taken++;
        }
        deliver(turn, job.run(line, folder));
      }
    } catch (IOException | RuntimeException | VirtualMachineError e) {
      failure.compareAndSet(null, e);
      stop();
    }
  }

  private synchronized void deliver(long turn, Outcome outcome) {
    tally.add(outcome.status());
    waiting.put(turn, outcome);
    for (Outcome next = waiting.remove(printed); next != null; next = waiting.remove(printed)) {
      progress.println(next.json());
      printed++;
      room.release();
    }
    if (!stopped && terminal.out().checkError()) {
      stop();
    }
  }
}
