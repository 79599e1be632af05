/** A rule for the numbers of shipping containers. Its messages lie in this package too. */
package dev.formwork.samples.container;
