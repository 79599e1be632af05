package dev.formwork.runtime.spi;

import dev.formwork.plugin.Plugin;
import dev.formwork.runtime.User;
import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A plugin that tells who sent a request. Authenticators are asked in order of rank, and the first
 * to name a user is believed. If none does, the visitor is anonymous.
 *
 * <pre>{@code
 * final class ApiKeys implements Authenticator {
 *   public String name() { return "api-keys"; }
 *   public Optional<User> authenticate(Credentials request) {
 *     return request.header("X-Api-Key").flatMap(keys::ownerOf);
 *   }
 * }
 * }</pre>
 */
@ConsumerType
public interface Authenticator extends Plugin {
  /**
   * Called for each page, socket and API request, on many threads at once. It may block briefly.
   *
   * @return nothing if the request proves nobody's identity
   * @throws Exception if it could not tell. The request is then refused, not taken as anonymous.
   */
  Optional<User> authenticate(Credentials request) throws Exception;
}
