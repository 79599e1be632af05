package dev.formwork.runtime.internal.osgi.sample;

import dev.formwork.form.ModelController;
import dev.formwork.scope.Scope;
import dev.formwork.template.spi.Host;
import dev.formwork.template.spi.ModelValue;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;

/** A bundle's worth of plain classes for templates. */
public final class Shop {
  private Shop() {}

  public record Cart(int items) {}

  public static final class Checkout {
    public String name;
    public boolean gift;
    public String wrap;
    private final ModelValue<Cart> cart;
    private final Till till;

    @Inject
    Checkout(Host host, Till till) {
      this.cart = host.model("cart", Cart.class, new Cart(0));
      this.till = till;
    }

    public void add() {
      cart.update(now -> new Cart(now.items() + 1));
    }

    public int getTotal() {
      return cart.get().items() * till.price();
    }
  }

  public record Till(int price) {}

  public static final class Badge {
    public int amount;

    @Inject
    Badge(Scope scope) {
      scope.set("currency", "EUR");
    }
  }

  public static final class Shouting {
    @Inject
    Shouting(ModelController control) {
      control.rule("loud", String.class, text -> text == null || text.endsWith("!"));
    }
  }

  @Singleton
  public static final class Shared {}
}
