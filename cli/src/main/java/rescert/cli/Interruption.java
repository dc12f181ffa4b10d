package rescert.cli;

/** Turns Ctrl-C and SIGTERM into a request to stop, and gives the command time to finish well. */
abstract class Interruption extends Thread {
  private static final long PATIENCE_MILLIS = 5000;

  private final Thread command = Thread.currentThread();

  /** Asks the command to stop. */
  abstract void stopCommand();

  @Override
  public final void run() {
    stopCommand();
    try {
      // The command's thread ends the JVM, with its own exit status.
      command.join(PATIENCE_MILLIS);
    } catch (InterruptedException e) {
      interrupt();
    }
  }

  final void arm() {
    Runtime.getRuntime().addShutdownHook(this);
  }

  final void disarm() {
    try {
      Runtime.getRuntime().removeShutdownHook(this);
    } catch (IllegalStateException alreadyRunning) {
      // Then it is waiting for this thread, and there is nothing to remove.
    }
  }
}
