package dev.formwork.runtime.internal.module;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.inject.ImplementedBy;
import com.google.inject.Module;
import com.google.inject.name.Names;
import dev.formwork.runtime.module.Dynamic;
import jakarta.inject.Inject;
import jakarta.inject.Provider;
import jakarta.inject.Qualifier;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.time.Clock;
import java.util.List;
import java.util.concurrent.Executor;
import org.testng.annotations.Test;

public class ModulePlanTest {
  @Qualifier
  @Retention(RetentionPolicy.RUNTIME)
  @interface Region {
    String value() default "";
  }

  @Qualifier
  @Retention(RetentionPolicy.RUNTIME)
  @interface Primary {}

  @ImplementedBy(SmtpMailer.class)
  interface Mailer {}

  static final class SmtpMailer implements Mailer {
    @Inject Provider<Readable> letters;
    @Inject Provider<Office> office;
  }

  static final class Office {
    @Inject Mailer mailer;
    @Inject Runnable own;
    @Inject Dynamic<Executor> executors;
    @Inject Clock clock;

    @com.google.inject.Inject(optional = true)
    Appendable extra;
  }

  private static ModulePlan plan(Module module) {
    return new ModulePlan(module, List.of(Clock.class, Thread.class));
  }

  @Test
  public void takesOnlyTheInterfacesThatAreLeftUnboundForServices() {
    ModulePlan plan =
        plan(
            binder -> {
              binder.bind(Office.class);
              binder.bind(Runnable.class).toInstance(() -> {});
            });
    assertThat(plan.required()).containsExactly(Readable.class);
    assertThat(plan.dynamic().values()).containsExactly(Executor.class);
    assertThat(plan.usedGiven()).containsExactly(Clock.class);
  }

  @Test
  public void findsTheQualifiersThatGuiceWouldNeverLetGoOf() {
    ModulePlan plan =
        plan(
            binder -> {
              binder.bindConstant().annotatedWith(Region.class).to("north");
              binder.bindConstant().annotatedWith(Primary.class).to("one");
              binder.bindConstant().annotatedWith(Names.named("other")).to("two");
            });
    assertThat(plan.leakingQualifiers()).containsExactly(Region.class.getName());
  }
}
