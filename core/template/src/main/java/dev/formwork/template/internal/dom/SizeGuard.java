package dev.formwork.template.internal.dom;

import dev.formwork.scope.Digest;
import dev.formwork.scope.DigestInternals;
import org.jspecify.annotations.Nullable;

/**
 * Keeps an open form from outgrowing the memory, as repeats within repeats soon would.
 *
 * <p>Nodes leave a tree in many ways, so no running total is kept. The tree is counted afresh each
 * time that enough nodes have been made to reach a limit and to enlarge it by an eighth, which
 * costs a constant amount a node and cannot drift. Once it is found too large the digest is
 * abandoned, and nothing more is made in that turn; the next turn counts again.
 */
final class SizeGuard {
  private static final int MAX_NODES = 2_000_000;
  private static final int MAX_CONTROLS = 200_000;
  private static final int MAX_WATCHERS = 2_000_000;
  private static final int LEAST_INTERVAL = 10_000;

  private final Digest digest;
  private int untilNextCount = MAX_CONTROLS;
  private @Nullable ViewTooLargeException refusal;

  SizeGuard(Digest digest) {
    this.digest = digest;
  }

  /** Lets one more node be made for the tree under {@code root}, or throws. */
  void admitNode(Element root) {
    if (refusal == null && --untilNextCount <= 0) {
      count(root);
    }
    if (refusal != null) {
      DigestInternals.abandon(digest);
      throw refusal;
    }
  }

  /** Has the next node refused if there are too many watchers. */
  void countWatchers() {
    check(digest.statistics().watchers(), MAX_WATCHERS, "watchers");
  }

  void endTurn() {
    refusal = null;
  }

  private void count(Element root) {
    int nodes = 0;
    int controls = 0;
    for (Node node = root.firstChild(); node != null; node = root.following(node)) {
      nodes++;
      controls += node instanceof Element element && element.model().isPresent() ? 1 : 0;
    }
    check(nodes, MAX_NODES, "nodes");
    check(controls, MAX_CONTROLS, "controls");
    int room = Math.min(MAX_NODES - nodes, MAX_CONTROLS - controls);
    untilNextCount = refusal == null ? Math.max(room, Math.max(LEAST_INTERVAL, nodes / 8)) : 0;
  }

  private void check(int count, int limit, String what) {
    if (count > limit && refusal == null) {
      refusal =
          new ViewTooLargeException("limit", "the open form has more than " + limit + " " + what);
    }
  }
}
