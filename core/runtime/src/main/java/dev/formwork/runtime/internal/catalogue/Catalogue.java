package dev.formwork.runtime.internal.catalogue;

import dev.formwork.problem.Problem;
import dev.formwork.runtime.FormCatalogue;
import dev.formwork.runtime.FormDefinition;
import dev.formwork.runtime.FormRefusedException;
import dev.formwork.runtime.FormSummary;
import dev.formwork.runtime.internal.plugin.Whiteboard;
import dev.formwork.runtime.spi.FormSource;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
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
  private final IdentityHashMap<FormSource, Contribution> contributions = new IdentityHashMap<>();
  private final Set<FormSource> claimed = Collections.newSetFromMap(new IdentityHashMap<>());
  private List<Contribution> ranked = List.of();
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
      form = CompiledForm.of(definition, whiteboard.plugins());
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
    ranked.forEach(given -> given.refusals().forEach(all::putIfAbsent));
    return all;
  }

  /** Sources are asked outside the lock, so one that hangs holds up only the thread that asked. */
  private void readSources() {
    IdentityHashMap<FormSource, Contribution> fresh = new IdentityHashMap<>();
    claimNewSources().forEach(source -> fresh.put(source, compile(source)));
    synchronized (this) {
      List<FormSource> current = whiteboard.plugins().all(FormSource.class);
      Set<FormSource> inForce = Collections.newSetFromMap(new IdentityHashMap<>());
      inForce.addAll(current);
      claimed.retainAll(inForce);
      contributions.putAll(fresh);
      contributions.forEach(
          (source, given) -> {
            if (!inForce.contains(source)) {
              given.forms().forEach(CompiledForm::forgetSource);
            }
          });
      contributions.keySet().retainAll(inForce);
      ranked = current.stream().map(contributions::get).filter(Objects::nonNull).toList();
      serve();
    }
  }

  private synchronized List<FormSource> claimNewSources() {
    return whiteboard.plugins().all(FormSource.class).stream().filter(claimed::add).toList();
  }

  private synchronized boolean isDeployed(String name) {
    return deployed.containsKey(name);
  }

  private Contribution compile(FormSource source) {
    Contribution contribution = new Contribution(new ArrayList<>(), new HashMap<>());
    for (FormDefinition definition : definitionsOf(source)) {
      try {
        contribution.forms().add(CompiledForm.of(definition, whiteboard.plugins()));
      } catch (FormRefusedException e) {
        LOG.error(
            "Refused the form {} of {}:\n{}", definition.name(), source.name(), e.getMessage());
        contribution.refusals().put(definition.name(), e.problems());
        find(definition.name())
            .filter(previous -> !isDeployed(definition.name()))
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
    for (Contribution given : ranked) {
      given.forms().forEach(form -> next.putIfAbsent(form.summary().name(), form));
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
