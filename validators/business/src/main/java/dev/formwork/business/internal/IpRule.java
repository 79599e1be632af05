package dev.formwork.business.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.commons.validator.routines.InetAddressValidator;

/**
 * An IP address; {@code ip="4"} or {@code ip="6"} limits its version. The model gets IPv6 as RFC
 * 5952 writes it.
 */
public final class IpRule extends NotationRule {

  public IpRule() {
    super("ip");
  }

  @Override
  Reading read(String text, RuleOptions options) {
    List<String> versions =
        options.words(Set.of("4", "6")::contains, "4 or 6").stream().map(v -> "IPv" + v).toList();
    String address = TypedText.plain(text);
    InetAddressValidator addresses = InetAddressValidator.getInstance();
    if (addresses.isValidInet4Address(address)) {
      return Reading.of(address).within(versions, "IPv4"::equals);
    }
    // The library would also take a zone or a prefix length.
    return address.matches("[\\p{XDigit}:.]+") && addresses.isValidInet6Address(address)
        ? Reading.of(shortest(address)).within(versions, "IPv6"::equals)
        : Reading.INVALID;
  }

  private static String shortest(String address) {
    String[] halves = address.split("::", -1);
    List<Integer> groups = groupsOf(halves[0]);
    List<Integer> tail = halves.length > 1 ? groupsOf(halves[1]) : List.of();
    groups.addAll(Collections.nCopies(8 - groups.size() - tail.size(), 0));
    groups.addAll(tail);
    for (int zeros = 8; zeros > 1; zeros--) {
      int start = Collections.indexOfSubList(groups, Collections.nCopies(zeros, 0));
      if (start >= 0) {
        return hex(groups.subList(0, start)) + "::" + hex(groups.subList(start + zeros, 8));
      }
    }
    return hex(groups);
  }

  private static List<Integer> groupsOf(String part) {
    List<Integer> groups = new ArrayList<>();
    for (String group : part.split(":", -1)) {
      if (group.contains(".")) {
        int[] bytes = Arrays.stream(group.split("\\.")).mapToInt(Integer::parseInt).toArray();
        groups.add(bytes[0] * 256 + bytes[1]);
        groups.add(bytes[2] * 256 + bytes[3]);
      } else if (!group.isEmpty()) {
        groups.add(Integer.parseInt(group, 16));
      }
    }
    return groups;
  }

  private static String hex(List<Integer> groups) {
    return groups.stream().map(Integer::toHexString).collect(Collectors.joining(":"));
  }
}
