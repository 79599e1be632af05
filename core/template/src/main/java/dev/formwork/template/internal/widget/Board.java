package dev.formwork.template.internal.widget;

import dev.formwork.form.Control;
import dev.formwork.form.FormController;
import dev.formwork.form.ModelController;
import dev.formwork.internal.tracking.Source;
import dev.formwork.template.internal.dom.Document;
import dev.formwork.template.internal.dom.Element;
import dev.formwork.view.SubmitRequest;
import dev.formwork.view.ViewElement;
import dev.formwork.wording.Wording;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the widgets of one view share. It is made by the first of them.
 *
 * <p>Each control has a {@link Feedback}, whose one watcher decides what the user is told about it
 * now, and pins itself here while there is something. A field reads the feedback of its own
 * controls and a summary reads what is pinned, so neither looks at the rest of the form. Only the
 * order of the controls and their labels need the whole tree; they are worked out when a summary
 * asks, and kept until controls come, go or move.
 */
final class Board {
  private final Document document;
  private final Set<Feedback> pinned = new LinkedHashSet<>();
  private final Source pins = new Source();
  private final Set<FormController> forms = new LinkedHashSet<>();
  private final Source formsSource = new Source();
  private final Source submitsSource = new Source();
  private int unmarkedSubmits;
  private int edits;

  @SuppressWarnings("UnnecessaryLambda") // One object serves all fields; a reference would not.
  private final Runnable countEdit = () -> edits++;

  private int surveyed;
  private @Nullable Wording wording;
  private @Nullable Map<Integer, Integer> positions;

  private Board(Document document) {
    this.document = document;
  }

  static Board of(Document document) {
    Board board = document.root().controller(Board.class);
    if (board == null) {
      board = new Board(document);
      document.root().setController("$board", board);
      document.onControlLinked(board::enrol);
      document.onSubmit(board::submitted);
      document.root().elements().toList().forEach(board::enrol);
    }
    return board;
  }

  /** Gives an element its feedback, if it is a control or a form that has none yet. */
  private void enrol(Element element) {
    Control control = element.controller(ModelController.class);
    if (control == null) {
      control = element.controller(FormController.class);
    }
    if (control == null || element.controller(Feedback.class) != null) {
      return;
    }
    Field field = control instanceof ModelController ? element.inherited(Field.class) : null;
    Feedback feedback = new Feedback(this, element, control, field);
    element.setController("$feedback", feedback);
    if (control instanceof ModelController model) {
      Ids.of(element);
      model.onChange(countEdit);
    } else if (control instanceof FormController form) {
      forms.add(form);
      formsSource.changed();
      element.onDestroy(
          () -> {
            forms.remove(form);
            formsSource.changed();
          });
    }
    feedback.start();
  }

  void pin(Feedback feedback, boolean hasNews) {
    if (hasNews ? pinned.add(feedback) : pinned.remove(feedback)) {
      pins.changed();
    }
  }

  /** Returns the feedback that has something to say, in no particular order. */
  Stream<Feedback> pinned() {
    pins.read();
    return pinned.stream();
  }

  Optional<FormController> formNamed(String name) {
    formsSource.read();
    return forms.stream().filter(form -> form.name().equals(name)).findFirst();
  }

  /** Counts the submits that mark no form as submitted: there is none, or it has an action. */
  int unmarkedSubmits() {
    submitsSource.read();
    return unmarkedSubmits;
  }

  /** Counts the user's changes to the model. Reading it is not tracked. */
  int edits() {
    return edits;
  }

  Wording wording() {
    dropWhatIsStale();
    if (wording == null) {
      wording = Wording.of(document.root());
    }
    return wording;
  }

  /** Returns a number that grows with a control's place in the document. */
  int position(Feedback feedback) {
    dropWhatIsStale();
    if (positions == null) {
      Map<Integer, Integer> found = new HashMap<>();
      document
          .root()
          .elements()
          .filter(element -> element.controller(Feedback.class) != null)
          .forEachOrdered(element -> found.put(element.id(), found.size()));
      positions = found;
    }
    return positions.getOrDefault(feedback.element().id(), Integer.MAX_VALUE);
  }

  private void dropWhatIsStale() {
    int version = document.layout().version();
    if (version != surveyed) {
      surveyed = version;
      wording = null;
      positions = null;
    }
  }

  private void submitted(SubmitRequest request) {
    ViewElement form = request.form();
    if (form.form().isEmpty() || form.attribute("action").isPresent()) {
      document
          .scope()
          .apply(
              () -> {
                unmarkedSubmits++;
                submitsSource.changed();
              });
    }
  }
}
