package hems.milp.ortools;

/** A file format in which other solvers read a model. */
public enum ModelFormat {
  LP,
  MPS
}
