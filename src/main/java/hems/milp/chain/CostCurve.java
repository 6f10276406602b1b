package hems.milp.chain;

import hems.numeric.Epsilon;
import java.util.ArrayList;
import java.util.List;

/** A piecewise linear cost. Its pieces are in order, and in a gap between them it is infinite. */
public record CostCurve(List<Piece> pieces) {
  public static final CostCurve NOWHERE = new CostCurve(List.of());

  /** What the rounding of some hundred slots' operations adds up to. */
  private static final double NOISE = 1e-11;

  /** A gap counts heavily as a loss: closing it lets a plan stray to where it cannot go on. */
  private static final double GAP_WEIGHT = 1e3;

  public record Piece(double from, double to, double atZero, double slope) {
    double at(double x) {
      return atZero + slope * x;
    }

    Piece over(double newFrom, double newTo) {
      return new Piece(newFrom, newTo, atZero, slope);
    }
  }

  public static CostCurve zero(double from, double to) {
    return new CostCurve(List.of(new Piece(from, to, 0, 0)));
  }

  public double at(double x) {
    int low = 0;
    int high = pieces.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (pieces.get(middle).to() < x - NOISE) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    double least = Double.POSITIVE_INFINITY;
    for (int i = low; i < pieces.size() && pieces.get(i).from() <= x + NOISE; i++) {
      least = Math.min(least, pieces.get(i).at(x));
    }
    return least;
  }

  /** x → cost + this(keep × x + shift), for x from {@code from} to {@code to}. */
  public CostCurve before(double keep, double shift, double cost, double from, double to) {
    List<Piece> result = new ArrayList<>(pieces.size());
    for (Piece piece : pieces) {
      append(
          result,
          new Piece(
              Math.max(from, (piece.from() - shift) / keep),
              Math.min(to, (piece.to() - shift) / keep),
              cost + piece.at(shift),
              piece.slope() * keep));
    }
    return new CostCurve(result);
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
      for (int i = 0; i < pieces.size(); i++) {
        Piece piece = pieces.get(i);
        boolean rises = piece.slope() + move.slope() >= 0;
        double corner = rises ? piece.from() : piece.to();
        int beyond = rises ? i - 1 : i + 1;
        if (beyond < 0
            || beyond == pieces.size()
            || !goesOnFalling(pieces.get(beyond), piece, move.slope())) {
          List<Piece> reach = new ArrayList<>(1);
          append(
              reach,
              new Piece(
                  Math.max(from, (corner - move.to()) / keep),
                  Math.min(to, (corner - move.from()) / keep),
                  piece.at(corner) + move.at(corner),
                  -move.slope() * keep));
          options.add(new CostCurve(reach));
        }
      }
    }
    return lowest(options);
  }

  /** Whether a neighbour meets the piece's lower end no higher, and leads further down. */
  private static boolean goesOnFalling(Piece neighbour, Piece piece, double tilt) {
    boolean rises = piece.slope() + tilt >= 0;
    double corner = rises ? piece.from() : piece.to();
    return Math.abs((rises ? neighbour.to() : neighbour.from()) - corner) < NOISE
        && neighbour.at(corner) <= piece.at(corner) + NOISE
        && rises == (neighbour.slope() + tilt >= 0);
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
    List<Piece> result = new ArrayList<>(pieces.size() + 1);
    for (Piece piece : pieces) {
      for (int half = -1; half <= 1; half += 2) {
        double from = half < 0 ? piece.from() : Math.max(piece.from(), bound);
        double to = half < 0 ? Math.min(piece.to(), bound) : piece.to();
        double slope = half == side ? side * price : 0;
        if (from < to) {
          result.add(new Piece(from, to, piece.atZero() - slope * bound, piece.slope() + slope));
        }
      }
    }
    return new CostCurve(result);
  }

  /** The lower of two curves at every point. */
  public CostCurve min(CostCurve other) {
    List<Piece> result = new ArrayList<>(pieces.size() + other.pieces.size());
    int mine = 0;
    int theirs = 0;
    double reached = Double.NEGATIVE_INFINITY;
    while (mine < pieces.size() || theirs < other.pieces.size()) {
      Piece one = rest(mine, reached);
      Piece two = other.rest(theirs, reached);
      if (one.from() == two.from()) {
        reached = Math.min(one.to(), two.to());
        appendLower(result, one, two, reached);
      } else {
        Piece first = one.from() < two.from() ? one : two;
        reached = Math.min(first.to(), Math.max(one.from(), two.from()));
        append(result, first.over(first.from(), reached));
      }
      mine += one.to() <= reached ? 1 : 0;
      theirs += two.to() <= reached ? 1 : 0;
    }
    return new CostCurve(result);
  }

  /** What is left of a piece from some point on; past the last piece, one that never begins. */
  private Piece rest(int index, double from) {
    if (index >= pieces.size()) {
      return new Piece(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, 0, 0);
    }
    Piece piece = pieces.get(index);
    return piece.from() < from ? piece.over(from, piece.to()) : piece;
  }

  private static void appendLower(List<Piece> result, Piece one, Piece two, double to) {
    double from = one.from();
    double atFrom = one.at(from) - two.at(from);
    double atTo = one.at(to) - two.at(to);
    if (atFrom * atTo < 0 && Math.min(Math.abs(atFrom), Math.abs(atTo)) > NOISE) {
      double crossing = from + (to - from) * atFrom / (atFrom - atTo);
      append(result, (atFrom < 0 ? one : two).over(from, crossing));
      append(result, (atFrom < 0 ? two : one).over(crossing, to));
    } else {
      append(result, (atFrom + atTo <= 0 ? one : two).over(from, to));
    }
  }

  /** A piece that goes on in the line of the last lengthens that. */
  private static void append(List<Piece> result, Piece piece) {
    if (piece.to() <= piece.from()) {
      return;
    }
    int last = result.size() - 1;
    if (last >= 0
        && piece.from() - result.get(last).to() < NOISE
        && Math.abs(piece.atZero() - result.get(last).atZero()) < NOISE
        && Math.abs(piece.slope() - result.get(last).slope()) < NOISE) {
      result.set(last, piece.over(result.get(last).from(), piece.to()));
    } else {
      result.add(piece);
    }
  }

  /** A curve of at most so many pieces that is nowhere higher, and so still gives a lower bound. */
  public CostCurve simplified(int mostPieces) {
    List<Piece> result = pieces;
    for (double loss = Epsilon.NEGLIGIBLE; result.size() > mostPieces; loss *= 2) {
      result = merged(result, loss);
    }
    return new CostCurve(result);
  }

  /** Joins neighbours where the cost falls by no more than {@code allowed}. */
  private static List<Piece> merged(List<Piece> pieces, double allowed) {
    List<Piece> result = new ArrayList<>();
    Piece open = pieces.get(0);
    double lost = 0;
    for (Piece next : pieces.subList(1, pieces.size())) {
      double slope = (open.to() - open.from() > next.to() - next.from() ? open : next).slope();
      double a = open.at(open.from()) - slope * open.from();
      double b = open.at(open.to()) - slope * open.to();
      double c = next.at(next.from()) - slope * next.from();
      double d = next.at(next.to()) - slope * next.to();
      double lowest = Math.min(Math.min(a, b), Math.min(c, d));
      double highest = Math.max(Math.max(a, b) + lost, Math.max(c, d));
      double loss = highest - lowest + GAP_WEIGHT * (next.from() - open.to());
      if (loss <= allowed) {
        open = new Piece(open.from(), next.to(), lowest, slope);
        lost = loss;
      } else {
        result.add(open);
        open = next;
        lost = 0;
      }
    }
    result.add(open);
    return result;
  }
}
