package dev.formwork.benchmarks.load;

import java.util.Arrays;

/** The time that each key of one phase took to be answered. None is sampled away. */
final class Latencies {
  private long[] nanos = new long[1 << 16];
  private int count;

  void add(long latencyNanos) {
    if (count == nanos.length) {
      nanos = Arrays.copyOf(nanos, 2 * count);
    }
    nanos[count++] = latencyNanos;
  }

  int count() {
    return count;
  }

  /** The time within which this share of the keys was answered. */
  double millisFor(double share) {
    Arrays.sort(nanos, 0, count);
    return nanos[Math.max(0, (int) Math.ceil(share * count) - 1)] / 1e6;
  }
}
