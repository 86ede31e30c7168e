package dev.inquest.diagnosis.internal.oracle;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inquest.core.Cancellation;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class PollMeterTest {
  @Test
  void anAttemptBoundsThoseWithinIt() {
    PollMeter meter = new PollMeter();
    Cancellation stop = meter.around(Cancellation.NEVER);
    Runnable hard =
        () -> {
          for (int i = 0; i < 1000; i++) {
            stop.check();
          }
        };
    List<Long> givenUpAt = new ArrayList<>();
    meter.attempt(
        25,
        () -> {
          for (int i = 0; i < 5; i++) {
            meter.attempt(9, hard);
            givenUpAt.add(meter.polls());
          }
        });
    assertThat(givenUpAt).containsExactly(10L, 20L);
    assertThat(meter.polls()).isEqualTo(26);
    assertThat(stop.requested()).isFalse();
  }
}
