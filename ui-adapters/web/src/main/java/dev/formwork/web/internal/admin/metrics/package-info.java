/** What Prometheus reads. */
@NullMarked
package dev.formwork.web.internal.admin.metrics;

import org.jspecify.annotations.NullMarked;
