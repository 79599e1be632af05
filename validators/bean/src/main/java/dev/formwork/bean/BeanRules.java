package dev.formwork.bean;

import dev.formwork.bean.internal.BeanRule;
import dev.formwork.bean.internal.FormClass;
import dev.formwork.message.MessageProvider;
import dev.formwork.message.PropertiesMessages;
import dev.formwork.rule.FieldPlugin;
import java.util.List;

/**
 * Makes the Jakarta Validation constraints of a class the rules of fields.
 *
 * <p>A field that is bound to a property of a Java object needs nothing more. For a form whose
 * model is plain data, a bundle says which class describes it:
 *
 * <pre>{@code
 * bind(FieldPlugin.class).toInstance(BeanRules.forForm("signup", "customer", Customer.class));
 * }</pre>
 *
 * <p>A program that runs without a container also adds {@link #all} and {@link #messages} to its
 * plugins.
 */
public final class BeanRules {
  private BeanRules() {}

  /** Returns the rule {@code bean}, which looks at every field. */
  public static List<FieldPlugin> all() {
    return List.of(new BeanRule());
  }

  /** Returns the texts that frame the messages of constraints. */
  public static MessageProvider messages() {
    return PropertiesMessages.beside(BeanRules.class, "messages");
  }

  /** Returns a plugin saying that {@code type} describes the whole model of the named form. */
  public static FieldPlugin forForm(String form, Class<?> type) {
    return new FormClass(form, List.of(), type);
  }

  /**
   * Returns a plugin saying that {@code type} describes a part of a form's model. Its name is
   * {@code bean-} and the form's. Once it has been offered, the form's fields are not checked
   * without it.
   *
   * @param form the name in {@code <form name>}, {@code ng-form}, or a field's {@code bean}
   *     attribute
   * @param path where the part is, such as {@code order.customer}
   */
  public static FieldPlugin forForm(String form, String path, Class<?> type) {
    return new FormClass(form, List.of(path.split("\\.")), type);
  }
}
