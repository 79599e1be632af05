package dev.formwork.swing.internal.widget;

import dev.formwork.swing.internal.layout.DocumentOrder;
import dev.formwork.swing.internal.layout.Piece;
import dev.formwork.swing.internal.mirror.Node;
import dev.formwork.view.ViewEvent;
import java.awt.event.ActionEvent;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import javax.swing.AbstractAction;
import javax.swing.JComponent;
import javax.swing.KeyStroke;
import org.jspecify.annotations.Nullable;

/**
 * The native component for one control.
 *
 * <p>The user's input shows at once and reaches the form a moment later. Until the form has
 * acknowledged a widget's last edit, whatever it says about that widget's state is older than what
 * is on the screen, so {@link #catchUp} leaves the screen alone.
 */
public abstract class Widget {
  final Node node;
  final EventSink events;
  private long lastEdit;
  private boolean updating;

  Widget(Node node, EventSink events) {
    this.node = node;
    this.events = events;
  }

  /** What decides a node's kind of widget; when it changes, a new one is needed. */
  public static String kindOf(Node node) {
    return node.is("select")
        ? "select " + SelectWidget.isList(node)
        : node.tag() + " " + node.type();
  }

  /** Makes the widget for a control or a link. */
  public static Widget of(Node node, EventSink events, Locale locale, RadioGroups radios) {
    Widget widget =
        switch (node.is("input") ? node.type() : "<" + node.tag()) {
          case "checkbox", "radio" -> new ToggleWidget(node, events, radios);
          case "<select" -> new SelectWidget(node, events);
          case "submit", "reset", "button", "image" -> new ButtonWidget(node, events);
          default ->
              node.is("input") || node.is("textarea")
                  ? new TextWidget(node, events, locale)
                  : new ButtonWidget(node, events);
        };
    Gestures.report(widget.control(), node, events);
    return widget;
  }

  /** The component that takes the focus. */
  public abstract JComponent control();

  /** The component that is laid out, which may be a scroll pane around the control. */
  public JComponent outer() {
    return control();
  }

  /** Its place among its neighbours. */
  public Piece piece() {
    return Piece.block(outer(), 4, 4);
  }

  /** Shows the node's attributes. */
  abstract void showAttributes();

  /** Shows the node's value, check mark or choice. */
  abstract void showState();

  /** Lets go of whatever lies outside the widget's own components. */
  public void dispose() {}

  /**
   * Brings all but the state up to date.
   *
   * @param outline FlatLaf's name for the outline, if there is to be one
   */
  public final void refresh(boolean enabled, @Nullable String outline) {
    control().setEnabled(enabled);
    control().putClientProperty(DocumentOrder.TAB_INDEX, node.number("tabindex", 0));
    control().putClientProperty("JComponent.outline", outline);
    outer().putClientProperty("JComponent.outline", outline);
    quietly(this::showAttributes);
  }

  /** Shows the form's state and returns true, unless the user is ahead of the form. */
  public final boolean catchUp() {
    if (isAhead()) {
      return false;
    }
    quietly(this::showState);
    return true;
  }

  boolean isAhead() {
    return lastEdit > events.acknowledged();
  }

  /** Sends an edit, unless it is the form's own update that has caused it. */
  final void edited(Supplier<ViewEvent> event) {
    if (!updating) {
      lastEdit = events.send(event.get());
    }
  }

  final boolean isUpdating() {
    return updating;
  }

  private void quietly(Runnable update) {
    updating = true;
    try {
      update.run();
    } finally {
      updating = false;
    }
  }

  /** What Enter does in a field: it presses the form's first submit button, if there is one. */
  final void submit() {
    Node form = node.form();
    Optional<Node> button = form.tree().filter(ButtonWidget::submits).findFirst();
    if (button.isPresent()) {
      if (!button.get().has("disabled")) {
        events.send(new ViewEvent.Clicked(button.get().id()));
      }
    } else if (form.is("form")) {
      events.send(new ViewEvent.Submitted(form.id()));
    }
  }

  /** Runs an action when Enter is pressed in the control. */
  final void onEnter(Runnable action) {
    control().getInputMap().put(KeyStroke.getKeyStroke("ENTER"), "formwork.enter");
    control()
        .getActionMap()
        .put(
            "formwork.enter",
            new AbstractAction() {
              @Override
              public void actionPerformed(ActionEvent event) {
                action.run();
              }
            });
  }
}
