package dev.formwork.template.internal.dom;

import dev.formwork.expression.Expression;
import dev.formwork.form.FormController;
import dev.formwork.form.ModelController;
import dev.formwork.internal.tracking.Source;
import dev.formwork.internal.tracking.Tracking;
import dev.formwork.problem.Location;
import dev.formwork.scope.Registration;
import dev.formwork.scope.Scope;
import dev.formwork.template.internal.markup.MarkupAttribute;
import dev.formwork.template.internal.markup.MarkupElement;
import dev.formwork.template.internal.markup.Spelling;
import dev.formwork.view.Choice;
import dev.formwork.view.Namespace;
import dev.formwork.view.ViewElement;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A live element, as directives see it. It reads its attributes from the shared template until one
 * is changed, and everything else that it can hold is made on first use.
 *
 * <p>Control state is only stored here. What a browser makes of it, such as one radio button
 * switching off another, is up to the document's {@link ControlBehaviour}.
 */
public final class Element extends ParentNode implements ViewElement {
  private static final String CLASS = "class";

  private final String tag;
  private final @Nullable MarkupElement markup;
  private @Nullable Overlay<String> attributes;

  /** The classes, once one has been added or removed; it then overrides the attribute. */
  private @Nullable ClassList classes;

  private @Nullable Object[] controllers = Pairs.NONE;
  private @Nullable Listener listeners;
  private @Nullable Scope scope;
  private @Nullable Source wording;
  private @Nullable Source attributeReaders;
  @Nullable Element nextInIndex;
  private String value = "";
  private boolean checked;
  private boolean selected;

  /** Makes an empty copy of a template's element. */
  public Element(Document document, MarkupElement markup) {
    super(document);
    this.tag = markup.tag();
    this.markup = markup;
  }

  /** Makes an HTML element that no template wrote, such as a generated option. */
  public Element(Document document, String tag) {
    super(document);
    this.tag = tag;
    this.markup = null;
  }

  /** Appends a child while this element is still being built, which nobody needs to be told. */
  public void adopt(Node child) {
    link(child, lastChild());
  }

  @Override
  public String tag() {
    return tag;
  }

  /** Says whether this is the HTML element of that name. */
  public boolean is(String htmlTag) {
    return tag.equals(htmlTag) && namespace() == Namespace.HTML;
  }

  @Override
  public Namespace namespace() {
    return markup == null ? Namespace.HTML : markup.namespace();
  }

  @Override
  public Optional<Location> location() {
    return Optional.ofNullable(markup).map(MarkupElement::location);
  }

  @Override
  public Map<String, String> attributes() {
    Map<String, String> all = (attributes == null ? new Overlay<>(written()) : attributes).toMap();
    if (classes != null) {
      all.put(CLASS, classes.text());
    }
    return all;
  }

  @Override
  public Optional<String> attribute(String name) {
    return Optional.ofNullable(getAttribute(name));
  }

  /** Returns the value of the attribute with exactly this name. */
  public @Nullable String getAttribute(String name) {
    if (classes != null && name.equals(CLASS)) {
      return classes.text();
    }
    return attributes == null ? written().get(name) : attributes.get(name);
  }

  @Override
  public Collection<String> attributeNames() {
    return attributes == null ? written().keySet() : attributes.names();
  }

  /** Says whether there is an attribute with exactly this name. */
  public boolean hasAttribute(String name) {
    return getAttribute(name) != null;
  }

  /** Sets an attribute, or with null removes it. */
  public void setAttribute(String name, @Nullable String newValue) {
    if (Objects.equals(getAttribute(name), newValue)) {
      return;
    }
    document.journal().changingAttribute(this, name);
    if (attributes == null) {
      attributes = new Overlay<>(written());
    }
    attributes.put(name, newValue);
    if (name.equals(CLASS)) {
      classes = null;
    }
    document.attributeChanged(this, name);
    wordingChanged();
    if (attributeReaders != null) {
      attributeReaders.changed();
    }
  }

  /** Makes the running watcher depend on this element's attributes, but not on what it holds. */
  public void trackAttributes() {
    if (Tracking.isActive()) {
      if (attributeReaders == null) {
        attributeReaders = new Source();
      }
      attributeReaders.read();
    }
  }

  /** Makes the running watcher depend on this element's attributes, children and own text. */
  public void trackWording() {
    if (Tracking.isActive()) {
      if (wording == null) {
        wording = new Source();
      }
      wording.read();
    }
  }

  void wordingChanged() {
    if (wording != null) {
      wording.changed();
    }
  }

  @Override
  public boolean hasClass(String name) {
    return classes == null ? attributeClasses().contains(name) : classes.contains(name);
  }

  /** Adds or removes one class. */
  public void setClass(String name, boolean present) {
    if (hasClass(name) != present) {
      document.journal().changingAttribute(this, CLASS);
      classes = (classes == null ? ClassList.of(attributeClasses()) : classes).toggled(name);
    }
  }

  @Override
  public String value() {
    return value;
  }

  /** Shows text in this field. */
  public void setValue(String text) {
    if (!value.equals(text)) {
      document.journal().changing(this, Aspect.Simple.VALUE);
      value = text;
    }
  }

  /** Notes text that the user's own field already shows. */
  public void setTypedValue(String text) {
    document.journal().typed(this, text);
    value = text;
  }

  @Override
  public boolean isChecked() {
    return checked;
  }

  /** Stores whether this check box or radio button is on. */
  public void setChecked(boolean on) {
    if (checked != on) {
      document.journal().changing(this, Aspect.Simple.CHECKED);
      checked = on;
    }
  }

  @Override
  public boolean isSelected() {
    return selected;
  }

  /** Stores whether this option is chosen. */
  public void setSelected(boolean chosen) {
    if (selected != chosen) {
      document.journal().changing(this, Aspect.Simple.SELECTED);
      selected = chosen;
    }
  }

  @Override
  public Scope scope() {
    return scope != null ? scope : parent != null ? parent.scope() : document.scope();
  }

  /** Says in which scope this element is linked. */
  public void setScope(Scope linkedIn) {
    scope = linkedIn;
  }

  /**
   * Keeps a controller, or any other object, on this element. The name is the one by which a
   * component can require it: {@code ngModel} and {@code form} for the engine's controllers.
   */
  public void setController(String name, Object controller) {
    controllers = Pairs.with(controllers, name, controller);
  }

  /** Returns this element's own controller of that name. */
  public @Nullable Object controller(String name) {
    int at = Pairs.find(controllers, name);
    return at < 0 ? null : controllers[at];
  }

  /** Returns this element's own controller of that type. */
  public <T> @Nullable T controller(Class<T> type) {
    return Pairs.firstOf(controllers, type);
  }

  /** Returns the nearest controller of that type, on this element or around it. */
  public <T> @Nullable T inherited(Class<T> type) {
    T own = controller(type);
    return own != null || parent == null ? own : parent.inherited(type);
  }

  @Override
  public Optional<ModelController> model() {
    return Optional.ofNullable(controller(ModelController.class));
  }

  @Override
  public List<Choice> choices() {
    return controller(ChoiceSource.KEY) instanceof ChoiceSource source
        ? source.choices()
        : List.of();
  }

  @Override
  public Optional<Expression> modelExpression() {
    return model()
        .map(model -> markup == null ? null : markup.attribute("ngModel"))
        .map(MarkupAttribute::expression);
  }

  @Override
  public Optional<FormController> form() {
    return Optional.ofNullable(controller(FormController.class));
  }

  @Override
  public Set<String> events() {
    return Listener.types(listeners);
  }

  /** Listens to events of one type that happen here or bubble up to here. */
  public void on(String type, Consumer<DomEvent> action) {
    document.journal().changing(this, Aspect.Simple.EVENTS);
    listeners = Listener.append(listeners, type, action);
  }

  /** Runs an action when this element is {@linkplain #remove removed}, alone or with others. */
  public void onDestroy(Runnable action) {
    listeners = Listener.append(listeners, Listener.DESTROY, event -> action.run());
  }

  /** Takes something back when this element is removed. */
  public void removeOnDestroy(Registration registration) {
    listeners = Listener.append(listeners, Listener.DESTROY, event -> registration.remove());
  }

  /** Fires an event without details, and says whether its default action should follow. */
  public boolean fire(String type) {
    return fire(type, Map.of());
  }

  /** Fires an event, and says whether its default action should follow. */
  public boolean fire(String type, Map<String, Object> details) {
    return new DomEvent(type, this, details).dispatch();
  }

  /** Asks the UI to move the keyboard focus here. */
  public void requestFocus() {
    document.journal().focus(this);
  }

  @Nullable MarkupElement markup() {
    return markup;
  }

  @Nullable Listener listeners() {
    return listeners;
  }

  @Override
  void destroy() {
    List<Element> listening = new ArrayList<>();
    for (Node node = this; node != null; node = following(node)) {
      if (node instanceof Element element && element.listeners != null) {
        listening.add(element);
      }
    }
    for (Element element : listening) {
      new DomEvent(Listener.DESTROY, element, Map.of()).deliverTo(element);
      element.listeners = null;
    }
  }

  /** Returns the attributes as the template wrote them. */
  public Map<String, String> written() {
    return markup == null ? Map.of() : markup.values();
  }

  private List<String> attributeClasses() {
    String text = getAttribute(CLASS);
    if (text == null) {
      return List.of();
    }
    return markup != null && text.equals(markup.values().get(CLASS))
        ? markup.classes()
        : Spelling.words(text).stream().distinct().toList();
  }
}
