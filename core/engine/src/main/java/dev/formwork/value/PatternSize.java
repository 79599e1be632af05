package dev.formwork.value;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;

/** Counts the terms of a pattern as if each {@code x{3}} were written {@code xxx}. */
final class PatternSize {
  private final Deque<Double> groupStarts = new ArrayDeque<>();
  private double total;
  private double last;

  void add() {
    total++;
    last = 1;
  }

  void open() {
    groupStarts.push(total++);
  }

  void close() {
    last = total - groupStarts.pop();
  }

  void repeat(String quantifier) {
    double times =
        Arrays.stream(quantifier.split("\\D+", -1))
            .filter(digits -> !digits.isEmpty())
            .mapToDouble(Double::parseDouble)
            .reduce(1, Math::max);
    total = Math.min(total + last * (times - 1) + 1, Integer.MAX_VALUE);
  }

  int total() {
    return (int) total;
  }
}
