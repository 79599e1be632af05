package dev.formwork.bean.internal;

import dev.formwork.form.Verdict;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.MessageInterpolator;
import jakarta.validation.Validation;
import jakarta.validation.ValidatorFactory;
import java.time.Clock;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.MissingResourceException;
import java.util.ResourceBundle;
import java.util.function.Supplier;
import org.glassfish.expressly.ExpressionFactoryImpl;
import org.hibernate.validator.HibernateValidator;
import org.hibernate.validator.messageinterpolation.ExpressionLanguageFeatureLevel;
import org.hibernate.validator.messageinterpolation.ResourceBundleMessageInterpolator;
import org.jspecify.annotations.Nullable;

/**
 * Hibernate Validator, set up for one class.
 *
 * <p>Nothing is left to be discovered, since service loading does not cross bundles. Expressions in
 * messages may read variables but not the properties of beans, whose classes the expression
 * language would keep in a static cache. Messages that a validator builds at run time, perhaps of
 * typed text, are not evaluated as expressions.
 */
final class ClassValidator {
  /** A missing value is the first thing to tell. Otherwise the order only has to be stable. */
  private static final Comparator<ConstraintViolation<?>> ORDER =
      Comparator.<ConstraintViolation<?>, Boolean>comparing(
              each ->
                  !each.getConstraintDescriptor()
                      .getAnnotation()
                      .annotationType()
                      .getSimpleName()
                      .startsWith("Not"))
          .thenComparing(ConstraintViolation::getMessageTemplate);

  private final Class<?> type;
  private final MessageInterpolator messages;
  private final ValidatorFactory factory;

  ClassValidator(Class<?> type) {
    this.type = type;
    this.messages =
        withExpressionLanguage(
            () ->
                new ResourceBundleMessageInterpolator(
                    locale -> textsOf(type, locale), false, new ExpressionFactoryImpl()));
    this.factory =
        Validation.byProvider(HibernateValidator.class)
            .providerResolver(() -> List.of(new HibernateValidator()))
            .configure()
            .ignoreXmlConfiguration()
            .externalClassLoader(type.getClassLoader())
            .messageInterpolator(messages)
            .constraintExpressionLanguageFeatureLevel(ExpressionLanguageFeatureLevel.VARIABLES)
            .customViolationExpressionLanguageFeatureLevel(ExpressionLanguageFeatureLevel.NONE)
            .buildValidatorFactory();
  }

  Verdict judge(String property, @Nullable Object value, Locale locale, Clock clock) {
    return factory
        .usingContext()
        .messageInterpolator(new InLocale(messages, locale))
        .clockProvider(() -> clock)
        .getValidator()
        .validateValue(type, property, value)
        .stream()
        .min(ORDER)
        .map(ClassValidator::verdictOf)
        .orElse(Verdict.valid());
  }

  /** The library's own messages, such as "must not be blank", need the label in front. */
  private static Verdict verdictOf(ConstraintViolation<?> violation) {
    String template = violation.getMessageTemplate();
    Verdict verdict =
        Verdict.invalid().with("message", violation.getMessage()).saying(violation.getMessage());
    return template.startsWith("{jakarta.validation.") || template.startsWith("{org.hibernate.")
        ? verdict.variant("standard")
        : verdict;
  }

  /** The server's own locale must not stand in for one that the class has no texts for. */
  private static @Nullable ResourceBundle textsOf(Class<?> type, Locale locale) {
    try {
      return ResourceBundle.getBundle(
          "ValidationMessages",
          locale,
          type.getClassLoader(),
          ResourceBundle.Control.getNoFallbackControl(ResourceBundle.Control.FORMAT_PROPERTIES));
    } catch (MissingResourceException none) {
      return null;
    }
  }

  /** The expression language looks for its implementation through the thread's class loader. */
  private static <T> T withExpressionLanguage(Supplier<T> work) {
    Thread thread = Thread.currentThread();
    ClassLoader before = thread.getContextClassLoader();
    thread.setContextClassLoader(ExpressionFactoryImpl.class.getClassLoader());
    try {
      return work.get();
    } finally {
      thread.setContextClassLoader(before);
    }
  }

  private record InLocale(MessageInterpolator messages, Locale locale)
      implements MessageInterpolator {
    @Override
    public String interpolate(String template, Context context) {
      return interpolate(template, context, locale);
    }

    @Override
    public String interpolate(String template, Context context, Locale wanted) {
      return withExpressionLanguage(() -> messages.interpolate(template, context, wanted));
    }
  }
}
