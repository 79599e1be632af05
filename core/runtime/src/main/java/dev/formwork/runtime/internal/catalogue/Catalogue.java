package dev.formwork.runtime.internal.catalogue;

import dev.formwork.problem.Problem;
import dev.formwork.runtime.FormCatalogue;
import dev.formwork.runtime.FormDefinition;
import dev.formwork.runtime.FormRefusedException;
import dev.formwork.runtime.FormSource;
import dev.formwork.runtime.FormSummary;
import dev.formwork.runtime.internal.plugin.Whiteboard;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The forms being served: those deployed directly, and under them those of the form sources. */
public final class Catalogue implements FormCatalogue {
  private static final Logger LOG = LoggerFactory.getLogger(Catalogue.class);

  /** What one source gave. A refused form is stood in for by the version that was being served. */
  private record Contribution(List<CompiledForm> forms, Map<String, List<Problem>> refusals) {}

  private final Whiteboard whiteboard;
  private final List<Consumer<String>> listeners = new CopyOnWriteArrayList<>();
  private final Map<String, CompiledForm> deployed = new HashMap<>();
  private final Map<String, List<Problem>> refused = new HashMap<>();
  private final Map<FormSource, Contribution> contributions = new IdentityHashMap<>();
  private List<FormSource> sources = List.of();
  private volatile SortedMap<String, CompiledForm> served = new TreeMap<>();

  /** A catalogue that follows the whiteboard's form sources. */
  public Catalogue(Whiteboard whiteboard) {
    this.whiteboard = whiteboard;
    whiteboard.follow(
        () -> {
          readSources();
          return CompletableFuture.completedFuture(null);
        });
    readSources();
  }

  /** The version of a form that is being served. */
  public Optional<CompiledForm> find(String name) {
    return Optional.ofNullable(served.get(name));
  }

  /** All the forms, by name. */
  public List<FormSummary> list() {
    return served.values().stream().map(CompiledForm::summary).toList();
  }

  /** Tells a listener, which must not wait, the name of each form that gets a new version. */
  public void onNewVersion(Consumer<String> listener) {
    listeners.add(listener);
  }

  @Override
  public FormSummary deploy(FormDefinition definition) throws FormRefusedException {
    CompiledForm form;
    try {
      form = CompiledForm.of(definition);
    } catch (FormRefusedException e) {
      synchronized (this) {
        refused.put(definition.name(), e.problems());
      }
      throw e;
    }
    synchronized (this) {
      refused.remove(definition.name());
      deployed.put(definition.name(), form);
      serve();
    }
    return form.summary();
  }

  @Override
  public synchronized void undeploy(String name) {
    refused.remove(name);
    deployed.remove(name);
    serve();
  }

  @Override
  public synchronized Map<String, List<Problem>> refusals() {
    Map<String, List<Problem>> all = new TreeMap<>(refused);
    sources.forEach(source -> contributionOf(source).refusals().forEach(all::putIfAbsent));
    return all;
  }

  private synchronized void readSources() {
    List<FormSource> current = whiteboard.plugins().all(FormSource.class);
    if (current.equals(sources)) {
      return;
    }
    List<CompiledForm> dropped = new ArrayList<>();
    for (FormSource source : sources) {
      if (!current.contains(source)) {
        dropped.addAll(contributionOf(source).forms());
        contributions.remove(source);
      }
    }
    dropped.forEach(CompiledForm::forgetSource);
    sources = current;
    serve();
  }

  private Contribution contributionOf(FormSource source) {
    return contributions.computeIfAbsent(source, this::compile);
  }

  private Contribution compile(FormSource source) {
    Contribution contribution = new Contribution(new ArrayList<>(), new HashMap<>());
    for (FormDefinition definition : definitionsOf(source)) {
      try {
        contribution.forms().add(CompiledForm.of(definition));
      } catch (FormRefusedException e) {
        LOG.error(
            "Refused the form {} of {}:\n{}", definition.name(), source.name(), e.getMessage());
        contribution.refusals().put(definition.name(), e.problems());
        find(definition.name())
            .filter(previous -> !deployed.containsValue(previous))
            .ifPresent(contribution.forms()::add);
      }
    }
    return contribution;
  }

  private static Collection<FormDefinition> definitionsOf(FormSource source) {
    try {
      return List.copyOf(source.forms());
    } catch (RuntimeException | LinkageError e) {
      LOG.error("The form source {} failed to list its forms", source.name(), e);
      return List.of();
    }
  }

  private void serve() {
    SortedMap<String, CompiledForm> next = new TreeMap<>(deployed);
    for (FormSource source : sources) {
      contributionOf(source).forms().forEach(form -> next.putIfAbsent(form.summary().name(), form));
    }
    Map<String, CompiledForm> before = served;
    served = next;
    next.forEach(
        (name, form) -> {
          if (!form.equals(before.get(name))) {
            listeners.forEach(listener -> listener.accept(name));
          }
        });
  }
}
