package hems.milp.chain;

import hems.numeric.Epsilon;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A piecewise linear cost. Its pieces are in order, and in a gap between them it is infinite. */
public final class CostCurve {
  public static final CostCurve NOWHERE = new CostCurve(0);

  /** What the rounding of some hundred slots' operations adds up to. */
  private static final double NOISE = 1e-11;

  /** A gap counts heavily as a loss: closing it lets a plan stray to where it cannot go on. */
  private static final double GAP_WEIGHT = 1e3;

  private static final int FIELDS = 4;

  public record Piece(double from, double to, double atZero, double slope) {
    double at(double x) {
      return atZero + slope * x;
    }
  }

  /** Each piece's fields in a row, since a program makes millions. Filled once, by its maker. */
  private double[] fields;

  private int size;

  private CostCurve(int expectedPieces) {
    fields = new double[FIELDS * expectedPieces];
  }

  public CostCurve(List<Piece> pieces) {
    this(pieces.size());
    pieces.forEach(piece -> add(piece.from(), piece.to(), piece.atZero(), piece.slope()));
  }

  public static CostCurve zero(double from, double to) {
    return new CostCurve(List.of(new Piece(from, to, 0, 0)));
  }

  public List<Piece> pieces() {
    return IntStream.range(0, size)
        .mapToObj(i -> new Piece(from(i), to(i), atZero(i), slope(i)))
        .toList();
  }

  private double from(int piece) {
    return fields[FIELDS * piece];
  }

  private double to(int piece) {
    return fields[FIELDS * piece + 1];
  }

  private double atZero(int piece) {
    return fields[FIELDS * piece + 2];
  }

  private double slope(int piece) {
    return fields[FIELDS * piece + 3];
  }

  private double at(int piece, double x) {
    return atZero(piece) + slope(piece) * x;
  }

  public double at(double x) {
    int low = 0;
    int high = size;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (to(middle) < x - NOISE) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    double least = Double.POSITIVE_INFINITY;
    for (int i = low; i < size && from(i) <= x + NOISE; i++) {
      least = Math.min(least, at(i, x));
    }
    return least;
  }

  /** x → cost + this(keep × x + shift), for x from {@code from} to {@code to}. */
  public CostCurve before(double keep, double shift, double cost, double from, double to) {
    CostCurve result = new CostCurve(size);
    for (int i = 0; i < size; i++) {
      double start = (from(i) - shift) / keep;
      double end = (to(i) - shift) / keep;
      result.append(
          start < from ? from : start, end > to ? to : end, cost + at(i, shift), slope(i) * keep);
    }
    return result;
  }

  /**
   * x → the least of move(shift) + this(keep × x + shift) over the move's shifts. That lies at an
   * end of the move, or at a corner of this curve where the sum has a local minimum.
   */
  CostCurve before(double keep, Piece move, double from, double to) {
    List<CostCurve> options = new ArrayList<>();
    options.add(before(keep, move.from(), move.at(move.from()), from, to));
    if (move.to() > move.from()) {
      options.add(before(keep, move.to(), move.at(move.to()), from, to));
      for (int i = 0; i < size; i++) {
        boolean rises = slope(i) + move.slope() >= 0;
        double corner = rises ? from(i) : to(i);
        int beyond = rises ? i - 1 : i + 1;
        if (beyond < 0 || beyond == size || !goesOnFalling(beyond, i, move.slope())) {
          CostCurve reach = new CostCurve(1);
          reach.append(
              Math.max(from, (corner - move.to()) / keep),
              Math.min(to, (corner - move.from()) / keep),
              at(i, corner) + move.at(corner),
              -move.slope() * keep);
          options.add(reach);
        }
      }
    }
    return lowest(options);
  }

  /** Whether a neighbour meets the piece's lower end no higher, and leads further down. */
  private boolean goesOnFalling(int neighbour, int piece, double tilt) {
    boolean rises = slope(piece) + tilt >= 0;
    double corner = rises ? from(piece) : to(piece);
    return Math.abs((rises ? to(neighbour) : from(neighbour)) - corner) < NOISE
        && at(neighbour, corner) <= at(piece, corner) + NOISE
        && rises == (slope(neighbour) + tilt >= 0);
  }

  static CostCurve lowest(List<CostCurve> curves) {
    if (curves.size() <= 1) {
      return curves.isEmpty() ? NOWHERE : curves.get(0);
    }
    int half = curves.size() / 2;
    return lowest(curves.subList(0, half)).min(lowest(curves.subList(half, curves.size())));
  }

  /** Adds price × max(0, side × (x − bound)). */
  public CostCurve plusBeyond(int side, double bound, double price) {
    CostCurve result = new CostCurve(size + 1);
    for (int i = 0; i < size; i++) {
      for (int half = -1; half <= 1; half += 2) {
        double from = half < 0 ? from(i) : Math.max(from(i), bound);
        double to = half < 0 ? Math.min(to(i), bound) : to(i);
        double slope = half == side ? side * price : 0;
        if (from < to) {
          result.add(from, to, atZero(i) - slope * bound, slope(i) + slope);
        }
      }
    }
    return result;
  }

  /** The lower of two curves at every point. */
  public CostCurve min(CostCurve other) {
    if (size == 0 || other.size == 0) {
      return size == 0 ? other : this;
    }
    CostCurve result = new CostCurve(size + other.size);
    int mine = 0;
    int theirs = 0;
    double reached = Double.NEGATIVE_INFINITY;
    while (mine < size || theirs < other.size) {
      double myStart = start(mine, reached);
      double theirStart = other.start(theirs, reached);
      if (myStart == theirStart) {
        reached = to(mine) < other.to(theirs) ? to(mine) : other.to(theirs);
        result.appendLower(this, mine, other, theirs, myStart, reached);
      } else if (myStart < theirStart) {
        reached = to(mine) < theirStart ? to(mine) : theirStart;
        result.append(myStart, reached, atZero(mine), slope(mine));
      } else {
        reached = other.to(theirs) < myStart ? other.to(theirs) : myStart;
        result.append(theirStart, reached, other.atZero(theirs), other.slope(theirs));
      }
      mine += mine < size && to(mine) <= reached ? 1 : 0;
      theirs += theirs < other.size && other.to(theirs) <= reached ? 1 : 0;
    }
    return result;
  }

  /** Where a piece begins from some point on; past the last piece, never. */
  private double start(int piece, double reached) {
    if (piece >= size) {
      return Double.POSITIVE_INFINITY;
    }
    return from(piece) < reached ? reached : from(piece);
  }

  private void appendLower(CostCurve one, int i, CostCurve two, int j, double from, double to) {
    double atFrom = one.at(i, from) - two.at(j, from);
    double atTo = one.at(i, to) - two.at(j, to);
    double start = from;
    boolean oneIsLower = atFrom + atTo <= 0;
    if (atFrom * atTo < 0 && Math.min(Math.abs(atFrom), Math.abs(atTo)) > NOISE) {
      start = from + (to - from) * atFrom / (atFrom - atTo);
      oneIsLower = atTo < 0;
      append(
          from,
          start,
          oneIsLower ? two.atZero(j) : one.atZero(i),
          oneIsLower ? two.slope(j) : one.slope(i));
    }
    append(
        start,
        to,
        oneIsLower ? one.atZero(i) : two.atZero(j),
        oneIsLower ? one.slope(i) : two.slope(j));
  }

  /** A piece that goes on in the line of the last lengthens that. */
  private void append(double from, double to, double atZero, double slope) {
    if (to <= from) {
      return;
    }
    int last = size - 1;
    if (last >= 0
        && Math.abs(atZero - atZero(last)) < NOISE
        && from - to(last) < NOISE
        && Math.abs(slope - slope(last)) < NOISE) {
      fields[FIELDS * last + 1] = to;
    } else {
      add(from, to, atZero, slope);
    }
  }

  private void add(double from, double to, double atZero, double slope) {
    int at = FIELDS * size++;
    if (at == fields.length) {
      fields = Arrays.copyOf(fields, 2 * at + FIELDS);
    }
    fields[at] = from;
    fields[at + 1] = to;
    fields[at + 2] = atZero;
    fields[at + 3] = slope;
  }

  /** A curve of at most so many pieces that is nowhere higher, and so still gives a lower bound. */
  public CostCurve simplified(int mostPieces) {
    CostCurve result = this;
    for (double loss = Epsilon.NEGLIGIBLE; result.size > mostPieces; loss *= 2) {
      result = result.merged(loss);
    }
    return result;
  }

  /** Joins neighbours where the cost falls by no more than {@code allowed}. */
  private CostCurve merged(double allowed) {
    CostCurve result = new CostCurve(size);
    double from = from(0);
    double to = to(0);
    double atZero = atZero(0);
    double slope = slope(0);
    double lost = 0;
    for (int next = 1; next < size; next++) {
      double joint = to - from > to(next) - from(next) ? slope : slope(next);
      double a = atZero + (slope - joint) * from;
      double b = atZero + (slope - joint) * to;
      double c = at(next, from(next)) - joint * from(next);
      double d = at(next, to(next)) - joint * to(next);
      double lowest = lower(lower(a, b), lower(c, d));
      double loss =
          higher(higher(a, b) + lost, higher(c, d)) - lowest + GAP_WEIGHT * (from(next) - to);
      if (loss <= allowed) {
        atZero = lowest;
        slope = joint;
        lost = loss;
      } else {
        result.add(from, to, atZero, slope);
        from = from(next);
        atZero = atZero(next);
        slope = slope(next);
        lost = 0;
      }
      to = to(next);
    }
    result.add(from, to, atZero, slope);
    return result;
  }

  /** Faster than {@link Math#min}, which minds NaN and −0. */
  private static double lower(double one, double other) {
    return one < other ? one : other;
  }

  private static double higher(double one, double other) {
    return one > other ? one : other;
  }
}
