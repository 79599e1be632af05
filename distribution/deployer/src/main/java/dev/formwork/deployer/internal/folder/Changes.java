package dev.formwork.deployer.internal.folder;

import java.util.Set;

/**
 * What has happened in a folder, by path from that folder.
 *
 * @param written files that are new or may have new content
 * @param removed files that have gone
 */
public record Changes(Set<String> written, Set<String> removed) {
  boolean isEmpty() {
    return written.isEmpty() && removed.isEmpty();
  }
}
