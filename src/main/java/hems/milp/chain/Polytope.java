package hems.milp.chain;

import hems.numeric.Epsilon;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** The vertices of a box in a few dimensions, cut by rows (the double description method). */
final class Polytope {
  /** Each bound and each side of a row takes one bit of a vertex's mask. */
  static final int MOST_FACES = Long.SIZE;

  @SuppressWarnings("ArrayRecordComponent") // vertices are never compared
  private record Vertex(double[] point, long faces) {}

  private List<Vertex> vertices = new ArrayList<>();
  private int faces;
  private int dimensions;

  Polytope(double[] lower, double[] upper) {
    vertices.add(new Vertex(lower.clone(), 0));
    for (int i = 0; i < lower.length; i++) {
      if (upper[i] > lower[i]) {
        List<Vertex> doubled = new ArrayList<>();
        for (Vertex vertex : vertices) {
          double[] far = vertex.point().clone();
          far[i] = upper[i];
          doubled.add(new Vertex(vertex.point(), vertex.faces() | (1L << faces)));
          doubled.add(new Vertex(far, vertex.faces() | (2L << faces)));
        }
        vertices = doubled;
        faces += 2;
        dimensions++;
      }
    }
  }

  /** Keeps the part in which {@code excess}, a linear function, is at most 0. */
  void cut(ToDoubleFunction<double[]> excess) {
    long face = 1L << faces++;
    double[] by = vertices.stream().map(Vertex::point).mapToDouble(excess).toArray();
    List<Vertex> kept = new ArrayList<>();
    for (int i = 0; i < by.length; i++) {
      Vertex vertex = vertices.get(i);
      if (by[i] >= -Epsilon.ZERO) {
        if (by[i] <= Epsilon.ZERO) {
          kept.add(new Vertex(vertex.point(), vertex.faces() | face));
        }
        continue;
      }
      kept.add(vertex);
      for (int other = 0; other < by.length; other++) {
        if (by[other] > Epsilon.ZERO && shareAnEdge(vertex, vertices.get(other))) {
          kept.add(between(vertex, vertices.get(other), by[i] / (by[i] - by[other]), face));
        }
      }
    }
    vertices = kept;
  }

  List<double[]> points() {
    return vertices.stream().map(Vertex::point).toList();
  }

  /** They do if no third vertex lies on all the faces that they share. */
  private boolean shareAnEdge(Vertex one, Vertex other) {
    long shared = one.faces() & other.faces();
    return Long.bitCount(shared) >= dimensions - 1
        && vertices.stream().filter(vertex -> (vertex.faces() & shared) == shared).count() == 2;
  }

  private static Vertex between(Vertex one, Vertex other, double share, long face) {
    double[] point = one.point().clone();
    for (int i = 0; i < point.length; i++) {
      point[i] += share * (other.point()[i] - point[i]);
    }
    return new Vertex(point, (one.faces() & other.faces()) | face);
  }
}
