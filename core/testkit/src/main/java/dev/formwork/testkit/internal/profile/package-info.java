/** Times a script's steps, and counts the work that they cause. */
@NullMarked
package dev.formwork.testkit.internal.profile;

import org.jspecify.annotations.NullMarked;
