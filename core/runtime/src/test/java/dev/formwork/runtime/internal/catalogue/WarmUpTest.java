package dev.formwork.runtime.internal.catalogue;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formwork.runtime.FormRefusedException;
import dev.formwork.scope.Digest;
import dev.formwork.view.View;
import java.util.ArrayList;
import java.util.List;
import org.testng.annotations.Test;

public class WarmUpTest {
  @Test
  public void itsFormOpensWithoutAnError() throws FormRefusedException {
    List<Throwable> errors = new ArrayList<>();
    try (Digest digest = Digest.builder().onError(errors::add).build();
        View view = WarmUp.open(digest)) {
      assertThat(errors).isEmpty();
      assertThat(view.repetitions()).hasSize(1);
    }
  }
}
