package dev.formwork.template.internal.directive;

import java.util.Arrays;
import java.util.BitSet;

/** Finds a longest increasing subsequence, by patience sorting. */
final class IncreasingSubsequence {
  private IncreasingSubsequence() {}

  /** Returns the positions of such a subsequence among the numbers that are not negative. */
  static BitSet longestIn(int[] numbers) {
    // For each length, the lowest number that ends a run of that length, and its position.
    int[] lowestEnds = new int[numbers.length];
    int[] endPositions = new int[numbers.length];
    int[] predecessors = new int[numbers.length];
    int longest = 0;
    for (int position = 0; position < numbers.length; position++) {
      if (numbers[position] >= 0) {
        int found = Arrays.binarySearch(lowestEnds, 0, longest, numbers[position]);
        int length = found < 0 ? -found - 1 : found;
        lowestEnds[length] = numbers[position];
        endPositions[length] = position;
        predecessors[position] = length == 0 ? -1 : endPositions[length - 1];
        longest = Math.max(longest, length + 1);
      }
    }
    BitSet run = new BitSet(numbers.length);
    for (int at = longest == 0 ? -1 : endPositions[longest - 1]; at >= 0; at = predecessors[at]) {
      run.set(at);
    }
    return run;
  }
}
