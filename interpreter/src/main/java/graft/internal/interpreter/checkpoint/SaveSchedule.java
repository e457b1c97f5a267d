package graft.internal.interpreter.checkpoint;

/**
 * When to save. A job that is killed is to lose at most a second, or a tenth of its time so far. It
 * loses most if it is killed just before a save ends, so the save counts towards that.
 */
final class SaveSchedule {
  private static final long LEAST_LOSS = 1000;
  private static final int PARTS = 10;
  private static final long SHORTEST = 100;

  private SaveSchedule() {}

  /**
   * The milliseconds of work until the next save, which may take half as long again as the last. On
   * a disk that is too slow for that, half of the time still goes to the work.
   */
  static long interval(long elapsed, long lastSave) {
    long loss = Math.max(LEAST_LOSS, elapsed / PARTS);
    return Math.max(loss * 4 / 5 - lastSave * 3 / 2, Math.max(lastSave, SHORTEST));
  }
}
