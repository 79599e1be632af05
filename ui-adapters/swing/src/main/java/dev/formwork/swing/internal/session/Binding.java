package dev.formwork.swing.internal.session;

import dev.formwork.form.FormController;
import dev.formwork.form.ModelController;
import dev.formwork.message.Messages;
import dev.formwork.scope.Digest;
import dev.formwork.scope.Registration;
import dev.formwork.swing.internal.layout.PlainText;
import dev.formwork.value.Values;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.awt.event.FocusListener;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javax.swing.JComponent;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;

/** Ties one of an application's components to a model controller, across the two threads. */
public final class Binding {
  private final JComponent component;
  private final ModelController model;
  private final Digest digest;
  private final Consumer<@Nullable Object> show;
  private final @Nullable String ownTip;

  // These belong to the EDT.
  private long edits;
  private boolean showing;
  private boolean ended;

  // These belong to the form's queue.
  private long editsTaken;
  private Runnable release = () -> {};

  /** Starts to show the model's value with {@code show}, which is called on the EDT. */
  public Binding(JComponent component, ModelController model, Consumer<@Nullable Object> show) {
    this.component = component;
    this.model = model;
    this.digest = model.scope().digest();
    this.show = show;
    this.ownTip = component.getToolTipText();
    digest.post(this::follow);
  }

  private void follow() {
    Runnable earlier = model.renderer();
    model.setRenderer(
        () -> {
          earlier.run();
          render();
        });
    Registration watch =
        model
            .scope()
            .watch(
                this::complaint, (now, before) -> SwingUtilities.invokeLater(() -> complain(now)));
    release =
        () -> {
          model.setRenderer(earlier);
          watch.remove();
        };
    render();
  }

  private void render() {
    Object viewValue = model.viewValue();
    // Before its first digest a field holds NaN, which stands for no value yet.
    Object value = viewValue instanceof Double d && d.isNaN() ? null : Values.copy(viewValue);
    long reflected = editsTaken;
    SwingUtilities.invokeLater(
        () -> {
          if (!ended && reflected == edits) {
            showing = true;
            try {
              show.accept(value);
            } finally {
              showing = false;
            }
          }
        });
  }

  private String complaint() {
    FormController form = model.parent();
    if (!model.isTouched() && (form == null || !form.isSubmitted())) {
      return "";
    }
    return model.violations().stream()
        .filter(violation -> !violation.isWarning())
        .map(violation -> Messages.describe(model, violation, Messages.labelOf(model.name())))
        .collect(Collectors.joining(" "));
  }

  private void complain(String message) {
    if (!ended) {
      component.putClientProperty("JComponent.outline", message.isEmpty() ? null : "error");
      if (message.isEmpty()) {
        component.setToolTipText(ownTip);
      } else {
        PlainText.tip(component, message);
      }
    }
  }

  /** Hands the user's input to the controller. */
  public void edited(@Nullable Object value) {
    if (!showing) {
      long number = ++edits;
      digest.post(
          () -> {
            editsTaken = number;
            model.setViewValue(value);
          });
    }
  }

  /** Completes the binding. Ending it also runs {@code unlisten}. */
  public Registration until(Runnable unlisten) {
    FocusListener leaving =
        new FocusAdapter() {
          @Override
          public void focusLost(FocusEvent event) {
            if (!event.isTemporary()) {
              digest.post(
                  () -> {
                    model.commitOn("blur");
                    model.setTouched();
                  });
            }
          }
        };
    component.addFocusListener(leaving);
    return () -> {
      complain("");
      ended = true;
      unlisten.run();
      component.removeFocusListener(leaving);
      digest.accessLater(() -> release.run());
    };
  }
}
