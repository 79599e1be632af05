package dev.formwork.rule;

import dev.formwork.expression.ExpressionException;
import dev.formwork.form.ModelController;
import dev.formwork.plugin.Names;
import dev.formwork.plugin.Plugins;
import dev.formwork.problem.FormworkException;
import dev.formwork.scope.Digest;
import dev.formwork.scope.Registration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Keeps one field attached to the plugins that its declaration asks for.
 *
 * <pre>{@code
 * ModelController email = form.field("email", "user.email");
 * FieldPlugins.attach(email, Declaration.of("email", Map.of("required", "")));
 * }</pre>
 *
 * <p>When the digest is given other plugins, those that have gone are taken off the field, new ones
 * are attached, and the field is checked again, all in one turn of the form's queue. A field whose
 * plugins are the same is left alone. One that names a rule which {@linkplain Plugins#wasOffered
 * was once offered} and is missing now, or that fails to attach, counts as not checked.
 */
public final class FieldPlugins implements Registration {
  /** AngularJS links directives of equal priority in reverse order of their names. */
  private static final Comparator<FieldPlugin> ORDER =
      Comparator.comparingInt(FieldPlugin::order)
          .thenComparing(FieldPlugin::name, Comparator.reverseOrder());

  private static final Set<String> BAD_PATTERN = Set.of("pattern", "noregexp");

  private final ModelController controller;
  private Declaration declaration;
  private List<Field> attached = List.of();
  private @Nullable FieldPluginIndex index;
  private Registration subscription = Registration.NONE;
  private Registration additions = Registration.NONE;

  private FieldPlugins(ModelController controller, Declaration declaration) {
    this.controller = controller;
    this.declaration = declaration;
  }

  /** Attaches the digest's plugins to a field, now and after every swap, until this is removed. */
  public static FieldPlugins attach(ModelController controller, Declaration declaration) {
    FieldPlugins plugins = new FieldPlugins(controller, declaration);
    Digest digest = controller.scope().digest();
    digest.apply(
        () -> {
          plugins.subscription = digest.onPluginsChanged(plugins::swap);
          plugins.additions = declaration.observe(Declaration.ADDED, plugins::declare);
          controller.setPlugins(plugins::plugins);
          plugins.update();
        });
    return plugins;
  }

  /** Returns the plugins now attached, but for those that are idle. */
  public List<FieldPlugin> plugins() {
    return attached.stream()
        .filter(each -> !each.isIdle())
        .map(each -> each.plugin)
        .filter(p -> !(p instanceof UnavailableRule))
        .toList();
  }

  /** Takes all plugins off the field. Call it when the field goes. */
  @Override
  public void remove() {
    subscription.remove();
    additions.remove();
    attached.forEach(Field::detach);
    attached = List.of();
    index = null;
  }

  private void declare(@Nullable Object attribute) {
    if (attribute instanceof String name) {
      declaration = new ExtendedDeclaration(declaration, name);
      update();
    }
  }

  private void swap() {
    FieldPluginIndex earlier = index;
    FieldPluginIndex latest = FieldPluginIndex.of(controller.scope().digest().plugins());
    index = latest;
    if (earlier == null || !latest.leavesAlone(declaration, attached, earlier)) {
      update();
    }
    controller.rebound();
  }

  private void update() {
    Plugins plugins = controller.scope().digest().plugins();
    index = FieldPluginIndex.of(plugins);
    List<FieldPlugin> wanted = wanted(plugins);
    List<Field> staying = new ArrayList<>(wanted.size());
    boolean changed = false;
    boolean converted = false;
    for (Field each : attached) {
      if (wanted.removeIf(plugin -> same(plugin, each.plugin))) {
        staying.add(each);
      } else {
        changed = true;
        converted |= each.converts();
        each.detach();
      }
    }
    for (FieldPlugin plugin : wanted) {
      Field field = attachOne(plugin);
      staying.add(field);
      changed = true;
      converted |= field.converts();
    }
    attached = List.copyOf(staying);
    if (changed) {
      controller.recheck(converted);
    }
  }

  private List<FieldPlugin> wanted(Plugins plugins) {
    List<FieldPlugin> wanted = new ArrayList<>();
    for (FieldPlugin plugin : plugins.all(FieldPlugin.class)) {
      try {
        if (plugin.appliesTo(declaration)) {
          wanted.add(plugin);
        }
      } catch (RuntimeException | LinkageError failure) {
        report(plugin, failure);
        standInIfNamed(plugin.name(), wanted);
      }
    }
    for (String name : plugins.missing(FieldPlugin.class)) {
      if (attached.stream().anyMatch(each -> Names.camelCase(each.plugin.name()).equals(name))) {
        wanted.add(
            new UnavailableRule(name)); // It may have chosen the field by more than its own name.
      } else {
        standInIfNamed(name, wanted);
      }
    }
    wanted.sort(ORDER);
    return wanted;
  }

  /** A field names a rule by an attribute, by that attribute's {@code ng-} form, or by its type. */
  private void standInIfNamed(String rule, List<FieldPlugin> wanted) {
    String name = Names.camelCase(rule);
    if (declaration.has(name)
        || declaration.has(Names.camelCase("ng-" + name))
        || declaration.type().equals(name)) {
      wanted.add(new UnavailableRule(name));
    }
  }

  private Field attachOne(FieldPlugin plugin) {
    Field field = new Field(plugin, controller, declaration);
    try {
      plugin.attach(field);
    } catch (RuntimeException | LinkageError | StackOverflowError failure) {
      report(plugin, failure);
      field.detach();
      if (!(declaration.isLenient() && isTemplatesFault(failure))) {
        new UnavailableRule(plugin.name()).attach(field);
      }
    }
    return field;
  }

  private static boolean isTemplatesFault(Throwable failure) {
    return failure instanceof ExpressionException
        || BAD_PATTERN.contains(FormworkException.codeOf(failure));
  }

  private void report(FieldPlugin plugin, Throwable failure) {
    String reason = FormworkException.reasonOf(failure);
    String message =
        "the rule \"%s\" cannot be used on %s: %s"
            .formatted(plugin.name(), controller.expression().text(), reason);
    controller
        .scope()
        .digest()
        .report(new FormworkException(FormworkException.codeOf(failure), message, failure));
  }

  /** Plugins are told apart by identity, since a new version may well be equal to the old. */
  private static boolean same(FieldPlugin one, FieldPlugin other) {
    return one == other || (one instanceof UnavailableRule && one.equals(other));
  }
}
