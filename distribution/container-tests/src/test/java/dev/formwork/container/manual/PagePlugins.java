package dev.formwork.container.manual;

import com.google.inject.Binder;
import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.Key;
import com.google.inject.Module;
import com.google.inject.util.Modules;
import dev.formwork.bean.BeanRules;
import dev.formwork.business.BusinessRules;
import dev.formwork.general.GeneralRules;
import dev.formwork.message.MessageProvider;
import dev.formwork.messages.StandardMessages;
import dev.formwork.plugin.Plugin;
import dev.formwork.plugin.Plugins;
import dev.formwork.remote.RemoteRules;
import dev.formwork.standard.StandardRules;
import java.io.IOException;
import java.io.StringReader;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Properties;

/** What a page's templates can use: all that ships, and the page's own modules and messages. */
final class PagePlugins {
  private PagePlugins() {}

  static Plugins of(Page page, List<Class<?>> types)
      throws IOException, ReflectiveOperationException {
    List<Plugin> own = boundBy(types);
    for (Block block : page.blocks("properties")) {
      if (block.has("messages")) {
        own.add(new Texts(block.toString(), propertiesOf(block)));
      }
    }
    return Plugins.of(StandardMessages.provider())
        .with(StandardRules.all())
        .with(GeneralRules.all())
        .with(BusinessRules.all())
        .with(BeanRules.all())
        .with(RemoteRules.all(key -> Optional.empty()))
        .with(own);
  }

  static Properties propertiesOf(Block block) throws IOException {
    Properties properties = new Properties();
    properties.load(new StringReader(block.text()));
    return properties;
  }

  private static List<Plugin> boundBy(List<Class<?>> types) throws ReflectiveOperationException {
    List<Module> modules = new ArrayList<>();
    List<Module> services = new ArrayList<>();
    for (Class<?> type : types) {
      if (type.isInterface()) {
        services.add(binder -> standIn(binder, type));
      } else if (Module.class.isAssignableFrom(type)) {
        modules.add(type.asSubclass(Module.class).getConstructor().newInstance());
      }
    }
    Injector injector = Guice.createInjector(Modules.override(services).with(modules));
    List<Plugin> plugins = new ArrayList<>();
    for (Key<?> key : injector.getBindings().keySet()) {
      if (Plugin.class.isAssignableFrom(key.getTypeLiteral().getRawType())) {
        plugins.add((Plugin) injector.getInstance(key));
      }
    }
    return plugins;
  }

  /** An interface that no module binds is the reader's own service, which nothing here calls. */
  private static <T> void standIn(Binder binder, Class<T> service) {
    Object unused =
        Proxy.newProxyInstance(
            service.getClassLoader(),
            new Class<?>[] {service},
            (self, method, arguments) -> {
              throw new UnsupportedOperationException(method.toString());
            });
    binder.bind(service).toProvider(() -> service.cast(unused));
  }

  private record Texts(String name, Properties texts) implements MessageProvider {
    @Override
    public Optional<String> find(String key, Locale locale) {
      return Optional.ofNullable(texts.getProperty(key));
    }
  }
}
