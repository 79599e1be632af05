package dev.formwork.benchmarks.binder;

import com.vaadin.flow.component.AbstractSinglePropertyField;
import com.vaadin.flow.component.HasValidation;
import com.vaadin.flow.component.Tag;
import com.vaadin.flow.data.binder.Binder;
import com.vaadin.flow.data.converter.StringToDoubleConverter;
import com.vaadin.flow.data.converter.StringToIntegerConverter;
import com.vaadin.flow.data.validator.DoubleRangeValidator;
import com.vaadin.flow.data.validator.EmailValidator;
import com.vaadin.flow.data.validator.IntegerRangeValidator;
import com.vaadin.flow.data.validator.StringLengthValidator;
import com.vaadin.flow.dom.Element;
import dev.formwork.benchmarks.order.Order;
import java.text.NumberFormat;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The order with the same rules, bound to beans by one {@link Binder}. No session is attached, so
 * nothing is collected for a browser, which is to the binder's advantage.
 */
final class BoundOrder {
  private static final EmailValidator EMAIL = new EmailValidator("Not an address.", true);

  private final Binder<List<Line>> binder = new Binder<>();
  private final List<Map<String, Input>> rows = new ArrayList<>();
  private final NumberFormat currency = NumberFormat.getCurrencyInstance(Locale.US);
  private final Element button = new Element("button");

  private static final class Line {
    String item;
    String contact;
    int quantity = 1;
    double price = 2.5;

    Line(int id) {
      item = "item " + id;
      contact = "buyer" + id + "@example.com";
    }
  }

  /** The least that a text field can be. */
  @Tag("input")
  static final class Input extends AbstractSinglePropertyField<Input, String>
      implements HasValidation {
    Input() {
      super("value", "", false);
    }

    @Override
    public void setErrorMessage(@Nullable String message) {
      getElement().setProperty("errorMessage", message == null ? "" : message);
    }

    @Override
    public String getErrorMessage() {
      return getElement().getProperty("errorMessage", "");
    }

    @Override
    public void setInvalid(boolean invalid) {
      getElement().setProperty("invalid", invalid);
    }

    @Override
    public boolean isInvalid() {
      return getElement().getProperty("invalid", false);
    }
  }

  BoundOrder(Order order) {
    List<Line> lines = new ArrayList<>();
    for (int id = 0; id < order.rows(); id++) {
      lines.add(new Line(id));
    }
    lines.forEach(this::bind);
    binder.setBean(lines);
  }

  /** Keeps the button disabled while any field is invalid, as the template's does. */
  void followValidity() {
    binder.addStatusChangeListener(event -> button.setAttribute("disabled", !binder.isValid()));
  }

  boolean canBeOrdered() {
    return !button.hasAttribute("disabled");
  }

  Input field(Order.Edit edit) {
    return Objects.requireNonNull(rows.get(edit.row()).get(edit.field()));
  }

  private void bind(Line line) {
    Input item = new Input();
    Input contact = new Input();
    Input quantity = new Input();
    Input price = new Input();
    Element total = new Element("span");
    binder
        .forField(item)
        .asRequired("Say which item.")
        .withValidator(new StringLengthValidator("Shorten it.", null, 12))
        .bind(all -> line.item, (all, value) -> line.item = value);
    Binder.Binding<List<Line>, String> whom =
        binder
            .forField(contact)
            .withValidator(value -> line.quantity <= 5 || !value.isEmpty(), "Say whom to ask.")
            .withValidator(EMAIL)
            .bind(all -> line.contact, (all, value) -> line.contact = value);
    binder
        .forField(quantity)
        .withConverter(new StringToIntegerConverter(0, "Not a number."))
        .withValidator(new IntegerRangeValidator("From 1 to 99.", 1, 99))
        .bind(all -> line.quantity, (all, value) -> line.quantity = value);
    binder
        .forField(price)
        .withConverter(new StringToDoubleConverter(0.0, "Not a number."))
        .withValidator(new DoubleRangeValidator("Not below 0.", 0.0, null))
        .bind(all -> line.price, (all, value) -> line.price = value);
    Runnable sum = () -> total.setText(currency.format(line.quantity * line.price));
    price.addValueChangeListener(event -> sum.run());
    quantity.addValueChangeListener(
        event -> {
          sum.run();
          whom.validate(false); // With true, the whole form would be validated a second time.
        });
    rows.add(Map.of("item", item, "contact", contact, "quantity", quantity, "price", price));
  }
}
