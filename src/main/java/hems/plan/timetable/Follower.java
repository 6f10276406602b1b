package hems.plan.timetable;

import hems.scenario.time.Span;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * How a plain device obeys an instruction. Its state is held as {@code off}: how far each of its
 * levels or temperatures lies from the plan's. So trips, sun and hot water need no model here.
 */
interface Follower {
  /** The {@code off} of a device that is where the plan has it. */
  double[] onPlan();

  /** The power that the plan gives it. */
  double plannedKw(int slot);

  /** Equal in neighbouring slots that one instruction is likely to cover. */
  int regime(int slot);

  /** What might bring it through some slots, the plainest first. */
  List<Instruction> candidates(Span span, double[] off, Function<Instruction, Trial> trials);

  /**
   * Obeys for a slot, and moves {@code off} to the slot's end.
   *
   * @return how much more power it has than planned
   */
  double obey(Instruction instruction, int slot, double[] off);

  /** Whether a slot that went so keeps what the plan keeps, and the instruction still fits it. */
  boolean allows(Instruction instruction, int slot, double moreKw, double[] off);

  /** How far it is from the plan's state, as a multiple of what is near enough. */
  double distance(double[] off);

  /** What the meter sees of each kW of its power. */
  default int sign() {
    return 1;
  }

  /** What more power costs for each hour, besides the electricity. */
  default double wearPerHour(int slot, double moreKw) {
    return 0;
  }

  /** What it should be left in wherever that makes no difference. */
  default Optional<Instruction> usual() {
    return Optional.empty();
  }
}
