/** Notices files that have come, changed or gone, and keeps copies of those that worked. */
@NullMarked
package dev.formwork.deployer.internal.folder;

import org.jspecify.annotations.NullMarked;
