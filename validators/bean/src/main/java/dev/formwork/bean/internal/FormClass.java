package dev.formwork.bean.internal;

import dev.formwork.rule.Declaration;
import dev.formwork.rule.Field;
import dev.formwork.rule.FieldPlugin;
import java.util.List;

/**
 * The class that describes a form's plain data. {@link BeanRule} does the checking; this counts as
 * a rule only so that the container remembers its name, and its absence fails closed.
 */
public final class FormClass implements FieldPlugin {
  final List<String> path;
  final Class<?> type;
  private final String form;

  public FormClass(String form, List<String> path, Class<?> type) {
    if (form.isBlank() || path.contains("")) {
      throw new IllegalArgumentException(
          type.getName() + " needs a form's name, and a path such as order.customer or none");
    }
    this.form = form;
    this.path = path;
    this.type = type;
  }

  static String nameFor(String form) {
    return BeanRule.NAME + "-" + form;
  }

  static boolean couldBeNamed(String rule) {
    return rule.startsWith(BeanRule.NAME) && !rule.equals(BeanRule.NAME);
  }

  @Override
  public String name() {
    return nameFor(form);
  }

  @Override
  public boolean appliesTo(Declaration field) {
    return false;
  }

  @Override
  public void attach(Field field) {
    throw new UnsupportedOperationException(name() + " applies to no field by itself");
  }
}
