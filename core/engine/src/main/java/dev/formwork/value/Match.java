package dev.formwork.value;

import java.util.List;

/**
 * One place where a pattern or a plain text was found.
 *
 * @param groups the whole match, then each group's text, or undefined if it took no part
 */
record Match(int start, int end, List<Object> groups) {}
