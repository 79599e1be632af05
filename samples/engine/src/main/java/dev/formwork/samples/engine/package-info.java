/** A form made of the engine alone: no template, no container and no other library. */
package dev.formwork.samples.engine;
