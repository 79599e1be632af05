/** The traffic between a form's queue and the event dispatch thread. */
@NullMarked
package dev.formwork.swing.internal.session;

import org.jspecify.annotations.NullMarked;
