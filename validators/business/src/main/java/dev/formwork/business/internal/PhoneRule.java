package dev.formwork.business.internal;

import com.google.i18n.phonenumbers.NumberParseException;
import com.google.i18n.phonenumbers.PhoneNumberUtil;
import com.google.i18n.phonenumbers.PhoneNumberUtil.PhoneNumberFormat;
import com.google.i18n.phonenumbers.Phonenumber.PhoneNumber;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A phone number, which the model gets in E.164. One without a country code is read as dialled in
 * the country that {@code phone="DE"} names, or else in that of the user's locale.
 */
public final class PhoneRule extends NotationRule {

  public PhoneRule() {
    super("phone");
  }

  @Override
  Reading read(String text, RuleOptions options) {
    PhoneNumber number = parse(text, regionOf(options));
    if (number == null) {
      return Reading.INVALID;
    }
    String extension = number.hasExtension() ? ";ext=" + number.getExtension() : "";
    return Reading.of(
        PhoneNumberUtil.getInstance().format(number, PhoneNumberFormat.E164) + extension);
  }

  @Override
  String write(String value, RuleOptions options) {
    String region = regionOf(options);
    PhoneNumber number = parse(value, region);
    if (number == null) {
      return value;
    }
    PhoneNumberUtil numbers = PhoneNumberUtil.getInstance();
    boolean domestic = numbers.isValidNumberForRegion(number, region);
    return numbers.format(
        number, domestic ? PhoneNumberFormat.NATIONAL : PhoneNumberFormat.INTERNATIONAL);
  }

  private static String regionOf(RuleOptions options) {
    List<String> named = options.countries();
    if (named.size() > 1) {
      throw options.mistake(options.parameter(), "one country code");
    }
    return named.isEmpty() ? options.locale().getCountry() : named.get(0);
  }

  private static @Nullable PhoneNumber parse(String text, String region) {
    PhoneNumberUtil numbers = PhoneNumberUtil.getInstance();
    try {
      PhoneNumber number = numbers.parse(TypedText.plain(text), region);
      return numbers.isValidNumber(number) ? number : null;
    } catch (NumberParseException unreadable) {
      return null;
    }
  }
}
