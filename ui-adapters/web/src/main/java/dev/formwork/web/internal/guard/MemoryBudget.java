package dev.formwork.web.internal.guard;

/**
 * An amount of memory that many requests share. The last quarter is kept for those who ask little,
 * so that a few who ask much cannot shut everybody out.
 */
public final class MemoryBudget {
  /** More than an ordinary request or frame needs. */
  private static final long LITTLE = 128 << 10;

  private final long capacity;
  private long taken;

  /** An allowance of this many bytes. */
  public MemoryBudget(long capacity) {
    this.capacity = capacity;
  }

  /** Begins an empty share. */
  public Share share() {
    return new Share();
  }

  /** The most that one share could ever hold. */
  long largestShare() {
    return capacity - capacity / 4;
  }

  /** What one request or socket holds. Safe on any thread. */
  public final class Share {
    private long held;
    private boolean closed;

    private Share() {}

    /** Takes more, if there is room, and says whether there was. */
    public boolean take(long bytes) {
      synchronized (MemoryBudget.this) {
        if (closed || taken + bytes > (held + bytes > LITTLE ? largestShare() : capacity)) {
          return false;
        }
        held += bytes;
        taken += bytes;
        return true;
      }
    }

    /** Gives back this much, or all that it holds if that is less. */
    public void giveBack(long bytes) {
      synchronized (MemoryBudget.this) {
        long given = Math.min(bytes, held);
        held -= given;
        taken -= given;
      }
    }

    /** Gives everything back. */
    public void clear() {
      giveBack(Long.MAX_VALUE);
    }

    /** Gives everything back, and refuses whatever is still asked for on another thread. */
    public void close() {
      synchronized (MemoryBudget.this) {
        closed = true;
        clear();
      }
    }
  }
}
