/** The list of built-in directives. The packages below hold them, the compiler and the tree. */
@NullMarked
package dev.formwork.template.internal;

import org.jspecify.annotations.NullMarked;
