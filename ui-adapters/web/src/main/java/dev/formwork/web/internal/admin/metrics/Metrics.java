package dev.formwork.web.internal.admin.metrics;

import dev.formwork.runtime.FormSummary;
import dev.formwork.runtime.Forms;
import dev.formwork.runtime.internal.container.FormActivity;
import dev.formwork.runtime.internal.container.Statistics;
import dev.formwork.runtime.internal.deployment.Deployment;
import dev.formwork.runtime.internal.deployment.Deployments;
import dev.formwork.runtime.internal.store.DraftStore;
import dev.formwork.runtime.internal.store.Outbox;
import dev.formwork.runtime.module.Dynamic;
import dev.formwork.runtime.store.StoreException;
import dev.formwork.web.internal.http.Reply;
import jakarta.inject.Inject;
import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryUsage;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.eclipse.jetty.http.HttpStatus;

/** This node's figures for Prometheus. It answers while the store is down, and says so. */
public final class Metrics {
  private static final double MILLIS_PER_SECOND = 1000;

  private final Forms forms;
  private final FormActivity activity;
  private final Dynamic<Deployments> deployments;
  private final Dynamic<DraftStore> drafts;
  private final Dynamic<Outbox> outbox;

  @Inject
  Metrics(
      Forms forms,
      FormActivity activity,
      Dynamic<Deployments> deployments,
      Dynamic<DraftStore> drafts,
      Dynamic<Outbox> outbox) {
    this.forms = forms;
    this.activity = activity;
    this.deployments = deployments;
    this.drafts = drafts;
    this.outbox = outbox;
  }

  public Reply report() {
    var out = new Exposition();
    addForms(out);
    boolean storeIsUp = addStore(out);
    out.gauge("formwork_store_up", "Whether the store answered.").sample(storeIsUp ? 1 : 0);
    deployments.current().ifPresent(deployer -> addDeployments(out, deployer));
    addJvm(out);
    return Reply.of(HttpStatus.OK_200, "text/plain;version=0.0.4;charset=utf-8", out.toString());
  }

  private void addForms(Exposition out) {
    Statistics now = activity.statistics();
    List<FormSummary> offered = forms.list();
    out.gauge("formwork_forms", "Forms that can be opened.").sample(offered.size());
    out.gauge("formwork_open_forms", "Open forms in memory.").sample(now.openForms());
    out.counter("formwork_forms_opened_total", "Forms opened afresh.").sample(now.opened());
    out.counter("formwork_drafts_resumed_total", "Forms opened from a draft.")
        .sample(now.resumed());
    out.counter("formwork_events_total", "Events that reached open forms.").sample(now.events());
    out.counter("formwork_submissions_total", "Submits that have ended, by form and outcome.");
    // Every series starts at zero, or a rate would miss its first submit.
    Set<String> names = new TreeSet<>(now.submits().keySet());
    offered.forEach(form -> names.add(form.name()));
    for (String form : names) {
      for (String outcome : Statistics.OUTCOMES) {
        out.sample(now.submitsOf(form, outcome), "form", form, "outcome", outcome);
      }
    }
  }

  private boolean addStore(Exposition out) {
    try {
      Optional<Long> kept = drafts.current().map(DraftStore::count);
      kept.ifPresent(count -> out.gauge("formwork_drafts", "Drafts in the store.").sample(count));
      outbox
          .current()
          .map(Outbox::backlog)
          .ifPresent(
              backlog ->
                  out.gauge(
                          "formwork_outbox_pending", "Submissions that a handler has yet to take.")
                      .samples("handler", backlog));
      return kept.isPresent();
    } catch (StoreException e) {
      return false;
    }
  }

  private static void addDeployments(Exposition out, Deployments deployer) {
    List<Deployment> files = deployer.current();
    out.gauge("formwork_deploy_files", "Files in the deploy folder, by what became of them.");
    for (var status :
        List.of(Deployment.Status.DEPLOYED, Deployment.Status.WAITING, Deployment.Status.REFUSED)) {
      long count = files.stream().filter(file -> file.status() == status).count();
      out.sample(count, "status", status.name().toLowerCase(Locale.ROOT));
    }
    out.counter("formwork_deployments_total", "Entries ever made in the deployment history.")
        .sample(deployer.history().stream().mapToLong(Deployment::number).max().orElse(0));
  }

  private static void addJvm(Exposition out) {
    MemoryUsage heap = ManagementFactory.getMemoryMXBean().getHeapMemoryUsage();
    MemoryUsage other = ManagementFactory.getMemoryMXBean().getNonHeapMemoryUsage();
    out.gauge("jvm_memory_used_bytes", "Memory in use.")
        .samples("area", Map.of("heap", heap.getUsed(), "nonheap", other.getUsed()));
    out.gauge("jvm_memory_max_bytes", "The most memory that may be used.")
        .sample(heap.getMax(), "area", "heap");
    out.gauge("jvm_threads_live_threads", "Live threads.")
        .sample(ManagementFactory.getThreadMXBean().getThreadCount());
    out.gauge("jvm_classes_loaded_classes", "Classes that are loaded now.")
        .sample(ManagementFactory.getClassLoadingMXBean().getLoadedClassCount());
    out.counter("jvm_gc_seconds_total", "Time spent collecting garbage.");
    for (GarbageCollectorMXBean collector : ManagementFactory.getGarbageCollectorMXBeans()) {
      out.sample(collector.getCollectionTime() / MILLIS_PER_SECOND, "gc", collector.getName());
    }
    ProcessHandle.current()
        .info()
        .totalCpuDuration()
        .ifPresent(
            time ->
                out.counter("process_cpu_seconds_total", "Processor time used.")
                    .sample(time.toMillis() / MILLIS_PER_SECOND));
    out.gauge("process_start_time_seconds", "When the process started, since the epoch.")
        .sample(
            Instant.ofEpochMilli(ManagementFactory.getRuntimeMXBean().getStartTime())
                .getEpochSecond());
  }
}
