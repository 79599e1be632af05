/** An example rule: five digits, registered through a Guice module. */
@NullMarked
package dev.formwork.examples.postcode;

import org.jspecify.annotations.NullMarked;
