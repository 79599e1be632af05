package dev.formwork.runtime.internal.open;

import dev.formwork.runtime.Visitor;
import dev.formwork.runtime.internal.binding.BoundField;
import dev.formwork.runtime.internal.binding.ModelPath;
import dev.formwork.runtime.internal.catalogue.CompiledForm;
import dev.formwork.runtime.internal.document.FormCopy;
import dev.formwork.runtime.internal.document.PreparedForm;
import dev.formwork.runtime.internal.plugin.Snapshot;
import dev.formwork.runtime.internal.submit.SubmitCandidate;
import dev.formwork.scope.Digest;
import dev.formwork.view.View;
import dev.formwork.view.ViewElement;
import dev.formwork.view.ViewEvent;
import java.time.Duration;
import java.util.Locale;
import java.util.Set;

/**
 * A form that is opened for one document. It is on no list and has no draft, and it keeps the
 * template and plugins that it began with.
 */
final class DocumentForm implements PreparedForm {
  /** English with no country: a point before the decimals, and no home for phone numbers. */
  private static final Locale NOTATION = Locale.ENGLISH;

  private final CompiledForm compiled;
  private final Visitor visitor;
  private final Snapshot snapshot;
  private final Duration patience;
  private final MissingParts missing = new MissingParts();
  private final Digest digest;

  DocumentForm(CompiledForm compiled, Visitor visitor, FormContext context) {
    this.compiled = compiled;
    this.visitor = visitor;
    snapshot = context.whiteboard().snapshot();
    patience = context.limits().ruleTime();

    digest =
        Digest.builder()
            .executor(context.executor())
            .timers(context.timers())
            .locale(visitor.locale())
            .notation(NOTATION)
            .zone(visitor.zone())
            .plugins(compiled.pluginsFrom(snapshot.plugins()))
            .onError(failure -> missing.report(compiled.summary().name(), failure))
            .build();

    CurrentUser.introduce(visitor, digest.root());
  }

  @Override
  public Digest digest() {
    return digest;
  }

  @Override
  public Duration patience() {
    return patience;
  }

  @Override
  public FormCopy open() {
    missing.forget();
    Edition edition = Edition.first(compiled, digest.root());
    View view = edition.view();
    return new FormCopy() {
      @Override
      public View view() {
        return view;
      }

      @Override
      public boolean allows(ViewEvent event) {
        return view.element(event.target())
            .filter(target -> EventGuard.isPossible(view, target, event))
            .isPresent();
      }

      @Override
      public Set<ModelPath> passwords() {
        return edition.passwords().everywhere(BoundField.allIn(view.root()));
      }

      @Override
      public SubmitCandidate candidate(ViewElement form) {
        return new SubmitCandidate(
            compiled.summary(),
            visitor.user(),
            form,
            edition.passwords(),
            snapshot,
            () -> missing.of(edition, snapshot));
      }
    };
  }
}
