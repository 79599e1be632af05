package dev.formwork.web.internal.guard;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.formwork.runtime.User;
import dev.formwork.runtime.module.Settings;
import dev.formwork.runtime.spi.Authenticator;
import dev.formwork.runtime.spi.Credentials;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jetty.util.InetAddressSet;

/** Believes the headers in which a reverse proxy names the user, if the proxy is a listed one. */
final class ProxyHeaders implements Authenticator {
  private static final String ADDRESSES = "formwork.proxy.addresses";
  private static final String USER_HEADER = "formwork.proxy.user-header";
  private static final String ROLES_HEADER = "formwork.proxy.roles-header";

  /** Keeps host names out, since whoever answers for a name would decide who is believed. */
  private static final Pattern NUMERIC =
      Pattern.compile("(\\d+(\\.\\d+){3}|[\\p{XDigit}.]*:[\\p{XDigit}:.]+)(/\\d+)?");

  private final Settings settings;

  /** Fails if the addresses are malformed now, so that the operator hears of it at start. */
  ProxyHeaders(Settings settings) {
    this.settings = settings;
    proxies();
  }

  @Override
  public String name() {
    return "proxy-headers";
  }

  @Override
  public Optional<User> authenticate(Credentials request) {
    InetAddressSet proxies = proxies();
    if (proxies.isEmpty() || !proxies.test(request.peer())) {
      return Optional.empty();
    }
    return header(request, USER_HEADER).map(name -> new User(name, roles(request)));
  }

  private Set<String> roles(Credentials request) {
    return items(header(request, ROLES_HEADER)).collect(Collectors.toSet());
  }

  /** No header has a default name: a proxy removes only the forgeries that it knows of. */
  private Optional<String> header(Credentials request, String setting) {
    return settings
        .get(setting)
        .flatMap(name -> request.header(name.strip()))
        .map(value -> decode(value).strip())
        .filter(value -> !value.isEmpty());
  }

  private InetAddressSet proxies() {
    var proxies = new InetAddressSet();
    try {
      items(settings.get(ADDRESSES)).map(ProxyHeaders::numeric).forEach(proxies::add);
    } catch (IllegalArgumentException e) {
      throw settings.reject(ADDRESSES, "must be addresses or ranges, such as ::1, 10.0.0.0/8");
    }
    return proxies;
  }

  private static String numeric(String address) {
    if (!NUMERIC.matcher(address).matches()) {
      throw new IllegalArgumentException(address);
    }
    return address;
  }

  private static Stream<String> items(Optional<String> list) {
    return list.stream()
        .flatMap(text -> Stream.of(text.split(",")))
        .map(String::strip)
        .filter(item -> !item.isEmpty());
  }

  /** HTTP reads a header as Latin-1, but proxies write names in UTF-8. */
  private static String decode(String value) {
    try {
      return UTF_8.newDecoder().decode(ByteBuffer.wrap(value.getBytes(ISO_8859_1))).toString();
    } catch (CharacterCodingException e) {
      return value;
    }
  }
}
