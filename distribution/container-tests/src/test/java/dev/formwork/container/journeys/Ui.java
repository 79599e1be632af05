package dev.formwork.container.journeys;

import java.nio.file.Path;

/**
 * What a person can do with a form and see of it, in either UI, by real key and mouse events.
 *
 * <p>A control is addressed by its name, or by {@code name#2} for the second of that name. Actions
 * wait for their target to appear. Questions answer for this moment.
 */
interface Ui extends AutoCloseable {
  /** The home of the container behind this UI. */
  Path home();

  String log();

  /** Opens a fresh copy of a form, in place of the one that is open. */
  void open(String form);

  void click(String control);

  /** Clicks the first button or link whose text holds this. */
  void press(String text);

  /**
   * Presses keys wherever the focus is. {@code \t} is Tab, {@code \n} Enter, {@code \b} Backspace.
   */
  void type(String keys);

  /** Selects all text in the field that has the focus. */
  void selectAll();

  String value(String control);

  /** Whether a control is marked as being in error. */
  boolean isInvalid(String control);

  /** The name of the control that has the focus. */
  String focused();

  /** All visible text outside the fields and the outcome, with single spaces. */
  String text();

  /** How the last submit ended: {@code accepted}, {@code refused}, or empty. */
  String outcome();

  /** Clicks the reason for a refusal whose text holds this. */
  void followReason(String text);

  @Override
  void close();
}
