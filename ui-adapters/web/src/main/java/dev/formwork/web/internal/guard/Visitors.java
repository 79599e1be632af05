package dev.formwork.web.internal.guard;

import dev.formwork.problem.Redacted;
import dev.formwork.runtime.FormSummary;
import dev.formwork.runtime.Forms;
import dev.formwork.runtime.OpenForm;
import dev.formwork.runtime.User;
import dev.formwork.runtime.Visitor;
import dev.formwork.runtime.module.Settings;
import dev.formwork.runtime.registry.PluginRegistry;
import dev.formwork.runtime.spi.Authenticator;
import dev.formwork.web.internal.http.HttpFailure;
import dev.formwork.web.internal.http.Language;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.Request;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Says who a request is from, and turns away those who may not use a form. */
@Singleton
public final class Visitors {
  private static final Logger LOG = LoggerFactory.getLogger(Visitors.class);
  private static final String ZONE = "formwork.time-zone";

  private final Forms forms;
  private final PluginRegistry registry;
  private final Authenticator shipped;
  private final ZoneId zone;

  @Inject
  Visitors(Forms forms, PluginRegistry registry, Settings settings) {
    this.forms = forms;
    this.registry = registry;
    this.shipped = new ProxyHeaders(settings);
    this.zone = zoneIn(settings);
  }

  /**
   * The sender, with their language and their browser's key. One who brought no key gets a new one,
   * and so owns nothing.
   */
  public Visitor of(Request request) {
    Visitor stranger =
        Visitor.anonymous(localeOf(request), zone).withKey(BrowserKey.of(request).secret());
    return authenticate(request).map(stranger::signedInAs).orElse(stranger);
  }

  /**
   * The sender, unless the named form is closed to them. Whether it exists is the caller's concern.
   *
   * @throws HttpFailure 401 for a stranger, and 403 for a user who lacks the role
   */
  public Visitor allowedOn(Request request, String form) {
    Visitor visitor = of(request);
    forms.describe(form).ifPresent(summary -> admit(visitor, summary));
    return visitor;
  }

  /** Returns only if the form is open to the visitor. */
  public static void admit(Visitor visitor, FormSummary form) {
    if (!form.restriction().admits(visitor)) {
      throw refusalOf(visitor);
    }
  }

  /** Returns only if an open form is the visitor's own, and they still have the role for it. */
  public static void admitAsOwner(Visitor visitor, OpenForm form) {
    admit(visitor, form.form());
    Visitor owner = form.visitor();
    boolean same =
        owner.user() == null
            ? Objects.equals(owner.key(), visitor.key())
            : Objects.equals(owner.user(), visitor.user());
    if (!same) {
      throw new HttpFailure(
          HttpStatus.FORBIDDEN_403, "This form was opened by another user or in another browser.");
    }
  }

  /** What a visitor is told of a form that is closed to them. */
  public static HttpFailure refusalOf(Visitor visitor) {
    return visitor.user() == null
        ? new HttpFailure(
            HttpStatus.UNAUTHORIZED_401,
            "You must be signed in to use this form.",
            Map.of("WWW-Authenticate", "Bearer realm=\"forms\""))
        : new HttpFailure(
            HttpStatus.FORBIDDEN_403, "You do not have a role that may use this form.");
  }

  private Optional<User> authenticate(Request request) {
    var credentials = new RequestCredentials(request);
    List<Authenticator> all = new ArrayList<>(registry.plugins().all(Authenticator.class));
    all.add(shipped);
    for (Authenticator authenticator : all) {
      try {
        Optional<User> user = authenticator.authenticate(credentials);
        if (user.isPresent()) {
          return user;
        }
      } catch (Exception | LinkageError e) {
        LOG.error("The authenticator {} failed", authenticator.name(), Redacted.of(e));
        throw HttpFailure.unavailable("It could not be checked who you are. Please try again.");
      }
    }
    return Optional.empty();
  }

  private Locale localeOf(Request request) {
    return request.getHeaders().contains(HttpHeader.ACCEPT_LANGUAGE)
        ? Language.negotiate(registry.plugins(), Request.getLocales(request))
        : Locale.US;
  }

  /**
   * One zone for all, since a date is stored as an instant, and must read the same to everybody.
   */
  static ZoneId zoneIn(Settings settings) {
    try {
      return settings.get(ZONE).map(id -> ZoneId.of(id.strip())).orElse(ZoneOffset.UTC);
    } catch (DateTimeException e) {
      throw settings.reject(ZONE, "must be a time zone such as Europe/Zurich");
    }
  }
}
