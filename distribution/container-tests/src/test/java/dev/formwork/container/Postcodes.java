package dev.formwork.container;

import com.google.inject.AbstractModule;
import dev.formwork.form.Verdict;
import dev.formwork.rule.Input;
import dev.formwork.rule.Rule;

/** The code of a rule bundle, in three editions. It runs inside the container under test. */
public final class Postcodes {
  private Postcodes() {}

  record PostcodeRule(String pattern) implements Rule {
    @Override
    public String name() {
      return "postcode";
    }

    @Override
    public Verdict check(Input input) {
      return Verdict.of(input.text().matches(pattern));
    }
  }

  /** Accepts five digits. */
  public static final class FiveDigits extends AbstractModule {
    @Override
    protected void configure() {
      bind(Rule.class).toInstance(new PostcodeRule("\\d{5}"));
    }
  }

  /** Accepts ZIP+4 too. */
  public static final class ZipPlusFour extends AbstractModule {
    @Override
    protected void configure() {
      bind(Rule.class).toInstance(new PostcodeRule("\\d{5}(-\\d{4})?"));
    }
  }

  /** Would accept anything, but does not start. */
  public static final class Broken extends AbstractModule {
    @Override
    protected void configure() {
      bind(Rule.class).toInstance(new PostcodeRule(".*"));
      throw new IllegalStateException("the list of postcodes is missing");
    }
  }
}
