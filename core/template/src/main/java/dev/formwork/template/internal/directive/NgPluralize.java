package dev.formwork.template.internal.directive;

import dev.formwork.expression.Expression;
import dev.formwork.expression.Interpolation;
import dev.formwork.internal.text.PluralRules;
import dev.formwork.problem.Location;
import dev.formwork.scope.Registration;
import dev.formwork.scope.Scope;
import dev.formwork.scope.Watch;
import dev.formwork.template.internal.dom.Element;
import dev.formwork.template.internal.link.AttributeWatch;
import dev.formwork.template.internal.link.Definition;
import dev.formwork.template.internal.link.Definition.Trait;
import dev.formwork.template.internal.link.Directive;
import dev.formwork.template.internal.link.InterpolationWatch;
import dev.formwork.template.internal.link.Link;
import dev.formwork.template.internal.link.LinkContext;
import dev.formwork.template.internal.link.TemplateElement;
import dev.formwork.template.internal.markup.MarkupAttribute;
import dev.formwork.value.Values;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** {@code ng-pluralize}: shows the message for a count, or else the one for its plural category. */
final class NgPluralize implements Directive {
  private static final Pattern WHEN = Pattern.compile("when(Minus)?(.+)");

  @Override
  public Definition definition() {
    return Definition.attribute("ngPluralize").with(Trait.ELEMENT);
  }

  @Override
  public Link compile(TemplateElement element) {
    AttributeWatch count = new AttributeWatch(element, "count");
    Expression listed = element.expression("when");
    Location location = element.location("when");
    Map<String, String> separate = new HashMap<>();
    for (MarkupAttribute attribute : element.markup().attributes()) {
      Matcher when = WHEN.matcher(attribute.key());
      if (when.matches()) {
        String sign = when.group(1) == null ? "" : "-";
        separate.put(sign + when.group(2).toLowerCase(Locale.ROOT), attribute.value());
      }
    }
    return context -> {
      Map<String, String> messages = new HashMap<>();
      Object whens = listed.evaluate(context.scope());
      if (Values.isObject(whens)) {
        Values.keys(whens)
            .forEach(key -> messages.put(key, Values.toText(Values.property(whens, key))));
      }
      messages.putAll(separate);
      count.start(context, new Choice(context, messages, location));
    };
  }

  private static final class Choice implements Watch.Listener {
    private final Scope scope;
    private final Element target;
    private final double offset;
    private final Map<String, InterpolationWatch> messages = new HashMap<>();
    private @Nullable String chosen;
    private Registration watching = Registration.NONE;

    Choice(LinkContext context, Map<String, String> texts, Location location) {
      scope = context.scope();
      target = context.element();
      String written = context.attributes().text("offset");
      String subtracted = written == null || written.isEmpty() ? "0" : written;
      offset = Values.toNumber(subtracted);
      String number = "{{" + context.attributes().text("count") + "-" + subtracted + "}}";
      texts.forEach(
          (key, text) ->
              messages.put(
                  key,
                  new InterpolationWatch(
                      Interpolation.parse(text.replace("{}", number)), location, false)));
    }

    /** A template that was written for English has no message for "few" or "many". */
    private String categoryOf(double count) {
      String category = count < 0 ? "other" : PluralRules.category(count, scope.locale());
      return category.equals("one") || messages.containsKey(category) ? category : "other";
    }

    @Override
    public void changed(@Nullable Object value, @Nullable Object previous) {
      double count = Values.parseFloat(value);
      String key = Values.toText(count);
      if (!Double.isNaN(count) && !messages.containsKey(key)) {
        key = categoryOf(count - offset);
      }
      if (key.equals(chosen)) {
        return;
      }
      chosen = key;
      watching.remove();
      InterpolationWatch message = messages.get(key);
      if (message == null) {
        target.setTextContent("");
      } else {
        watching = message.start(scope, text -> target.setTextContent(Values.display(text)));
      }
    }
  }
}
