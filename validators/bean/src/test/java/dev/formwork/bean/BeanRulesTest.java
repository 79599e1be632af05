package dev.formwork.bean;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formwork.form.FormController;
import dev.formwork.form.ModelController;
import dev.formwork.form.ModelOptions;
import dev.formwork.message.MessageProvider;
import dev.formwork.message.Messages;
import dev.formwork.plugin.Plugin;
import dev.formwork.plugin.Plugins;
import dev.formwork.rule.Declaration;
import dev.formwork.rule.FieldPlugin;
import dev.formwork.rule.FieldPlugins;
import dev.formwork.scope.Digest;
import dev.formwork.scope.VirtualTimers;
import jakarta.validation.constraints.NotBlank;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.net.URL;
import java.net.URLClassLoader;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.stream.Collectors;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

public class BeanRulesTest {
  private static final FieldPlugin ORDER = BeanRules.forForm("shop", "order", Order.class);
  private static final Plugins BASE =
      Plugins.of(BeanRules.all()).with(List.of(BeanRules.messages()));

  public static class Person {
    @NotBlank public String name;
    public Person partner;
  }

  @DataProvider
  public Object[][] inputs() {
    return new Object[][] {
      {"en", "order.name", "Zoë", ""},
      {"en", "order.name", "", "X: must not be blank"},
      {"de", "order.name", " ", "X: darf nicht leer sein"},
      {"en", "order.name", "Z", "Z is too short"},
      {"en", "order.total", "0.4", "X: must be greater than or equal to 0.5"},
      {"en", "order.total", "", ""},
      {"en", "order.total", "much", "X is not the right kind of value."},
      {"en", "order.placed", "2999-01-01", "X: must be a past date"},
      {"en", "order.agreed", false, "X: must be true"},
      {"en", "order.code", "${1+1} {label}", "no ${1+1} {label}"},
      {"en", "order.first.count", "", "X is required."},
      {"en", "order.lines[1 + 1].count", 0, "X: must be greater than or equal to 1"},
      {"en", "other.name", "", ""},
    };
  }

  @Test(dataProvider = "inputs")
  public void aRegisteredClassJudgesPlainData(
      String locale, String path, Object typed, String message) {
    ModelController field = field(digest(locale, ORDER), path);
    field.setViewValue(typed);
    assertThat(messageOf(field)).isEqualTo(message);
  }

  @Test
  public void aFieldWithoutConstraintsShowsNoTrace() {
    assertThat(field(digest("en", ORDER), "order.note").validities()).isEmpty();
  }

  @Test
  public void theRuleCountsAsUsedOnlyWhileAFieldHasConstraints() {
    Digest digest = digest("en", ORDER);
    ModelController name = field(digest, "order.name");
    assertThat(name.plugins()).extracting(Plugin::name).containsExactly("bean");
    digest.apply(() -> name.parent().rename("other"));
    assertThat(name.plugins()).isEmpty();
    assertThat(field(digest("en", ORDER), "order.note").plugins()).isEmpty();
  }

  @Test
  public void aDateIsJudgedInTheZoneOfItsField() {
    Digest digest =
        Digest.builder()
            .plugins(BASE.with(List.of(ORDER)))
            .timers(new VirtualTimers(Instant.parse("2024-03-01T12:00:00Z")))
            .build();
    ModelController field = field(digest, "order.placed");
    field.setOptions(ModelOptions.of(Map.of("timezone", "+0900")));

    field.setViewValue(Instant.parse("2024-03-01T00:00:00+09:00")); // Still yesterday in UTC.

    assertThat(messageOf(field)).isEqualTo("X: must be a past date");
  }

  @Test
  public void aFieldNeedsNoWatcherButItsOwn() {
    Digest digest = digest("en", ORDER);
    field(digest, "order.name");
    assertThat(digest.statistics().watchers()).isEqualTo(1);
  }

  @Test
  public void theClassFollowsTheNameOfTheForm() {
    Digest digest = digest("en", ORDER);
    ModelController field = field(digest, "order.name");
    digest.apply(() -> field.parent().rename("other"));
    assertThat(field.isValid()).isTrue();
    digest.apply(() -> field.parent().rename("shop"));
    assertThat(messageOf(field)).isEqualTo("X: must not be blank");
  }

  @Test
  public void aRowIsKnownUnderAnotherName() {
    Digest digest = digest("en", ORDER);
    digest.apply(
        () ->
            digest.root().eval("order = {lines: [{count: 1}, {count: 0}]}; row = order.lines[1]"));
    assertThat(field(digest, "row.count").errors()).containsExactly("bean");
  }

  @Test
  public void aJavaOwnerBringsItsConstraintsWheneverItComes() {
    Digest digest = digest("en");
    ModelController field = field(digest, "person.name");
    assertThat(field.errors()).isEmpty();

    Person person = new Person();
    digest.apply(() -> digest.root().set("person", person));
    assertThat(messageOf(field)).isEqualTo("X: must not be blank");
    assertThat(field(digest, "person.partner.name").errors()).containsExactly("bean");

    field.setViewValue("Zoë");
    assertThat(field.errors()).isEmpty();
    assertThat(person.name).isEqualTo("Zoë");
  }

  @Test
  public void aClassThatHasGoneFailsClosedUntilItIsBack() {
    Digest digest = digest("en", ORDER);
    ModelController field = field(digest, "order.name");
    field.setViewValue("Zoë");

    digest.usePlugins(BASE.remembering(List.of(ORDER.name())));
    assertThat(field.errors()).containsExactly("unchecked");

    digest.usePlugins(BASE.with(List.of(ORDER)));
    assertThat(field.errors()).isEmpty();
    assertThat(digest.root().eval("order.name")).isEqualTo("Zoë");
  }

  @Test(timeOut = 60_000)
  public void aReplacedClassIsCollectedWhileItsFormStaysOpen() throws Exception {
    Digest digest = digest("en");
    List<ModelController> fields = List.of(field(digest, "name"), field(digest, "code"));
    WeakReference<ClassLoader> loader = useAnotherCopyOfOrder(digest, fields);

    digest.usePlugins(BASE);
    for (int i = 0; i < 20 && loader.get() != null; i++) {
      System.gc();
    }

    assertThat(loader.get()).isNull();
    assertThat(fields).allMatch(ModelController::isValid);
  }

  @Test
  public void everyLocaleHasEveryMessage() throws IOException {
    Properties english = new Properties();
    try (var file = BeanRules.class.getResourceAsStream("messages.properties")) {
      english.load(file);
    }
    assertThat(english).isNotEmpty();
    MessageProvider texts = BeanRules.messages();
    for (String language : "de fr es it pt nl pl ru ja zh ar".split(" ")) {
      for (String key : english.stringPropertyNames()) {
        assertThat(texts.find(key, Locale.forLanguageTag(language)))
            .as(key + " in " + language)
            .isPresent();
      }
    }
  }

  private static WeakReference<ClassLoader> useAnotherCopyOfOrder(
      Digest digest, List<ModelController> fields) throws Exception {
    URL[] classes = {Order.class.getProtectionDomain().getCodeSource().getLocation()};
    ClassLoader allButOrder =
        new ClassLoader(Order.class.getClassLoader()) {
          @Override
          protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
            if (name.startsWith(Order.class.getName())) {
              throw new ClassNotFoundException(name);
            }
            return super.loadClass(name, resolve);
          }
        };
    try (URLClassLoader loader = new URLClassLoader(classes, allButOrder)) {
      digest.usePlugins(
          BASE.with(List.of(BeanRules.forForm("shop", loader.loadClass(Order.class.getName())))));
      fields.forEach(field -> field.setViewValue("Z"));
      assertThat(fields).map(BeanRulesTest::messageOf).containsExactly("Z is too short", "no Z");
      return new WeakReference<>(loader);
    }
  }

  private static Digest digest(String locale, Plugin... more) {
    return Digest.builder()
        .plugins(BASE.with(List.of(more)))
        .locale(Locale.forLanguageTag(locale))
        .build();
  }

  private static ModelController field(Digest digest, String path) {
    ModelController field = new FormController(digest.root(), "shop").field("x", path);
    FieldPlugins.attach(field, Declaration.of("text", Map.of()));
    return field;
  }

  private static String messageOf(ModelController field) {
    return field.violations().stream()
        .map(each -> Messages.describe(field, each, "X"))
        .collect(Collectors.joining());
  }
}
