package dev.formwork.benchmarks.application;

import dev.formwork.benchmarks.Figures;
import dev.formwork.benchmarks.Measurement;
import dev.formwork.benchmarks.Result;
import dev.formwork.benchmarks.Rig;
import dev.formwork.runtime.Attachment;
import dev.formwork.runtime.FormListener;
import dev.formwork.runtime.FormRefusedException;
import dev.formwork.runtime.FormView;
import dev.formwork.value.Json;
import dev.formwork.value.Values;
import dev.formwork.view.ViewChange;
import dev.formwork.view.ViewElement;
import dev.formwork.view.ViewEvent;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryMXBean;
import java.lang.ref.Reference;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The heap that one more open form holds on to, with a client attached and all filled in. */
public final class HeapPerForm implements Measurement {
  private static final int FORMS = 1_000;

  private static final class Client implements FormListener {
    private @Nullable FormView view;

    @Override
    public void shown(FormView shown) {
      view = shown;
    }

    @Override
    public void changed(List<ViewChange> changes, long acknowledged) {}
  }

  @Override
  public String name() {
    return "heap";
  }

  @Override
  public List<Result> measure(Rig rig) throws FormRefusedException {
    double kilobytes = bytesPerForm(new Platform(Validating.TEMPLATE)) / 1000;
    String labelled =
        Validating.TEMPLATE.replaceAll(
            "<fw-field label=\"(.*?)\">(.*)</fw-field>", "<label>$1 $2</label>");
    double plain = bytesPerForm(new Platform(labelled)) / 1000;
    return List.of(
        row("heap per open 20-field form, with `fw-field`", kilobytes),
        row("heap per open 20-field form, with plain labels and no messages", plain));
  }

  private static Result row(String what, double kilobytes) {
    return Result.of(what, Figures.number(kilobytes) + " KB", "at most 60 KB", kilobytes <= 60);
  }

  private static double bytesPerForm(Platform platform) {
    try {
      fillIn(platform); // The first one pays for what all share.
      long before = liveBytes();
      for (int i = 0; i < FORMS; i++) {
        fillIn(platform);
      }
      return (double) (liveBytes() - before) / FORMS;
    } finally {
      Reference.reachabilityFence(platform);
    }
  }

  private static void fillIn(Platform platform) {
    Client client = new Client();
    Attachment line = platform.open().attach("page", client);
    FormView view = Objects.requireNonNull(client.view);
    Object answers = Values.property(Json.parse(Validating.DOCUMENT), "applicant");
    List<ViewElement> controls =
        view.root().descendants().filter(each -> each.model().isPresent()).toList();
    long sequence = 0;
    for (ViewElement control : controls) {
      String answer = Values.toText(Values.property(answers, control.attribute("name").orElse("")));
      line.send(++sequence, view.revision(), entering(control, answer));
      line.send(++sequence, view.revision(), new ViewEvent.Blurred(control.id()));
      if (!control.model().filter(model -> model.isDirty() && model.isValid()).isPresent()) {
        throw new IllegalStateException("The form did not take " + answer);
      }
    }
  }

  private static ViewEvent entering(ViewElement control, String answer) {
    if (control.tag().equals("select")) {
      return new ViewEvent.Chosen(
          control.id(),
          control
              .descendants()
              .filter(option -> option.textContent().equals(answer))
              .map(ViewElement::id)
              .toList());
    }
    return control.attribute("type").orElse("").equals("checkbox")
        ? new ViewEvent.Checked(control.id(), Boolean.parseBoolean(answer))
        : new ViewEvent.Typed(control.id(), answer);
  }

  private static long liveBytes() {
    MemoryMXBean memory = ManagementFactory.getMemoryMXBean();
    memory.gc();
    memory.gc();
    return memory.getHeapMemoryUsage().getUsed();
  }
}
