package dev.formwork.template.internal.dom;

import dev.formwork.view.Choice;
import java.util.List;

/** Kept among the controllers of an element whose model can take only certain values. */
public interface ChoiceSource {
  /** Its name among the controllers. */
  String KEY = "$choices";

  /** The states that the control can be put in now. */
  List<Choice> choices();
}
