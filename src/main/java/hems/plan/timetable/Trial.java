package hems.plan.timetable;

import java.util.Arrays;

/**
 * What comes of obeying one instruction from a slot on. It is worked out as far as it is asked
 * about, and only once, since a row's start is tried with many ends.
 */
final class Trial {
  private final Follower follower;
  private final Instruction instruction;
  private final int from;
  private final double[] off;
  private double[] moreKw = new double[8];
  private double[] offs;
  private int obeyed;

  Trial(Follower follower, Instruction instruction, int from, double[] startOff) {
    this.follower = follower;
    this.instruction = instruction;
    this.from = from;
    off = startOff.clone();
    offs = new double[moreKw.length * off.length];
  }

  Instruction instruction() {
    return instruction;
  }

  /** Whether it has been worked out that far. */
  boolean reaches(int slot) {
    return slot < from + obeyed;
  }

  /** How much more power than planned the device has in a slot. */
  double moreKw(int slot) {
    obeyThrough(slot);
    return moreKw[slot - from];
  }

  /** How far the device is from its plan at a slot's end. */
  double[] offAfter(int slot) {
    obeyThrough(slot);
    int index = (slot - from) * off.length;
    return Arrays.copyOfRange(offs, index, index + off.length);
  }

  private void obeyThrough(int slot) {
    for (; from + obeyed <= slot; obeyed++) {
      if (obeyed == moreKw.length) {
        moreKw = Arrays.copyOf(moreKw, 2 * obeyed);
        offs = Arrays.copyOf(offs, 2 * offs.length);
      }
      moreKw[obeyed] = follower.obey(instruction, from + obeyed, off);
      System.arraycopy(off, 0, offs, obeyed * off.length, off.length);
    }
  }
}
