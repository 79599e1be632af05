package dev.formwork.template.internal.widget;

import dev.formwork.form.FormController;
import dev.formwork.problem.FormworkException;
import dev.formwork.scope.Scope;
import dev.formwork.template.internal.dom.Element;
import dev.formwork.template.internal.link.Block;
import dev.formwork.template.internal.link.Definition;
import dev.formwork.template.internal.link.Definition.Trait;
import dev.formwork.template.internal.link.Directive;
import dev.formwork.template.internal.link.Link;
import dev.formwork.template.internal.link.LinkContext;
import dev.formwork.template.internal.link.TemplateElement;
import dev.formwork.template.internal.link.Transclusion;
import dev.formwork.template.internal.markup.MarkupText;
import dev.formwork.value.ModelList;
import dev.formwork.value.ModelObject;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** {@code fw-errors}: lists what a form's fields show, and tells the scopes when that changes. */
final class SummaryDirective implements Directive {
  private static final String EVENT = "fwErrorsChanged";

  @Override
  public Definition definition() {
    return Definition.element("fwErrors").with(Trait.TRANSCLUDES_CONTENT);
  }

  @Override
  public Link compile(TemplateElement element) {
    element.expectExpressions("labels");
    boolean hasContent =
        element.markup().children().stream()
            .anyMatch(child -> !(child instanceof MarkupText text && text.text().isBlank()));
    return context -> new Summary(context, hasContent).start();
  }

  private record News(String form, List<Entry> entries) {}

  private static final class Summary {
    private final LinkContext context;
    private final boolean hasContent;
    private final Element element;
    private final Board board;
    private final Entries entries;
    private final AttributeText formName;
    private final EntryList list;
    private Map<Entry.Key, ModelObject> exposed = Map.of();
    private @Nullable Block block;
    private @Nullable News latest;
    private List<Entry> announced = List.of();

    Summary(LinkContext context, boolean hasContent) {
      this.context = context;
      this.hasContent = hasContent;
      element = context.element();
      board = Board.of(element.document());
      entries = new Entries(board, element, context.expression("labels"));
      formName = AttributeText.of(context, "for");
      list = new EntryList(element);
    }

    void start() {
      element.setClass("fw-errors", true);
      if (!element.hasAttribute("aria-live") && !element.hasAttribute("role")) {
        element.setAttribute("aria-live", "polite");
      }
      Derived.watch(element, "fw-errors", this::news, this::show);
    }

    private News news() {
      String name = formName.get();
      FormController form = name.isEmpty() ? element.inherited(FormController.class) : find(name);
      if (form == null) {
        return new News(name, name.isEmpty() ? entries.of(null) : List.of());
      }
      return new News(form.name(), entries.of(form));
    }

    /** The scope knows which of several rows is meant, but not a form that a child scope holds. */
    private @Nullable FormController find(String name) {
      return context.scope().eval(name) instanceof FormController form
          ? form
          : board.formNamed(name).orElse(null);
    }

    private void show(News news) {
      if (news.entries().isEmpty() && exposed.isEmpty()) {
        return;
      }
      ModelList errors = expose(news.entries());
      if (hasContent || context.attributes().has("template")) {
        showOwnTemplate(errors);
      } else {
        list.show(news.entries());
      }
      latest = news;
      context.scope().postDigest(() -> announce(news, errors));
    }

    /** Listeners hear only what a digest settled on, not each step on the way. */
    private void announce(News news, ModelList errors) {
      if (news.equals(latest) && !news.entries().equals(announced)) {
        announced = news.entries();
        Scope root = context.scope().digest().root();
        root.apply(() -> root.broadcast(EVENT, news.form(), errors));
      }
    }

    /** An entry keeps its object, so that a repeat over them keeps its rows. */
    private ModelList expose(List<Entry> all) {
      Map<Entry.Key, ModelObject> next = new LinkedHashMap<>();
      for (Entry entry : all) {
        ModelObject object =
            Objects.requireNonNullElseGet(exposed.get(entry.key()), ModelObject::new);
        entry.writeTo(object);
        next.put(entry.key(), object);
      }
      exposed = next;
      return new ModelList(next.values());
    }

    private void showOwnTemplate(ModelList errors) {
      if (block == null) {
        block = template().appendTo(context.scope().child().set("$errors", errors), element);
        block.link();
      } else if (errors.isEmpty()) {
        block.destroy();
        block = null;
      } else {
        block.scope().set("$errors", errors);
      }
    }

    private Transclusion template() {
      String name = context.attributes().text("template");
      if (name == null) {
        return context.transclusion();
      }
      return context
          .template(name)
          .orElseThrow(
              () ->
                  new FormworkException(
                      "tpload", "there is no template \"" + name + "\" for fw-errors"));
    }
  }
}
