package dev.formwork.internal.tracking;

import org.jspecify.annotations.Nullable;

/**
 * Says that one reader read one source. A link stands in two lists: its source's, which is doubly
 * linked so that one reader among thousands leaves in constant time, and its reader's, which is in
 * the order of reading.
 */
final class Link {
  final Source source;
  final Reader reader;
  @Nullable Link previousOfSource;
  @Nullable Link nextOfSource;
  @Nullable Link nextOfReader;

  Link(Source source, Reader reader) {
    this.source = source;
    this.reader = reader;
  }
}
