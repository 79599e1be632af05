package dev.formwork.template.internal.directive;

import dev.formwork.plugin.Names;
import dev.formwork.template.internal.link.Attributes;
import dev.formwork.template.internal.link.Definition;
import dev.formwork.template.internal.link.Directive;
import dev.formwork.template.internal.link.Link;
import dev.formwork.template.internal.link.TemplateElement;
import dev.formwork.template.internal.link.Urls;
import dev.formwork.value.Values;

/**
 * {@code ng-href}, {@code ng-src} and {@code ng-srcset}: set an address once it is filled in, so
 * that nothing is loaded from half of one.
 *
 * @param target the attribute, such as {@code href}
 */
record AddressAttribute(String target) implements Directive {

  @Override
  public Definition definition() {
    return Definition.attribute(Names.camelCase("ng-" + target)).priority(99);
  }

  @Override
  public Link compile(TemplateElement element) {
    String key = definition().name();
    Urls urls = Urls.in(element.markup().tag(), key);
    boolean checksConstant = urls == Urls.LINK || urls == Urls.MEDIA;
    return context -> {
      Attributes attributes = context.attributes();
      String written = attributes.text(key);
      if (checksConstant && written != null && !attributes.isInterpolated(key)) {
        attributes.set(key, urls.secure(written));
      }
      attributes.observe(
          key,
          address -> {
            if (Values.isTruthy(address)) {
              attributes.set(target, address);
            } else if (target.equals("href")) {
              attributes.set(target, null);
            }
          });
    };
  }
}
