package dev.formwork.deployer.internal.folder;

import java.util.Set;

/** Deals with one kind of file. A {@link FolderWatch} calls it, always on the same thread. */
public interface FolderListener {
  /** Whether a file of this name, directly in the folder, is of that kind. */
  boolean accepts(String name);

  /** Further files to watch for now, by their paths from the folder. They need not exist. */
  default Set<String> references() {
    return Set.of();
  }

  /** Deals with the files that are there when watching begins. */
  void found(Set<String> files);

  /** Deals with files that have since come, changed or gone. */
  void changed(Changes changes);
}
