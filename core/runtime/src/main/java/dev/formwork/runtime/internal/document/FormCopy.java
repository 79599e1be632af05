package dev.formwork.runtime.internal.document;

import dev.formwork.runtime.internal.binding.ModelPath;
import dev.formwork.runtime.internal.submit.SubmitCandidate;
import dev.formwork.view.View;
import dev.formwork.view.ViewElement;
import dev.formwork.view.ViewEvent;
import java.util.Set;

/** A fresh copy of a form, which lives for one document. Used only on its digest's queue. */
public interface FormCopy {
  /** The copy's view. */
  View view();

  /** Whether a user could cause an event, given what is hidden and disabled. */
  boolean allows(ViewEvent event);

  /** The places that hold passwords. */
  Set<ModelPath> passwords();

  /** One of the view's forms, or its root, as it now stands. */
  SubmitCandidate candidate(ViewElement form);
}
