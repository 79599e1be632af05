package dev.formwork.rule;

import dev.formwork.plugin.Plugins;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The field plugins of one snapshot. A swap reaches every field of every open form and concerns few
 * of them, so what it changed is worked out once, and shared.
 */
final class FieldPluginIndex {
  /** Names the earlier index by its mark, which keeps none of its plugins alive. */
  private record News(Object since, List<FieldPlugin> arrivals, boolean sameMissing) {}

  private final Object mark = new Object();
  private final List<FieldPlugin> all;
  private final List<String> missing;
  private final Set<FieldPlugin> present = Collections.newSetFromMap(new IdentityHashMap<>());
  private volatile @Nullable News latest;

  private FieldPluginIndex(Plugins plugins) {
    all = plugins.all(FieldPlugin.class);
    missing = plugins.missing(FieldPlugin.class);
    present.addAll(all);
  }

  static FieldPluginIndex of(Plugins plugins) {
    return plugins.derived(FieldPluginIndex.class, FieldPluginIndex::new);
  }

  /** Whether a field that was set up under an earlier index would get the same plugins now. */
  boolean leavesAlone(Declaration declaration, List<Field> attached, FieldPluginIndex earlier) {
    News news = newsSince(earlier);
    for (Field field : attached) {
      if (!present.contains(field.plugin)) {
        return false;
      }
    }
    try {
      for (FieldPlugin arrival : news.arrivals()) {
        if (arrival.appliesTo(declaration)) {
          return false;
        }
      }
    } catch (RuntimeException | LinkageError reportedWhenAskedAgain) {
      return false;
    }
    return news.sameMissing();
  }

  private News newsSince(FieldPluginIndex earlier) {
    News news = latest;
    if (news == null || !news.since().equals(earlier.mark)) {
      List<FieldPlugin> arrivals =
          all.stream().filter(plugin -> !earlier.present.contains(plugin)).toList();
      news =
          new News(earlier.mark, arrivals, Set.copyOf(missing).equals(Set.copyOf(earlier.missing)));
      latest = news;
    }
    return news;
  }
}
