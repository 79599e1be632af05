/**
 * Plays scenarios: a template, a model and what a user does to them.
 *
 * <p>Read a file with {@link dev.formwork.testkit.ScenarioFile} and hand each of its scenarios to a
 * {@link dev.formwork.testkit.ScenarioPlayer}. The player is a client of the view tree like any
 * user interface, so what passes here behaves the same when it is served.
 *
 * <p>{@link dev.formwork.testkit.RuleTester} tests one rule, and {@link
 * dev.formwork.testkit.Harness} one component or controller. {@link dev.formwork.testkit.Profiler}
 * says what a scenario costs.
 */
@Export
@Version("1.0.0")
@NullMarked
package dev.formwork.testkit;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
