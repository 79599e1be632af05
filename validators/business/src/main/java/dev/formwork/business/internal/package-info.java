/** One class for each rule. None touches its library before it reads a value. */
@NullMarked
package dev.formwork.business.internal;

import org.jspecify.annotations.NullMarked;
