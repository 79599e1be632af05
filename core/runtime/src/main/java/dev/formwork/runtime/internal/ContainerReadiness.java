package dev.formwork.runtime.internal;

import dev.formwork.runtime.internal.container.Readiness;
import dev.formwork.runtime.internal.store.WritableSubmissionStore;
import dev.formwork.runtime.module.Dynamic;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;

@Singleton
final class ContainerReadiness implements Readiness {
  private final Dynamic<WritableSubmissionStore> store;
  private final StoreWatch watch;
  private volatile boolean deployed;

  @Inject
  ContainerReadiness(Dynamic<WritableSubmissionStore> store, StoreWatch watch) {
    this.store = store;
    this.watch = watch;
  }

  @Override
  public List<String> waitingFor() {
    List<String> missing = new ArrayList<>();
    if (store.current().isEmpty()) {
      missing.add("the store is not open");
    } else if (watch.isDown()) {
      missing.add("the store does not answer");
    }
    if (!deployed) {
      missing.add("deploy/ has not been read yet");
    }
    return List.copyOf(missing);
  }

  @Override
  public boolean isDeployed() {
    return deployed;
  }

  @Override
  public void markDeployed() {
    deployed = true;
  }
}
