package dev.formwork.runtime.internal.open;

import dev.formwork.problem.FormworkException;
import dev.formwork.runtime.FormSummary;
import dev.formwork.runtime.Forms;
import dev.formwork.runtime.OpenForm;
import dev.formwork.runtime.Visitor;
import dev.formwork.runtime.internal.catalogue.CompiledForm;
import java.security.SecureRandom;
import java.util.Base64;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;

/** Owns the open forms, and keeps them all on the latest plugins and templates. */
public final class OpenForms implements Forms, AutoCloseable {
  private static final int ID_BYTES = 18;

  private final FormContext context;
  private final Map<String, LiveForm> forms = new ConcurrentHashMap<>();
  private final SecureRandom random = new SecureRandom();

  /** Begins with no form open. */
  @SuppressWarnings("FutureReturnValueIgnored") // Deploying a template waits for no form.
  public OpenForms(FormContext context) {
    this.context = context;
    context
        .whiteboard()
        .follow(
            () ->
                CompletableFuture.allOf(
                    forms.values().stream()
                        .map(LiveForm::catchUp)
                        .toArray(CompletableFuture<?>[]::new)));
    context
        .catalogue()
        .onNewVersion(
            name ->
                forms.values().stream()
                    .filter(form -> form.form().name().equals(name))
                    .forEach(LiveForm::catchUp));
  }

  @Override
  public List<FormSummary> list() {
    return context.catalogue().list();
  }

  @Override
  public Optional<FormSummary> describe(String name) {
    return context.catalogue().find(name).map(CompiledForm::summary);
  }

  @Override
  public OpenForm open(String name, Visitor visitor) {
    CompiledForm compiled =
        context
            .catalogue()
            .find(name)
            .orElseThrow(
                () -> new FormworkException(UNKNOWN_FORM, "There is no form \"" + name + "\""));
    String id = newId();
    LiveForm form = new LiveForm(id, compiled, visitor, context, () -> forms.remove(id));
    // On the list before it starts, so that it misses no change of plugins or template.
    synchronized (this) {
      makeRoom();
      forms.put(id, form);
    }
    form.start();
    return form;
  }

  @Override
  public Optional<OpenForm> find(String id) {
    return Optional.ofNullable(forms.get(id));
  }

  /** Closes every open form. */
  @Override
  public void close() {
    forms.values().forEach(LiveForm::close);
  }

  /** A form that nobody has used or is looking at gives way; one that holds input never does. */
  private void makeRoom() {
    int most = context.limits().openForms();
    if (forms.size() >= most) {
      forms.values().stream()
          .filter(LiveForm::isDisposable)
          .min(Comparator.comparing(LiveForm::openedAt))
          .orElseThrow(
              () ->
                  new FormworkException(
                      TOO_MANY_FORMS, most + " forms are in use, which is the limit"))
          .close();
    }
  }

  private String newId() {
    byte[] bytes = new byte[ID_BYTES];
    random.nextBytes(bytes);
    return Base64.getUrlEncoder().encodeToString(bytes);
  }
}
