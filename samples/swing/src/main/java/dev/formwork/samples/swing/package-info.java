/** A Swing application of the usual kind, one of whose panels is a Formwork form. */
package dev.formwork.samples.swing;
