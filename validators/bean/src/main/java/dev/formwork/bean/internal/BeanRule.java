package dev.formwork.bean.internal;

import dev.formwork.rule.Declaration;
import dev.formwork.rule.Field;
import dev.formwork.rule.FieldPlugin;

/** Gives each field the constraints of the Java property behind it, if there is one. */
public final class BeanRule implements FieldPlugin {
  static final String NAME = "bean";

  private final BeanTypes types = new BeanTypes();

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public boolean appliesTo(Declaration field) {
    return true;
  }

  @Override
  public void attach(Field field) {
    new FieldConstraints(field, types).follow();
  }
}
