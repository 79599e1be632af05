package dev.formwork.samples.engine;

import dev.formwork.form.FormController;
import dev.formwork.form.ModelController;
import dev.formwork.scope.Digest;
import dev.formwork.scope.Scope;
import dev.formwork.scope.Watch;
import dev.formwork.value.Values;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Two fields with rules, and a total that follows them. */
final class OrderForm implements AutoCloseable {
  /** What the form produces. The engine converts its model to any record or bean. */
  public record Order(String article, int quantity) {}

  private final Digest digest = Digest.create();
  private final Scope scope = digest.root();
  private final FormController form = new FormController(scope, "orderForm");
  private final ModelController article = form.field("article", "order.article");
  private final ModelController quantity = form.field("quantity", "order.quantity");

  OrderForm(BigDecimal price, Consumer<BigDecimal> onTotal) {
    scope.apply("order = {article: 'A-100', quantity: 1}");
    article.rule("articleNumber", String.class, text -> text.matches("[A-Z]-\\d{3}"));
    quantity.rule("inStock", Integer.class, count -> count >= 1 && count <= 20);

    // The expression is evaluated again when something that it has read changes, and only then.
    Watch.Listener showTotal =
        (now, before) -> onTotal.accept(price.multiply(Values.toJava(now, BigDecimal.class)));
    scope.apply(() -> scope.watch("order.quantity || 0", showTotal));
  }

  void enterArticle(String text) {
    article.setViewValue(text);
  }

  void enterQuantity(int count) {
    quantity.setViewValue(count);
  }

  /** The keys of the rules that are broken. */
  List<String> errors() {
    return form.errors();
  }

  /** The order, once every rule holds. */
  Optional<Order> order() {
    return form.isValid() ? Optional.of(scope.eval("order", Order.class)) : Optional.empty();
  }

  @Override
  public void close() {
    digest.close();
  }
}
