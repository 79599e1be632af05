/** An example rule: five digits or ZIP+4, registered through Declarative Services. */
@NullMarked
package dev.formwork.examples.postcode;

import org.jspecify.annotations.NullMarked;
