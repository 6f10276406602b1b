package hems.input.data;

import hems.input.fault.DataFault;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * Keeps what was costly to work out, up to a total size, dropping the least recently used first.
 * Threads that ask for the same thing wait for one of them to work it out. Faults are kept too.
 */
final class Cache {
  /** Every entry counts for at least this, which also bounds their number. */
  private static final long LEAST_BYTES = 1 << 18;

  private final long budget;
  private final Map<String, Slot> slots = new LinkedHashMap<>(16, 0.75f, true);

  Cache(long budget) {
    this.budget = budget;
  }

  <T> T get(String key, Class<T> type, Supplier<T> work, ToLongFunction<T> bytes) {
    Slot slot;
    synchronized (this) {
      slot = slots.computeIfAbsent(key, unused -> new Slot());
    }
    try {
      return type.cast(slot.get(work, bytes));
    } finally {
      evictBefore(slot);
    }
  }

  private synchronized void evictBefore(Slot newest) {
    long total = slots.values().stream().mapToLong(slot -> slot.bytes).sum();
    for (Iterator<Slot> oldest = slots.values().iterator(); total > budget && oldest.hasNext(); ) {
      Slot slot = oldest.next();
      if (slot != newest && slot.bytes > 0) {
        total -= slot.bytes;
        oldest.remove();
      }
    }
  }

  private static final class Slot {
    /** 0 until the work is done. */
    volatile long bytes;

    private @Nullable Object result;

    synchronized <T> Object get(Supplier<T> work, ToLongFunction<T> size) {
      if (result == null) {
        try {
          T value = work.get();
          result = value;
          bytes = Math.max(LEAST_BYTES, size.applyAsLong(value));
        } catch (DataFault fault) {
          result = fault;
          bytes = LEAST_BYTES;
        }
      }
      if (result instanceof DataFault fault) {
        throw fault;
      }
      return Objects.requireNonNull(result);
    }
  }
}
