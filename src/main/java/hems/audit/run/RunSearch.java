package hems.audit.run;

import hems.plan.Violation;
import hems.scenario.time.Span;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Recognises an appliance's runs in its columns: a best-first search for the order of runs that
 * breaks the least. The columns do not say which of two like runs is which.
 */
final class RunSearch {
  /** Bounds the work on a schedule that no order explains well. */
  private static final int ACCOUNTS_PER_SLOT = 256;

  /** Of the runs whose window misses a slot, only the nearest few are tried there. */
  private static final int NEAREST_OUTSIDERS = 3;

  private static final double OTHER_MODE_NAMED = 0.1;
  private static final double PER_RANK_LEFT_OUT = 1e-4;

  /**
   * Of equally good accounts, the furthest goes first, and then the one with the most urgent run.
   */
  private static final Comparator<Entry> BEST_FIRST =
      Comparator.comparingDouble((Entry entry) -> entry.account().doubt())
          .thenComparingInt(entry -> -entry.account().reached())
          .thenComparingInt(Entry::deadline)
          .thenComparingInt(Entry::arrival);

  private record Entry(Account account, int deadline, int arrival) {}

  private final List<RunSteps> programs;
  private final ActivitySignal reading;
  private final RunRules rules;
  private final PriorityQueue<Entry> open = new PriorityQueue<>(BEST_FIRST);
  private final Map<Integer, Set<BitSet>> extended = new HashMap<>();
  private int arrivals;

  /** The programs come in ascending order of priority. */
  RunSearch(List<RunSteps> programs, ActivitySignal reading, RunRules rules) {
    this.programs = programs;
    this.reading = reading;
    this.rules = rules;
  }

  Account best() {
    Account account = Account.start();
    while (!account.isClosed()) {
      Set<BitSet> seen = extended.computeIfAbsent(account.reached(), slot -> new HashSet<>());
      if (seen.size() < ACCOUNTS_PER_SLOT && seen.add(account.placed())) {
        extend(account);
      }
      account = open.remove().account();
    }
    return account;
  }

  private void extend(Account account) {
    int slot = reading.nextAtWork(account.reached());
    if (slot < reading.slots()) {
      offer(account.skipping(slot, reading.hasPower(slot)), 0);
    } else {
      offer(close(account), 0);
    }
    for (int index : candidates(account, slot)) {
      RunSteps program = programs.get(index);
      List<Integer> slots = reading.lay(program, account.reached());
      if (!slots.isEmpty()) {
        List<Violation> broken = rules.placed(program, slots, account.freeFrom());
        double hint = reading.namesAnotherMode(slots.get(0), program) ? OTHER_MODE_NAMED : 0;
        Account.Place place =
            new Account.Place(
                program.run(), new Span(slots.get(0), slots.get(slots.size() - 1) + 1));
        offer(account.withRun(index, place, broken, hint), program.run().window().to());
      }
    }
  }

  /** A run under way can only come first, and may have nothing left to show. */
  private List<Integer> candidates(Account account, int slot) {
    List<Integer> candidates = new ArrayList<>();
    List<Integer> outsiders = new ArrayList<>();
    for (int index : missing(account)) {
      if (programs.get(index).isUnderWay()) {
        if (account.placed().isEmpty()) {
          candidates.add(index);
        }
      } else if (slot < reading.slots()) {
        (distance(index, slot) == 0 ? candidates : outsiders).add(index);
      }
    }
    outsiders.sort(Comparator.comparingInt(index -> distance(index, slot)));
    candidates.addAll(outsiders.subList(0, Math.min(NEAREST_OUTSIDERS, outsiders.size())));
    return candidates;
  }

  private int distance(int index, int slot) {
    Span window = programs.get(index).run().window();
    return Math.max(0, Math.max(window.from() - slot, slot + 1 - window.to()));
  }

  private Account close(Account account) {
    List<Violation> leftOut = new ArrayList<>();
    double hint = 0;
    for (int index : missing(account)) {
      leftOut.addAll(rules.leftOut(programs.get(index)));
      hint += PER_RANK_LEFT_OUT * index;
    }
    return account.closed(leftOut, hint);
  }

  private int[] missing(Account account) {
    return IntStream.range(0, programs.size()).filter(i -> !account.placed().get(i)).toArray();
  }

  private void offer(Account account, int deadline) {
    open.add(new Entry(account, deadline, arrivals++));
  }
}
