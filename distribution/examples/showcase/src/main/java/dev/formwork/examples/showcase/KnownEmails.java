package dev.formwork.examples.showcase;

import dev.formwork.runtime.spi.AcceptedSubmission;
import dev.formwork.runtime.spi.SubmissionHandler;
import dev.formwork.runtime.spi.Veto;
import dev.formwork.value.Values;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Refuses a second account for one address. A real one would ask a database, not its memory. */
public final class KnownEmails implements SubmissionHandler {
  private final Set<String> known = ConcurrentHashMap.newKeySet();

  /** Starts with one address to try. */
  public KnownEmails() {
    known.add("taken@example.com");
  }

  @Override
  public String name() {
    return "known-emails";
  }

  @Override
  public boolean handles(String form) {
    return form.equals("signup");
  }

  @Override
  public List<Veto> review(AcceptedSubmission submission) {
    return known.contains(emailOf(submission))
        ? List.of(new Veto("account.email", "registered", "This address already has an account."))
        : List.of();
  }

  @Override
  public void handle(AcceptedSubmission submission) {
    String email = emailOf(submission);
    if (!email.isEmpty()) {
      known.add(email);
    }
  }

  private static String emailOf(AcceptedSubmission submission) {
    Object email = Values.property(submission.data().get("account"), "email");
    return Values.display(email).toLowerCase(Locale.ROOT);
  }
}
