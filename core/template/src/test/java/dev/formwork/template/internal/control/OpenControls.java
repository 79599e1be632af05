package dev.formwork.template.internal.control;

import dev.formwork.scope.Digest;
import dev.formwork.scope.Scope;
import dev.formwork.template.Template;
import dev.formwork.view.View;
import dev.formwork.view.ViewElement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A template opened on a digest of its own, with what it reported. */
final class OpenControls {
  final List<Throwable> errors = new ArrayList<>();
  final Digest digest = Digest.builder().onError(errors::add).build();
  final Scope scope = digest.root().child();
  final View view;

  OpenControls(String html, Map<String, ?> model) {
    model.forEach(scope::set);
    view = digest.access(() -> Template.compile("form.html", html).open(scope));
  }

  /** The first element that has this {@code id} attribute. */
  ViewElement element(String id) {
    return view.root()
        .descendants()
        .filter(element -> element.attribute("id").equals(Optional.of(id)))
        .findFirst()
        .orElseThrow();
  }

  int id(String id) {
    return element(id).id();
  }
}
