package hems.milp;

/** A file format in which other solvers read a model. */
public enum ModelFormat {
  LP,
  MPS
}
