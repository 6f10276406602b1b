package hems.optimise.explain;

import hems.optimise.elastic.Miss;
import hems.optimise.elastic.Request;
import java.util.List;
import java.util.stream.Stream;

/**
 * The facts of one conflict.
 *
 * @param own the requests of one device that fail
 * @param alternatives other requests, each of which could give instead
 */
record Collision(List<Miss> own, List<Miss> alternatives) {
  Stream<Request> requests() {
    return Stream.concat(own.stream(), alternatives.stream()).map(Miss::request);
  }
}
