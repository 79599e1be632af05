package dev.formwork.value;

import java.time.ZoneOffset;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One of the engine's own functions, which need the caller's time zone and poll for themselves. */
interface ZonedFunction extends ModelFunction {
  @Nullable Object call(Call call);

  @Override
  default @Nullable Object call(@Nullable Object self, List<@Nullable Object> arguments) {
    return Values.adopt(call(new Call(self, arguments, ZoneOffset.UTC)));
  }
}
