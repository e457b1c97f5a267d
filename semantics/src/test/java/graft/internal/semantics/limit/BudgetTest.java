package graft.internal.semantics.limit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.time.temporal.ChronoUnit;
import org.junit.jupiter.api.Test;

class BudgetTest {
  @Test
  void aDeadlineStopsAChildAndLeavesItsParent() {
    Budget parent = Budget.unlimited();
    Budget child = parent.child(1, 1);
    child.stopAfter(Duration.ofMillis(1), "late");
    while (child.stopReason() == null) {
      Thread.onSpinWait();
    }
    assertThatThrownBy(child::poll).isInstanceOf(LimitReached.class).hasMessage("late");
    assertThat(parent.stopReason()).isNull();
  }

  @Test
  void noTimeStopsAtOnceAndTheFirstReasonStays() {
    Budget parent = Budget.unlimited();
    Budget child = parent.withMaxStates(1);
    parent.stopAfter(Duration.ZERO, "first").close();
    parent.stop("second");
    child.stop("third");
    assertThat(child.stopReason()).isEqualTo("first");
  }

  @Test
  void aDeadlineThatIsClosedStopsNothing() {
    Budget budget = Budget.unlimited();
    budget.stopAfter(ChronoUnit.FOREVER.getDuration(), "never").close();
    assertThat(budget.stopReason()).isNull();
  }
}
