package hems.scenario;

import hems.numeric.Epsilon;
import hems.scenario.time.TimeGrid;
import java.util.Objects;
import java.util.Optional;
import org.ejml.simple.SimpleEVD;
import org.ejml.simple.SimpleMatrix;
import org.jspecify.annotations.Nullable;

/**
 * A thermal device's equations, solved exactly over one slot in which its inputs hold still:
 *
 * <pre>T after = keep × T before + rise × heat flows</pre>
 *
 * <p>That is the zero-order-hold discretisation: keep is its state matrix Ad, rise its input matrix
 * Bd, and drift the part of the disturbances. The equations are C × dT/dt = −G × T + flows. With S
 * = C^−½, the matrix S G S is symmetric, and its eigenvectors are modes that decay independently.
 */
public final class ThermalStep {
  private final Thermal device;
  private final double[][] keep;
  private final double[][] rise;

  private final @Nullable ThermalStep begun;

  /** Whatever is asked of it without a slot is of a whole one. */
  public ThermalStep(Thermal device, TimeGrid time) {
    this(device, time.slotHours(), time.hasBegun() ? new ThermalStep(device, time.hours(0)) : null);
  }

  /** For slots that are all equally long. */
  public ThermalStep(Thermal device, double hours) {
    this(device, hours, null);
  }

  private ThermalStep(Thermal device, double hours, @Nullable ThermalStep begun) {
    this.begun = begun;
    this.device = device;
    int size = device.masses().size();
    keep = new double[size][size];
    rise = new double[size][size];
    double[] scale =
        device.masses().stream().mapToDouble(mass -> 1 / Math.sqrt(mass.kwhPerK())).toArray();
    SimpleMatrix scaling = SimpleMatrix.diag(scale);
    SimpleEVD<SimpleMatrix> modes = scaling.mult(conductances(device)).mult(scaling).eig();
    for (int mode = 0; mode < size; mode++) {
      double decay = modes.getEigenvalue(mode).getReal() * hours;
      double heldHours = decay < Epsilon.ROUNDING ? hours : -Math.expm1(-decay) / decay * hours;
      SimpleMatrix shape = Objects.requireNonNull(modes.getEigenVector(mode));
      SimpleMatrix part = shape.mult(shape.transpose()).divide(shape.dot(shape));
      for (int i = 0; i < size; i++) {
        for (int j = 0; j < size; j++) {
          keep[i][j] += scale[i] * part.get(i, j) * Math.exp(-decay) / scale[j];
          rise[i][j] += scale[i] * part.get(i, j) * heldHours * scale[j];
        }
      }
    }
  }

  private static SimpleMatrix conductances(Thermal device) {
    int size = device.masses().size();
    SimpleMatrix matrix = new SimpleMatrix(size, size);
    matrix.set(0, 0, device.lossKwPerK());
    for (int i = 1; i < size; i++) {
      double coupling = device.masses().get(i).couplingKwPerK();
      matrix.set(i - 1, i - 1, matrix.get(i - 1, i - 1) + coupling);
      matrix.set(i, i, coupling);
      matrix.set(i - 1, i, -coupling);
      matrix.set(i, i - 1, -coupling);
    }
    return matrix;
  }

  /** The step over what the plan has of a slot. */
  public ThermalStep in(int slot) {
    return slot == 0 && begun != null ? begun : this;
  }

  /** The degrees of {@code mass} after the slot, for each degree of {@code other} before it. */
  public double keep(int mass, int other) {
    return keep[mass][other];
  }

  /** The degrees of {@code mass} after the slot, for each kW that flows into {@code other}. */
  public double rise(int mass, int other) {
    return rise[mass][other];
  }

  /** The same for each kW that a drive takes in a slot. */
  public double rise(int mass, Drive drive, int slot) {
    return in(slot).rise[mass][device.massOf(drive)] * drive.sign() * drive.cop().at(slot);
  }

  /** The part of a mass's temperature after a slot that comes from its surroundings and gains. */
  public double drift(int mass, int slot) {
    double[] perKw = in(slot).rise[mass];
    double driftC = perKw[0] * device.lossKwPerK() * device.ambientC().at(slot);
    for (int other = 0; other < rise.length; other++) {
      driftC += perKw[other] * device.masses().get(other).gainKw().at(slot);
    }
    return driftC;
  }

  /** The temperatures after a slot in which nothing heats or cools. */
  public double[] coast(double[] beforeC, int slot) {
    double[] afterC = new double[beforeC.length];
    for (int mass = 0; mass < afterC.length; mass++) {
      afterC[mass] = drift(mass, slot);
      for (int other = 0; other < afterC.length; other++) {
        afterC[mass] += in(slot).keep[mass][other] * beforeC[other];
      }
    }
    return afterC;
  }

  /** The temperatures after a slot in which a drive takes {@code kw}. */
  public double[] driven(double[] beforeC, int slot, Drive drive, double kw) {
    double[] afterC = coast(beforeC, slot);
    for (int mass = 0; mass < afterC.length; mass++) {
      afterC[mass] += rise(mass, drive, slot) * kw;
    }
    return afterC;
  }

  /** The temperatures after a slot in which the drives of one direction do all that they can. */
  public double[] flatOut(double[] beforeC, int slot, int sign) {
    double[] afterC = coast(beforeC, slot);
    double boosterKw = Double.POSITIVE_INFINITY;
    for (Drive drive : device.drives()) {
      if (drive.sign() == sign) {
        double kw = Math.min(boosterKw, mostKw(drive, afterC[0], slot));
        for (int mass = 0; mass < afterC.length; mass++) {
          afterC[mass] += rise(mass, drive, slot) * kw;
        }
        boosterKw = boosterRoomKw(kw, afterC[0], slot);
      }
    }
    return afterC;
  }

  /** The most that a drive can take in a slot that would end at {@code coastingC} without it. */
  public double mostKw(Drive drive, double coastingC, int slot) {
    Rating rating = drive.ratingAt(slot);
    double roomKw =
        drive.stopsWhenHot() ? (drive.upToC() - coastingC) / rise(0, drive, slot) : rating.maxKw();
    return roomKw < rating.minKw() - Epsilon.PLAN_NOISE
        ? 0
        : Math.max(rating.minKw(), Math.min(rating.maxKw(), roomKw));
  }

  /**
   * What a booster may add to a slot that its heating, with {@code heatingKw}, ends at {@code
   * heatedC}. Beyond {@code up_to} it has only the part of the slot that is left once the heating,
   * at full power, has stopped.
   */
  public double boosterRoomKw(double heatingKw, double heatedC, int slot) {
    Drive heating = device.drives().get(0);
    Optional<Drive> booster = device.booster();
    if (booster.isEmpty() || heatingKw <= 0 || !heating.stopsWhenHot()) {
      return Double.POSITIVE_INFINITY;
    }
    double restKw = booster.get().mostKw(slot) * (1 - heatingKw / heating.mostKw(slot));
    return Math.max(0, restKw + (heating.upToC() - heatedC) / rise(0, booster.get(), slot));
  }
}
